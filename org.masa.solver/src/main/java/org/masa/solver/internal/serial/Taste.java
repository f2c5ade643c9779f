package org.masa.solver.internal.serial;

import java.util.SplittableRandom;

/**
 * What a beam prefers, beside little idle time. It only steers: no bound depends on it.
 *
 * @param size the bonus for long jobs, which are hard to fit in late
 * @param urgency the bonus for jobs with much work behind them
 * @param packing the share of the value that comes from the strongest measure
 * @param blend see {@link Rates}
 * @param neighbours how much the times of the jobs around one count in a {@link Forecast}
 */
record Taste(double size, double urgency, double packing, double blend, double neighbours, long seed) {
    private static final double NOISE = 1e-4;

    static Taste random(SplittableRandom random) {
        return new Taste(
                0.003 * StrictMath.pow(100, random.nextDouble()),
                Math.max(0, random.nextDouble(-0.1, 0.1)),
                random.nextDouble() * 0.5,
                random.nextDouble() * random.nextDouble(),
                0.1 + 0.4 * random.nextDouble(),
                random.nextLong());
    }

    /** The value of having each job done, where all agents are alike. */
    double[] values(Question question, Side side) {
        SplittableRandom random = new SplittableRandom(seed);
        Measure measure = question.measures.get(0);
        double cycleTime = (double) question.positiveCycleTime();
        double work = Math.max(1, (double) new Measure(side.leastTimes, 1).total());
        double share = measure.stations() * cycleTime > work ? packing : 0;
        double[] values = new double[side.size];
        for (int job = 0; job < side.size; job++) {
            double time = (double) side.leastTimes[job] / cycleTime;
            double weight = (double) measure.weights()[side.jobOf[job]] / (double) measure.capacity();
            double bonus = size * time + urgency * (double) side.workFrom[job] / work + NOISE * random.nextDouble();
            values[job] = time * (1 - share + bonus) + share * weight;
        }
        return values;
    }
}
