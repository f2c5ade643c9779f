package org.masa.solver.internal.fill;

import java.util.SplittableRandom;

/**
 * What one pass of the beam likes. No one taste suits all lines, so passes draw theirs near one that has succeeded.
 *
 * @param size how much it prefers long tasks, which leaves the short ones to fill gaps
 * @param urgency how much it prefers tasks that much must follow
 * @param evenness how much it prefers crews of like size and make-up
 * @param weightSeed draws how far the types' weights stray from those of the bound; 0 for not at all
 */
record Taste(boolean backward, double size, double urgency, double evenness, long weightSeed) {
    private static final double USUAL_SIZE = 0.05;
    private static final double USUAL_URGENCY = 0.2;
    private static final double USUAL_EVENNESS = 0.02;
    private static final double SPREAD = 0.7;

    static Taste usual(boolean backward) {
        return new Taste(backward, USUAL_SIZE, USUAL_URGENCY, USUAL_EVENNESS, 0);
    }

    Taste near(SplittableRandom random) {
        Taste usual = usual(backward);
        return new Taste(
                random.nextInt(3) == 0 ? !backward : backward,
                stray(size, usual.size, random),
                stray(urgency, usual.urgency, random),
                stray(evenness, usual.evenness, random),
                random.nextBoolean() ? weightSeed : random.nextInt(3) == 0 ? 0 : random.nextLong());
    }

    private static double stray(double value, double usual, SplittableRandom random) {
        return Math.pow(value, 0.8) * Math.pow(usual, 0.2) * Math.exp(SPREAD * random.nextGaussian());
    }
}
