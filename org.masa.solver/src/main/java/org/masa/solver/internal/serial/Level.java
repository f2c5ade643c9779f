package org.masa.solver.internal.serial;

import java.util.Arrays;

/** The different states after one number of loads. Of too many, it keeps those with the best scores. */
final class Level {
    /** Leaves room for a state's index beside its score, in one word. */
    static final int INDEX_BITS = 24;

    private static final int FIRST_ROOM = 8;

    private final int words;
    private final int width;
    private long[] states;
    private double[] scores = new double[FIRST_ROOM];
    /** The index of each state's parent, above the station and kind of the load that led here. */
    private long[] origins = new long[FIRST_ROOM];

    private int[] table = new int[2 * FIRST_ROOM];
    private int size;
    private double threshold = Double.NEGATIVE_INFINITY;

    Level(int words, int width) {
        this.words = words;
        this.width = width;
        states = new long[FIRST_ROOM * words];
    }

    /** What a state takes once its level is closed. */
    static long bytesPerState(int words) {
        return (words + 1L) * Long.BYTES;
    }

    long bytes() {
        return ((long) states.length + scores.length + origins.length) * Long.BYTES
                + (long) table.length * Integer.BYTES;
    }

    int size() {
        return size;
    }

    boolean hasDropped() {
        return threshold > Double.NEGATIVE_INFINITY;
    }

    /** A state must score above this to be kept. */
    double threshold() {
        return threshold;
    }

    void read(int index, long[] state) {
        System.arraycopy(states, index * words, state, 0, words);
    }

    int parent(int index) {
        return (int) (origins[index] >>> 32);
    }

    int station(int index) {
        return (char) (origins[index] >>> 16);
    }

    int kind(int index) {
        return (char) origins[index];
    }

    void add(long[] state, double score, int parent, int station, int kind) {
        int slot = slotOf(state, 0);
        if (table[slot] != 0) {
            return;
        }
        System.arraycopy(state, 0, states, size * words, words);
        scores[size] = score;
        origins[size] = (long) parent << 32 | (long) station << 16 | kind;
        table[slot] = ++size;
        if (size == 2 * width) {
            keepBest(2 * width);
            index();
        } else if (size == scores.length) {
            int room = Math.min(2 * width, 2 * size);
            states = Arrays.copyOf(states, room * words);
            scores = Arrays.copyOf(scores, room);
            origins = Arrays.copyOf(origins, room);
            index();
        }
    }

    /** Puts the best first, and frees all that only adding needs. */
    void close() {
        keepBest(Math.min(size, width));
        scores = new double[0];
        table = new int[0];
    }

    private void keepBest(int room) {
        int[] order = bestFirst();
        if (size > width) {
            size = width;
            threshold = scores[order[width - 1]];
        }
        long[] keptStates = new long[room * words];
        double[] keptScores = new double[room];
        long[] keptOrigins = new long[room];
        for (int at = 0; at < size; at++) {
            System.arraycopy(states, order[at] * words, keptStates, at * words, words);
            keptScores[at] = scores[order[at]];
            keptOrigins[at] = origins[order[at]];
        }
        states = keptStates;
        scores = keptScores;
        origins = keptOrigins;
    }

    private int[] bestFirst() {
        double best = Double.NEGATIVE_INFINITY;
        double worst = Double.POSITIVE_INFINITY;
        for (int index = 0; index < size; index++) {
            best = Math.max(best, scores[index]);
            worst = Math.min(worst, scores[index]);
        }
        double scale = best > worst ? (1L << (Long.SIZE - 2 - INDEX_BITS)) / (best - worst) : 0;
        long[] keys = new long[size];
        for (int index = 0; index < size; index++) {
            keys[index] = (long) ((best - scores[index]) * scale) << INDEX_BITS | index;
        }
        Arrays.sort(keys);
        int[] order = new int[size];
        for (int at = 0; at < size; at++) {
            order[at] = (int) (keys[at] & ((1 << INDEX_BITS) - 1));
        }
        return order;
    }

    private void index() {
        table = new int[Integer.highestOneBit(4 * scores.length - 1)];
        for (int index = 0; index < size; index++) {
            table[slotOf(states, index * words)] = index + 1;
        }
    }

    /** Where a state is in the table, or else would go. */
    private int slotOf(long[] source, int from) {
        long hash = 0;
        for (int word = 0; word < words; word++) {
            hash = (hash ^ source[from + word]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32) & (table.length - 1);
        while (table[slot] != 0 && !isAt(table[slot] - 1, source, from)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private boolean isAt(int index, long[] source, int from) {
        for (int word = 0; word < words; word++) {
            if (states[index * words + word] != source[from + word]) {
                return false;
            }
        }
        return true;
    }
}
