package org.masa.solver.internal.branch;

import static org.masa.solver.internal.model.WorkplaceModel.end;
import static org.masa.solver.internal.model.WorkplaceModel.start;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;

/**
 * What holds in every schedule by a crew that ends in time. Of two tasks that take turns, the lags may leave room for only
 * one order; that order is then one more lag, which may settle further pairs.
 */
public final class Deductions {
    /** The work grows with the cube of this. */
    private static final int MOST_POINTS = 450;

    private static final double SECONDS_PER_PAIR_OF_POINTS = 2e-7;

    private final Distances distances;
    private final Exclusions exclusions;
    private final BitSet[] open;
    private final List<Lag> orders = new ArrayList<>();

    private Deductions(WorkplaceModel workplace, Distances distances, Crew crew) {
        this.distances = distances;
        exclusions = new Exclusions(workplace);
        open = new BitSet[workplace.taskCount()];
        for (int task = 0; task < open.length; task++) {
            open[task] = new BitSet();
            for (int other = 0; other < task; other++) {
                if (exclusions.takeTurns(task, other, crew)) {
                    open[task].set(other);
                    open[other].set(task);
                }
            }
        }
    }

    public static boolean suit(WorkplaceModel workplace) {
        return workplace.pointCount() <= MOST_POINTS;
    }

    /** Empty if no schedule ends by {@code latest}. The crew must be able to do every task. */
    public static Optional<Deductions> of(WorkplaceModel workplace, Crew crew, long latest, Budget budget) {
        budget.charge(SECONDS_PER_PAIR_OF_POINTS * workplace.pointCount() * workplace.pointCount());
        return Distances.of(workplace, crew)
                .filter(distances -> distances.add(workplace.pointCount(), workplace.origin(), -latest))
                .map(distances -> new Deductions(workplace, distances, crew))
                .filter(Deductions::settle);
    }

    private boolean settle() {
        for (int known = -1; known < orders.size(); ) {
            known = orders.size();
            for (int task = 0; task < open.length; task++) {
                for (int other = open[task].nextSetBit(0); other >= 0; other = open[task].nextSetBit(other + 1)) {
                    if (distances.between(start(task), end(other)) > 0 && !order(task, other)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean order(int first, int second) {
        open[first].clear(second);
        open[second].clear(first);
        if (precedes(first, second)) {
            return true;
        }
        orders.add(new Lag(end(first), start(second), 0, null));
        return distances.add(end(first), start(second), 0);
    }

    public Exclusions exclusions() {
        return exclusions;
    }

    /** The lags that it has found. */
    public List<Lag> orders() {
        return orders;
    }

    /** Whether the lags, with those that it has found, have one of the tasks end before the other starts. */
    public boolean areOrdered(int task, int other) {
        return precedes(task, other) || precedes(other, task);
    }

    private boolean precedes(int first, int second) {
        return distances.between(end(first), start(second)) >= 0;
    }
}
