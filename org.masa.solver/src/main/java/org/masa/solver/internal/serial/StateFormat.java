package org.masa.solver.internal.serial;

/** How a state is packed into words: the set of jobs that are left, and then a few counters. */
final class StateFormat {
    /** Counters 0 and 1 are the stations passed from the front and from the back. */
    static final int SPENT = 2;
    /** The first of the counters for the agents placed of each kind. */
    static final int PLACED = 3;

    final int setWords;
    final int words;
    private final int[] wordOf;
    private final int[] shifts;
    private final long[] masks;

    StateFormat(Question question) {
        Kind[] kinds = question.line.kinds;
        int stations = question.stations.count;
        setWords = Bits.words(question.line.jobs);
        wordOf = new int[PLACED + kinds.length];
        shifts = new int[wordOf.length];
        masks = new long[wordOf.length];
        int word = setWords;
        int shift = 0;
        for (int counter = 0; counter < wordOf.length; counter++) {
            long most = counter == SPENT ? question.maxCost : stations;
            if (counter >= PLACED) {
                // A kind that cannot run out is not counted, so that more states are equal.
                int count = kinds[counter - PLACED].count();
                most = count >= stations ? 0 : count;
            }
            int bits = Long.SIZE - Long.numberOfLeadingZeros(most);
            if (shift + bits >= Long.SIZE) {
                word++;
                shift = 0;
            }
            wordOf[counter] = word;
            shifts[counter] = shift;
            masks[counter] = (1L << bits) - 1;
            shift += bits;
        }
        words = word + 1;
    }

    long get(long[] state, int counter) {
        return state[wordOf[counter]] >>> shifts[counter] & masks[counter];
    }

    void add(long[] state, int counter, long more) {
        state[wordOf[counter]] += (more & masks[counter]) << shifts[counter];
    }
}
