package org.masa.solver.internal.serial;

import java.util.BitSet;
import org.masa.solver.internal.model.Sorting;

/**
 * The jobs as they are seen from one end of the line, from which stations are counted too. They have numbers of their
 * own here: none comes before a job that it follows, and otherwise the long ones come first.
 */
final class Side {
    private static final int PAIRS_PER_STEP = 4;

    final boolean isFront;
    final int size;
    /** The line's number for each job. */
    final int[] jobOf;

    final int[][] predecessors;
    final int[][] successors;
    final int[][] rivals;
    /** By kind and job. */
    final long[][] times;

    final long[] leastTimes;
    /** All that follow each job, directly or not. */
    final long[][] followers;
    /** The least time of each job with all its followers. */
    final long[] workFrom;
    /** The jobs that are better to have done than each job, by Jackson's rule. */
    final long[][] dominators;

    /** Once the effort is over, it leaves out dominators, which only weakens the rule. */
    Side(SerialLine line, boolean isFront, Effort effort) {
        this.isFront = isFront;
        size = line.jobs;
        int[][] before = isFront ? line.predecessors : line.successors;
        int[][] after = isFront ? line.successors : line.predecessors;
        jobOf = order(line.leastTimes, before, after);
        int[] numberOf = new int[size];
        for (int job = 0; job < size; job++) {
            numberOf[jobOf[job]] = job;
        }
        predecessors = renumbered(before, numberOf);
        successors = renumbered(after, numberOf);
        rivals = renumbered(line.rivals, numberOf);
        leastTimes = own(line.leastTimes);
        times = new long[line.kinds.length][];
        for (int kind = 0; kind < times.length; kind++) {
            times[kind] = own(line.kinds[kind].times());
        }
        followers = new long[size][Bits.words(size)];
        workFrom = leastTimes.clone();
        dominators = new long[size][Bits.words(size)];
        for (int job = size - 1; job >= 0; job--) {
            addFollowers(job);
        }
        for (int job = 0; job < size && !effort.isOver(); job++) {
            addDominators(line, job);
            effort.spend(size / PAIRS_PER_STEP);
        }
    }

    private static int[] order(long[] times, int[][] before, int[][] after) {
        long[] keys = new long[times.length];
        for (int job = 0; job < keys.length; job++) {
            keys[job] = -times[job];
        }
        int[] longestFirst = Sorting.indexesBy(keys);
        int[] rank = new int[keys.length];
        int[] waiting = new int[keys.length];
        BitSet ready = new BitSet();
        for (int at = 0; at < rank.length; at++) {
            int job = longestFirst[at];
            rank[job] = at;
            waiting[job] = before[job].length;
            ready.set(at, waiting[job] == 0);
        }
        int[] order = new int[keys.length];
        for (int at = 0; at < order.length; at++) {
            order[at] = longestFirst[ready.nextSetBit(0)];
            ready.clear(rank[order[at]]);
            for (int next : after[order[at]]) {
                ready.set(rank[next], --waiting[next] == 0);
            }
        }
        return order;
    }

    private int[][] renumbered(int[][] lists, int[] numberOf) {
        int[][] own = new int[size][];
        for (int job = 0; job < size; job++) {
            own[job] = lists[jobOf[job]].clone();
            for (int i = 0; i < own[job].length; i++) {
                own[job][i] = numberOf[own[job][i]];
            }
        }
        return own;
    }

    /** Values by the line's numbers, by those of this side. */
    long[] own(long[] values) {
        long[] own = new long[size];
        for (int job = 0; job < size; job++) {
            own[job] = values[jobOf[job]];
        }
        return own;
    }

    private void addFollowers(int job) {
        long[] all = followers[job];
        for (int next : successors[job]) {
            all[next >> 6] |= 1L << next;
            for (int word = next >> 6; word < all.length; word++) {
                all[word] |= followers[next][word];
            }
        }
        for (int word = job >> 6; word < all.length; word++) {
            for (long bits = all[word]; bits != 0; bits &= bits - 1) {
                workFrom[job] += leastTimes[word << 6 | Long.numberOfTrailingZeros(bits)];
            }
        }
    }

    private void addDominators(SerialLine line, int job) {
        for (int other = 0; other < size && rivals[job].length == 0; other++) {
            if (leastTimes[other] >= leastTimes[job]
                    && workFrom[other] >= workFrom[job]
                    && covers(other, job)
                    && (other < job || !covers(job, other))
                    && rivals[other].length == 0
                    && (line.isUniform || line.allowed(jobOf[job]).equals(line.allowed(jobOf[other])))) {
                Bits.flip(dominators[job], other);
            }
        }
    }

    /** Whether a job has all the followers of another, and takes no kind less time. */
    private boolean covers(int job, int other) {
        for (int next : successors[other]) {
            if (!Bits.has(followers[job], next)) {
                return false;
            }
        }
        for (long[] time : times) {
            if (time[job] < time[other]) {
                return false;
            }
        }
        return true;
    }
}
