package org.masa.solver.internal.auto;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.model.Crew;

/** Guesses how much search each crew needs to bring one workplace within a cycle time. It steers; it proves nothing. */
final class Outlook {
    /** The effort of a crew that is proven to miss is at least this, and that of any other is far less. */
    static final double REFUTED = 1e13;

    private static final double MOST_EFFORT = 1e9;
    private static final double SMOOTHING = 12;
    private static final double GUESS_SPREAD = 0.015;
    private static final double FIRST_HOPE = 0.05;
    private static final double HOPE_DECAY = 0.8;
    private static final double EXPONENTIAL_UP_TO = 5;

    /** How far a tried crew ended up above its rough makespan. */
    private record Sample(Crew crew, double ratio, double weight) {}

    private final Ledger ledger;
    private final long cycleTime;
    private final List<Sample> samples = new ArrayList<>();

    Outlook(Ledger ledger, long cycleTime) {
        this.ledger = ledger;
        this.cycleTime = cycleTime;
        for (Ledger.Trial trial : ledger.trials()) {
            long makespan = ledger.makespan(trial.crew());
            if (trial.failures() > 0 && makespan != Long.MAX_VALUE) {
                double ratio = (double) makespan * (1 - hope(trial.failures())) / rough(ledger, trial.crew());
                samples.add(new Sample(trial.crew(), ratio, trial.failures()));
            }
        }
    }

    /** Blends the path bound and the workload, since a workplace that is near both suffers from both. Positive. */
    static double rough(Ledger ledger, Crew crew) {
        double chain = (double) ledger.bounds().paths(crew).bound();
        double workload = ledger.bounds().workload(crew).time();
        double larger = Math.max(1e-3, Math.max(chain, workload));
        return larger * Math.pow(1 + Math.pow(Math.min(chain, workload) / larger, SMOOTHING), 1 / SMOOTHING);
    }

    /** In first annealing runs: 0 where a schedule is known, and infinite where there is none at all. */
    double effort(Crew crew) {
        long makespan = ledger.makespan(crew);
        if (makespan <= cycleTime) {
            return 0;
        }
        long bound = ledger.bound(crew);
        if (bound == CrewBounds.IMPOSSIBLE) {
            return REFUTED * 1000;
        }
        if (bound > cycleTime) {
            double miss = Math.max((double) bound, rough(ledger, crew)) - (double) cycleTime;
            return REFUTED * Math.min(100, 1 + 10 * miss / ((double) cycleTime + 1));
        }
        int failures = ledger.trial(crew).failures();
        double doubt = doubt(crew, makespan, failures);
        double tries = 1
                + Math.exp(Math.min(doubt, EXPONENTIAL_UP_TO))
                        * Math.pow(1 + Math.max(0, doubt - EXPONENTIAL_UP_TO), 3);
        return Math.min(MOST_EFFORT, Math.pow(Attempts.GROWTH, failures) * tries);
    }

    /** By how many spreads the next run is expected to miss. */
    private double doubt(Crew crew, long makespan, int failures) {
        double expected;
        double spread;
        if (failures == 0) {
            expected = Math.min((double) makespan, rough(ledger, crew) * ratioNear(crew));
            spread = GUESS_SPREAD * expected;
        } else if (makespan == Long.MAX_VALUE) {
            return failures;
        } else {
            expected = (double) makespan * (1 - hope(failures));
            spread = (double) makespan * hope(failures) / 3;
        }
        return (expected - (double) cycleTime) / (spread + 0.3);
    }

    /** The share of a makespan that more search may still take off. */
    private static double hope(int failures) {
        return FIRST_HOPE * Math.pow(HOPE_DECAY, failures - 1);
    }

    private double ratioNear(Crew crew) {
        double weights = 0.05;
        double sum = weights;
        for (Sample sample : samples) {
            double distance = 1 + sample.crew().distanceTo(crew);
            double weight = sample.weight() / (distance * distance * distance);
            weights += weight;
            sum += weight * sample.ratio();
        }
        return sum / weights;
    }
}
