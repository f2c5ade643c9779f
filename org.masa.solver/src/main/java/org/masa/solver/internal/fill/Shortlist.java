package org.masa.solver.internal.fill;

/** Keeps the entries with the lowest scores out of many. An entry is a number that the caller gives a meaning. */
final class Shortlist {
    private final double[] scores;
    private final long[] entries;
    private int size;

    Shortlist(int capacity) {
        scores = new double[capacity];
        entries = new long[capacity];
    }

    /** An entry must score below this to be kept. */
    double bar() {
        return size < scores.length ? Double.POSITIVE_INFINITY : scores[0];
    }

    /** A heap with the worst on top. */
    void offer(double score, long entry) {
        if (size < scores.length) {
            int place = size++;
            for (; place > 0 && scores[(place - 1) / 2] < score; place = (place - 1) / 2) {
                put(place, scores[(place - 1) / 2], entries[(place - 1) / 2]);
            }
            put(place, score, entry);
        } else if (score < scores[0]) {
            sink(score, entry);
        }
    }

    /** Empties the list, and returns its entries, best first. */
    long[] drain() {
        long[] sorted = new long[size];
        while (size > 0) {
            sorted[--size] = entries[0];
            sink(scores[size], entries[size]);
        }
        return sorted;
    }

    private void sink(double score, long entry) {
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && scores[child + 1] > scores[child] ? 1 : 0;
            if (scores[child] <= score) {
                break;
            }
            put(place, scores[child], entries[child]);
            place = child;
        }
        put(place, score, entry);
    }

    private void put(int place, double score, long entry) {
        scores[place] = score;
        entries[place] = entry;
    }
}
