package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Lists of lists, as graphs are collected before they become arrays. */
public final class Lists {
    private Lists() {}

    public static <T> List<List<T>> of(int count) {
        List<List<T>> lists = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            lists.add(new ArrayList<>());
        }
        return lists;
    }

    public static int[] toArray(Collection<Integer> values) {
        int[] array = new int[values.size()];
        int size = 0;
        for (int value : values) {
            array[size++] = value;
        }
        return array;
    }

    public static int[][] toArrays(List<? extends Collection<Integer>> lists) {
        int[][] arrays = new int[lists.size()][];
        for (int i = 0; i < arrays.length; i++) {
            arrays[i] = toArray(lists.get(i));
        }
        return arrays;
    }
}
