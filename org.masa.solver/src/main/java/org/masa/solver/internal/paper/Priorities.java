package org.masa.solver.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;

/** Which bundle the sequencer takes first. Rules give the first order; each pass then moves up what came too late. */
final class Priorities {
    /** Only some of the work in a task's crowd is still to come when the task starts. */
    private static final double CROWD_SHARE = 0.7;

    private final Bundles bundles;
    private final SplittableRandom random;
    private final double[] urgency;
    private final double meanTime;

    /** The span is a guess at the makespan, which makes deadlines comparable with the work that follows a task. */
    Priorities(
            Bundles bundles,
            Windows windows,
            Mode[] modes,
            List<List<Mode>> crowds,
            long span,
            SplittableRandom random) {
        this.bundles = bundles;
        this.random = random;
        meanTime = Math.max(
                1, Arrays.stream(modes).mapToLong(Mode::shortest).average().orElse(0));
        long[] crowding = new long[modes.length];
        for (List<Mode> crowd : crowds) {
            List<Mode> chosen = crowd.stream()
                    .filter(mode -> modes[mode.task()].index() == mode.index())
                    .toList();
            long work = chosen.stream().mapToLong(Mode::shortest).sum();
            chosen.forEach(mode -> crowding[mode.task()] = Math.max(crowding[mode.task()], work - mode.shortest()));
        }
        double makespan = span > 0 ? span : meanTime * modes.length;
        urgency = new double[bundles.count()];
        for (int bundle = 0; bundle < urgency.length; bundle++) {
            // A gate takes no time and no agent, so it never waits.
            urgency[bundle] = bundles.tasks(bundle).length == 0 ? Double.POSITIVE_INFINITY : 0;
            for (int task : bundles.tasks(bundle)) {
                int start = WorkplaceModel.start(task);
                double byWork = windows.tail(start) + CROWD_SHARE * crowding[task];
                urgency[bundle] = Math.max(urgency[bundle], Math.max(byWork, makespan - windows.latest(start)));
            }
        }
    }

    /** Negative if the first bundle goes first. */
    int compare(int bundle, int other) {
        return urgency[bundle] == urgency[other] ? bundle - other : Double.compare(urgency[other], urgency[bundle]);
    }

    /** Moves up the bundles that ended late. */
    void promote(IntPredicate isLate) {
        raise(isLate, meanTime);
    }

    /** Moves far up a bundle that found no room before its deadline. */
    void rescue(int stuck) {
        double highest = Arrays.stream(urgency).filter(Double::isFinite).max().orElse(0);
        raise(bundle -> bundle == stuck, 2 * Math.max(0, highest - urgency[stuck]) + meanTime);
    }

    /** All that must come before a bundle rises with it. */
    private void raise(IntPredicate isChosen, double most) {
        double[] gain = new double[urgency.length];
        for (int bundle = urgency.length - 1; bundle >= 0; bundle--) {
            gain[bundle] = isChosen.test(bundle) ? most * random.nextDouble() : 0;
            for (Lag lag : bundles.leaving(bundle)) {
                gain[bundle] = Math.max(gain[bundle], gain[bundles.of(lag.to())]);
            }
            urgency[bundle] += gain[bundle];
        }
    }
}
