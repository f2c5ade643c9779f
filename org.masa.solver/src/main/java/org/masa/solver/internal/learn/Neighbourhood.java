package org.masa.solver.internal.learn;

import java.util.SplittableRandom;
import org.masa.solver.internal.model.Schedule;

/**
 * Literals that keep most of a schedule, to be decided before all others. They are decisions like any other, so what is
 * learnt under them holds without them.
 */
final class Neighbourhood {
    private static final double LEAST_FREE = 0.1;
    private static final double MOST_FREE = 0.5;

    private Neighbourhood() {}

    /** Which tasks are set free, and what the others keep besides their modes and orders. */
    private enum Kind {
        SCATTERED,
        STRETCH,
        STRETCH_BETWEEN_FIXED_STARTS
    }

    static long[] around(Schedule schedule, long by, Encoding encoding, SplittableRandom random) {
        int[] byStart = schedule.tasksByStart();
        double share = random.nextDouble(LEAST_FREE, MOST_FREE);
        int size = (int) (share * byStart.length);
        int first = random.nextInt(byStart.length + size) - size;
        Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
        boolean[] kept = new boolean[byStart.length];
        LongList literals = new LongList();
        for (int i = 0; i < byStart.length; i++) {
            int task = byStart[i];
            kept[task] = kind == Kind.SCATTERED ? random.nextDouble() > share : i < first || i >= first + size;
            for (Encoding.Way way : encoding.ways[task]) {
                if (kept[task] && way.isTakenIn(schedule)) {
                    literals.add(way.chosen());
                }
            }
            if (kept[task] && kind == Kind.STRETCH_BETWEEN_FIXED_STARTS) {
                // The tasks after the free stretch move up by what is to be gained.
                long start = schedule.start(task) - (i < first ? 0 : schedule.makespan() - by);
                literals.add(encoding.start(task).atMost((int) Math.max(0, Math.min(by, start))));
                literals.add(encoding.start(task).atLeast((int) Math.max(0, Math.min(by, start))));
            }
        }
        for (Encoding.Order order : encoding.orders) {
            if (kept[order.first()] && kept[order.second()] && order.isKeptIn(schedule)) {
                literals.add(order.literal());
            }
        }
        return literals.toArray();
    }
}
