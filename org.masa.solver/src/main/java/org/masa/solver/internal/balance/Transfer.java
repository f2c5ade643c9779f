package org.masa.solver.internal.balance;

import java.util.Arrays;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Groups;
import org.masa.solver.internal.model.Spacing;
import org.masa.solver.internal.model.Windows;

/** Works out which groups must follow one that changes its workplace, for the spacings to hold. */
final class Transfer {
    private final Groups groups;
    private final Layout layout;
    private final Windows windows;
    private final int[] destinations;
    private final long[] plannedIn;
    private final int[] planned;
    private final long[] keys;
    private int plannedCount;
    private long plans;

    Transfer(Graph graph, Layout layout) {
        this.layout = layout;
        groups = graph.groups;
        windows = groups.windows();
        destinations = new int[groups.count()];
        plannedIn = new long[groups.count()];
        planned = new int[groups.count()];
        keys = new long[graph.size];
    }

    /** The first workplace that a group can go to while all others stay. */
    int first(int group) {
        int first = windows.first(group);
        for (Spacing spacing : groups.entering(group)) {
            first = Math.max(first, workplaceOf(spacing.from()) + spacing.min());
        }
        return first;
    }

    int last(int group) {
        int last = windows.last(group);
        for (Spacing spacing : groups.leaving(group)) {
            last = Math.min(last, workplaceOf(spacing.to()) - spacing.min());
        }
        return last;
    }

    boolean isOpen(int group, int workplace) {
        return workplace < workplaceOf(group) ? workplace >= first(group) : workplace <= last(group);
    }

    /** Returns how many activities move; none if a group would leave its window, or more than so many would move. */
    int plan(int group, int to, int mostGroups) {
        plans++;
        plannedCount = 0;
        if (!push(group, to, to > workplaceOf(group), mostGroups)) {
            return 0;
        }
        int count = 0;
        for (int i = 0; i < plannedCount; i++) {
            for (int activity : groups.members(planned[i])) {
                keys[count++] =
                        (long) layout.workplaceOf[activity] << 42 | (long) layout.indexOf(activity) << 21 | activity;
            }
        }
        if (count > 1) {
            Arrays.sort(keys, 0, count);
        }
        return count;
    }

    /** Those of the latest plan, in the order in which the product met them. */
    int activity(int index) {
        return (int) (keys[index] & ((1 << 21) - 1));
    }

    int destination(int group) {
        return plannedIn[group] == plans ? destinations[group] : workplaceOf(group);
    }

    private boolean push(int group, int to, boolean forward, int mostGroups) {
        if (to < windows.first(group)
                || to > windows.last(group)
                || (plannedIn[group] != plans && plannedCount == mostGroups)) {
            return false;
        }
        if (plannedIn[group] != plans) {
            plannedIn[group] = plans;
            planned[plannedCount++] = group;
        }
        destinations[group] = forward
                ? groups.allowed(group).nextSetBit(to)
                : groups.allowed(group).previousSetBit(to);
        for (Spacing spacing : forward ? groups.leaving(group) : groups.entering(group)) {
            int other = forward ? spacing.to() : spacing.from();
            int needed = destinations[group] + (forward ? spacing.min() : -spacing.min());
            if ((forward ? destination(other) < needed : destination(other) > needed)
                    && !push(other, needed, forward, mostGroups)) {
                return false;
            }
        }
        return true;
    }

    private int workplaceOf(int group) {
        return layout.workplaceOf[groups.members(group)[0]];
    }
}
