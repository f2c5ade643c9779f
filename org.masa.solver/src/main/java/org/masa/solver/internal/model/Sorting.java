package org.masa.solver.internal.model;

import java.util.Arrays;

/** Sorts indexes without boxing them. */
public final class Sorting {
    private Sorting() {}

    /** The indexes of the keys, smallest key first; equal keys keep their order. */
    public static int[] indexesBy(long[] keys) {
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        int[] taken = new int[keys.length];
        int[] indexes = new int[keys.length];
        for (int index = 0; index < keys.length; index++) {
            // The search always finds the same one of equal keys; the second sort below then orders them.
            taken[index] = Arrays.binarySearch(sorted, keys[index]);
        }
        for (int index = 0; index < keys.length; index++) {
            sorted[index] = (long) taken[index] << Integer.SIZE | index;
        }
        Arrays.sort(sorted);
        for (int index = 0; index < keys.length; index++) {
            indexes[index] = (int) sorted[index];
        }
        return indexes;
    }
}
