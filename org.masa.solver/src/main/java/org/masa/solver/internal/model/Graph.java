package org.masa.solver.internal.model;

import java.util.Arrays;
import java.util.List;

/** A {@link BalanceModel} as arrays by activity, for the inner loops. Safe to share between threads. */
public final class Graph {
    private static final int MOST_SPOTS_FOR_A_TABLE = 1_000;

    public final BalanceModel line;
    public final Groups groups;
    public final int size;
    /** The activities that must end before one starts, and by how much. They have no circle. */
    public final int[][] before;

    public final long[][] waits;
    public final int[][] after;
    /** An order that keeps to {@link #before}, as the place of each activity in it. */
    public final int[] rank;
    /** All other lags into an activity, and those from it to the origin. */
    public final Lag[][] ties;
    /** Whether the order of a list can matter even to a single agent. */
    public final boolean hasTimeRules;

    public final int[][] aparts;
    public final int[][] separations;
    public final int[] spot;
    public final int[] reachOfMode;
    public final int[] reachOfWorkplace;
    private final Spots spots;
    private final short[][] neededReaches;

    Graph(BalanceModel line) {
        this.line = line;
        groups = line.groups();
        size = line.activityCount();
        List<List<Integer>> successors = Lists.of(size);
        for (Lag lag : line.lags()) {
            if (line.isSequence(lag)) {
                successors.get(WorkplaceModel.taskOf(lag.from())).add(WorkplaceModel.taskOf(lag.to()));
            }
        }
        int[] component = new int[size];
        rank = new int[size];
        int ranked = 0;
        for (int[] members : Components.of(successors)) {
            for (int activity : members) {
                component[activity] = members[0];
                rank[activity] = ranked++;
            }
        }
        List<List<Lag>> sequences = Lists.of(size);
        List<List<Integer>> later = Lists.of(size);
        List<List<Lag>> others = Lists.of(size);
        for (Lag lag : line.lags()) {
            int from = WorkplaceModel.taskOf(lag.from());
            int to = WorkplaceModel.taskOf(lag.to());
            if (line.isSequence(lag) && component[from] != component[to]) {
                sequences.get(to).add(lag);
                later.get(from).add(to);
            } else {
                others.get(to < size ? to : from).add(lag);
            }
        }
        before = new int[size][];
        waits = new long[size][];
        ties = new Lag[size][];
        for (int activity = 0; activity < size; activity++) {
            List<Lag> lags = sequences.get(activity);
            before[activity] = new int[lags.size()];
            waits[activity] = new long[lags.size()];
            for (int i = 0; i < lags.size(); i++) {
                before[activity][i] = WorkplaceModel.taskOf(lags.get(i).from());
                waits[activity][i] = lags.get(i).min();
            }
            ties[activity] = others.get(activity).toArray(new Lag[0]);
        }
        after = Lists.toArrays(later);
        hasTimeRules = line.lags().stream().anyMatch(lag -> !line.isSequence(lag) || lag.min() > 0);
        aparts = memberships(line.aparts());
        separations = memberships(line.separations().stream()
                .map(BalanceModel.Separation::activities)
                .toList());
        spots = line.spots();
        spot = new int[size];
        reachOfMode = new int[line.modeCount()];
        for (int activity = 0; activity < size; activity++) {
            spot[activity] = activity < line.taskCount() ? spots.of(activity) : Spots.NOWHERE;
            for (Mode mode : line.modes(activity)) {
                reachOfMode[mode.index()] = spots.reach(mode.demand());
            }
        }
        reachOfWorkplace = new int[line.workplaceCount()];
        Arrays.setAll(reachOfWorkplace, index -> line.reach(spots, index));
        neededReaches = new short[spots.count() <= MOST_SPOTS_FOR_A_TABLE ? spots.count() : 0][spots.count()];
        for (int a = 0; a < neededReaches.length; a++) {
            for (int b = 0; b < neededReaches.length; b++) {
                neededReaches[a][b] = (short) spots.neededReach(a, b);
            }
        }
    }

    public int neededReach(int spot, int other) {
        return neededReaches.length > 0 ? neededReaches[spot][other] : spots.neededReach(spot, other);
    }

    /** By activity, the numbers of the sets that hold it. */
    private int[][] memberships(List<int[]> sets) {
        List<List<Integer>> found = Lists.of(size);
        for (int set = 0; set < sets.size(); set++) {
            for (int activity : sets.get(set)) {
                found.get(activity).add(set);
            }
        }
        return Lists.toArrays(found);
    }
}
