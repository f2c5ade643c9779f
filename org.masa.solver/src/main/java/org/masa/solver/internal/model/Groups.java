package org.masa.solver.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The activities that must share a workplace, as groups, and the workplaces that each group can go to. A spacing of 0 or
 * more between two groups leads to the higher number.
 */
public final class Groups {
    private final int[][] members;
    private final int[] groupOf;
    private final BitSet[] allowed;
    private final Spacing[][] leaving;
    private final Spacing[][] entering;
    private final int[][] separations;
    private final Windows windows;
    private boolean contradictory;

    Groups(BalanceModel model) {
        List<List<Integer>> noEarlier = Lists.of(model.activityCount());
        for (Spacing spacing : model.spacings()) {
            if (spacing.min() >= 0 && spacing.from() >= 0 && spacing.to() >= 0) {
                noEarlier.get(spacing.from()).add(spacing.to());
            }
        }
        members = Components.of(noEarlier);
        groupOf = new int[model.activityCount()];
        allowed = new BitSet[members.length];
        for (int group = 0; group < members.length; group++) {
            allowed[group] = (BitSet) model.allowed(members[group][0]).clone();
            for (int activity : members[group]) {
                groupOf[activity] = group;
                allowed[group].and(model.allowed(activity));
            }
        }
        List<List<Spacing>> out = Lists.of(members.length);
        List<List<Spacing>> in = Lists.of(members.length);
        for (Spacing spacing : model.spacings()) {
            add(spacing, model.workplaceCount(), out, in);
        }
        leaving = out.stream().map(list -> list.toArray(new Spacing[0])).toArray(Spacing[][]::new);
        entering = in.stream().map(list -> list.toArray(new Spacing[0])).toArray(Spacing[][]::new);
        separations = model.separations().stream()
                .map(separation ->
                        Arrays.stream(separation.activities()).map(this::of).toArray())
                .toArray(int[][]::new);
        windows = new Windows(this);
        contradictory |= !windows.settle();
        for (int[] separate : separations) {
            contradictory = contradictory || !canSeparate(separate);
        }
    }

    private void add(Spacing spacing, int workplaces, List<List<Spacing>> out, List<List<Spacing>> in) {
        if (spacing.from() == Spacing.LINE_START) {
            allowed[of(spacing.to())].clear(0, Math.max(0, Math.min(workplaces, spacing.min() - 1)));
        } else if (spacing.to() == Spacing.LINE_START) {
            allowed[of(spacing.from())].clear(Math.max(0, Math.min(workplaces, -spacing.min())), workplaces);
        } else if (of(spacing.from()) == of(spacing.to())) {
            contradictory |= spacing.min() > 0;
        } else {
            Spacing between = new Spacing(of(spacing.from()), of(spacing.to()), spacing.min(), spacing.origin());
            out.get(between.from()).add(between);
            in.get(between.to()).add(between);
        }
    }

    /** Exact where each group has one workplace left. */
    private boolean canSeparate(int[] separate) {
        BitSet open = new BitSet();
        BitSet taken = new BitSet();
        for (int group : separate) {
            int first = windows.first(group);
            if (first == windows.last(group) && taken.get(first)) {
                return false;
            }
            taken.set(first, taken.get(first) || first == windows.last(group));
            open.or(workplaces(group));
        }
        return Arrays.stream(separate).distinct().count() == separate.length && open.cardinality() >= separate.length;
    }

    /** Whether it is proven that no assignment keeps the rules. If so, the windows mean nothing. */
    public boolean isContradictory() {
        return contradictory;
    }

    public int count() {
        return members.length;
    }

    public int of(int activity) {
        return groupOf[activity];
    }

    public int[] members(int group) {
        return members[group];
    }

    /** Those that all its members may go to, with the other groups left aside. */
    public BitSet allowed(int group) {
        return allowed[group];
    }

    /** Those of them that lie in its window. */
    public BitSet workplaces(int group) {
        BitSet inside = allowed[group].get(0, windows.last(group) + 1);
        inside.clear(0, windows.first(group));
        return inside;
    }

    public Spacing[] leaving(int group) {
        return leaving[group];
    }

    public Spacing[] entering(int group) {
        return entering[group];
    }

    /** Groups of which no two share a workplace. */
    public int[][] separations() {
        return separations;
    }

    /** A copy that the caller may narrow. */
    public Windows windows() {
        return new Windows(windows);
    }
}
