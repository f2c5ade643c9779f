package org.masa.solver.internal.model;

import java.util.BitSet;

/**
 * The first and the last workplace that the spacings leave to each group. While no window is empty, putting every group
 * in its first workplace keeps them all, so narrowing one window after another never needs to turn back.
 */
public final class Windows {
    private final Groups groups;
    private final int[] first;
    private final int[] last;
    private final BitSet changed = new BitSet();
    private boolean empty;

    Windows(Groups groups) {
        this.groups = groups;
        first = new int[groups.count()];
        last = new int[groups.count()];
        for (int group = 0; group < first.length; group++) {
            first[group] = groups.allowed(group).nextSetBit(0);
            last[group] = groups.allowed(group).length() - 1;
            empty |= first[group] < 0;
        }
        changed.set(0, first.length);
    }

    Windows(Windows other) {
        groups = other.groups;
        first = other.first.clone();
        last = other.last.clone();
        empty = other.empty;
    }

    public int first(int group) {
        return first[group];
    }

    public int last(int group) {
        return last[group];
    }

    /** Keeps a group within two workplaces. The others follow in {@link #settle}. */
    public void narrow(int group, int from, int to) {
        if (empty || (from <= first[group] && to >= last[group])) {
            return;
        }
        first[group] = groups.allowed(group).nextSetBit(Math.max(from, first[group]));
        last[group] = groups.allowed(group).previousSetBit(Math.max(-1, Math.min(to, last[group])));
        empty = first[group] < 0 || first[group] > last[group];
        changed.set(group);
    }

    /** Returns false if a window becomes empty. Sweeps both ways, since most spacings lead to higher numbers. */
    public boolean settle() {
        while (!empty && !changed.isEmpty()) {
            for (int group = changed.nextSetBit(0); group >= 0 && !empty; group = changed.nextSetBit(group + 1)) {
                pass(group);
            }
            for (int group = changed.length() - 1; group >= 0 && !empty; group = changed.previousSetBit(group - 1)) {
                pass(group);
            }
        }
        return !empty;
    }

    private void pass(int group) {
        changed.clear(group);
        for (Spacing spacing : groups.leaving(group)) {
            narrow(spacing.to(), first[group] + spacing.min(), Integer.MAX_VALUE);
        }
        for (Spacing spacing : groups.entering(group)) {
            narrow(spacing.from(), 0, last[group] - spacing.min());
        }
    }
}
