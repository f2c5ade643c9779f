package org.masa.solver.internal.serial;

/** Sets of small numbers as bare words, for loops in which a {@link java.util.BitSet} costs too much. */
final class Bits {
    private Bits() {}

    static int words(int size) {
        return (size + Long.SIZE - 1) / Long.SIZE;
    }

    static boolean has(long[] set, int member) {
        return (set[member >> 6] & 1L << member) != 0;
    }

    static void flip(long[] set, int member) {
        set[member >> 6] ^= 1L << member;
    }

    /** The first member from a number on within so many words, or -1. */
    static int next(long[] set, int from, int words) {
        int word = from >> 6;
        long bits = word < words ? set[word] & -1L << from : 0;
        while (bits == 0) {
            if (++word >= words) {
                return -1;
            }
            bits = set[word];
        }
        return word << 6 | Long.numberOfTrailingZeros(bits);
    }
}
