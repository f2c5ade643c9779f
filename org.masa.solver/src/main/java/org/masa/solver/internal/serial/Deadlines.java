package org.masa.solver.internal.serial;

import java.util.BitSet;

/** The last station for each job, seen from one side, that leaves room for all that must follow it. */
final class Deadlines {
    private Deadlines() {}

    /**
     * Lays the stations end to end. A job's tail is the least time between its end and the far end of the line: that
     * of any followers, done one after another, and more where the job would else lie in two stations.
     *
     * @param cycleTime positive, and no shorter than any job
     */
    static int[] of(SerialLine line, Side side, int stations, long cycleTime, Measure measure) {
        long[] weights = side.own(measure.weights());
        long[] tails = new long[side.size];
        int[] longestTailFirst = new int[side.size];
        int[] last = new int[side.size];
        for (int job = side.size - 1, known = 0; job >= 0; job--, known++) {
            int behind = line.isUniform ? 0 : barred(line.allowed(side.jobOf[job]), side, stations);
            for (int next : side.successors[job]) {
                behind = Math.max(behind, stations - 1 - last[next]);
            }
            long tail = behind * cycleTime;
            long work = 0;
            long weight = weights[job];
            for (int at = 0; at < known; at++) {
                int follower = longestTailFirst[at];
                if (Bits.has(side.followers[job], follower)) {
                    work += side.leastTimes[follower];
                    weight += weights[follower];
                    tail = Math.max(tail, tails[follower] + work);
                }
            }
            long time = side.leastTimes[job];
            tail += tail % cycleTime + time > cycleTime ? cycleTime - tail % cycleTime : 0;
            long needed = Math.max((tail + time - 1) / cycleTime, (weight - 1) / measure.capacity());
            last[job] = (int) Math.max(-1, stations - 1 - Math.max(behind, needed));
            tails[job] = tail;
            int at = known;
            for (; at > 0 && tails[longestTailFirst[at - 1]] < tail; at--) {
                longestTailFirst[at] = longestTailFirst[at - 1];
            }
            longestTailFirst[at] = job;
        }
        return last;
    }

    /** How many stations at the far end a job may not go to. */
    private static int barred(BitSet allowed, Side side, int stations) {
        return side.isFront ? stations - allowed.length() : allowed.nextSetBit(0);
    }
}
