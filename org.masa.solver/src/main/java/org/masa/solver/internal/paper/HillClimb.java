package org.masa.solver.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Sorting;

/** The paper's Algorithm 1: moves one or two agents at a time to the bottleneck, while that shortens it. */
final class HillClimb {
    /** The value of a workplace with a crew; lower is better. Asked again and again, so it should be cached. */
    interface Evaluation {
        long of(int workplace, Crew crew);
    }

    private record Transfer(Crew donor, Crew bottleneck) {}

    private final LineModel line;
    private final Evaluation evaluation;
    private final BooleanSupplier mustStop;

    HillClimb(LineModel line, Evaluation evaluation, BooleanSupplier mustStop) {
        this.line = line;
        this.evaluation = evaluation;
        this.mustStop = mustStop;
    }

    /** Climbs until no transfer helps, and reports the placement after each step. */
    List<Crew> from(List<Crew> start, Consumer<List<Crew>> onStep) {
        List<Crew> placement = new ArrayList<>(start);
        while (!placement.isEmpty() && step(placement)) {
            onStep.accept(List.copyOf(placement));
        }
        return placement;
    }

    private boolean step(List<Crew> placement) {
        long[] values = new long[placement.size()];
        int bottleneck = 0;
        for (int workplace = 0; workplace < values.length; workplace++) {
            if (mustStop.getAsBoolean()) {
                return false;
            }
            values[workplace] = evaluation.of(workplace, placement.get(workplace));
            bottleneck = values[workplace] > values[bottleneck] ? workplace : bottleneck;
        }
        // Unplaced agents are the first donor: giving them up costs nothing.
        Transfer hired = best(unplaced(placement), rest -> 0, bottleneck, placement.get(bottleneck));
        if (hired != null) {
            placement.set(bottleneck, hired.bottleneck());
            return true;
        }
        for (int donor : Sorting.indexesBy(values)) {
            Transfer moved = donor == bottleneck
                    ? null
                    : best(
                            placement.get(donor),
                            rest -> valueWithinLimits(donor, rest),
                            bottleneck,
                            placement.get(bottleneck));
            if (moved != null) {
                placement.set(donor, moved.donor());
                placement.set(bottleneck, moved.bottleneck());
                return true;
            }
        }
        return false;
    }

    /** Lines 11 to 18: of the transfers from one donor that help, the one that leaves the pair best off. */
    private @Nullable Transfer best(Crew donor, ToLongFunction<Crew> donorValue, int bottleneck, Crew crew) {
        long makespan = evaluation.of(bottleneck, crew);
        Transfer best = null;
        for (Transfer transfer :
                neighbours(donor, crew, line.workplaces().get(bottleneck).largestCrew(line.agents()))) {
            if (mustStop.getAsBoolean()) {
                break;
            }
            long value = valueWithinLimits(bottleneck, transfer.bottleneck());
            // Where the bottleneck does not gain, the donor's value cannot change the outcome.
            if (value < makespan) {
                value = Math.max(value, donorValue.applyAsLong(transfer.donor()));
            }
            if (value < makespan) {
                makespan = value;
                best = transfer;
            }
        }
        return best;
    }

    /** Single agents come first, so that of two equally good transfers the smaller is made. */
    private static List<Transfer> neighbours(Crew donor, Crew crew, Crew largest) {
        Transfer none = new Transfer(donor, crew);
        List<Transfer> singles = new ArrayList<>();
        List<Transfer> pairs = new ArrayList<>();
        for (int first = 0; first < crew.typeCount(); first++) {
            Transfer single = extend(none, first, largest);
            if (single == null) {
                continue;
            }
            singles.add(single);
            for (int second = first; second < crew.typeCount(); second++) {
                Transfer pair = extend(single, second, largest);
                if (pair != null) {
                    pairs.add(pair);
                }
            }
        }
        singles.addAll(pairs);
        return singles;
    }

    private static @Nullable Transfer extend(Transfer transfer, int type, Crew largest) {
        boolean possible = transfer.donor().has(type) && transfer.bottleneck().get(type) < largest.get(type);
        return possible
                ? new Transfer(
                        transfer.donor().plus(type, -1), transfer.bottleneck().plus(type, 1))
                : null;
    }

    private long valueWithinLimits(int workplace, Crew crew) {
        return line.workplaces().get(workplace).crewLimits().allow(crew)
                ? evaluation.of(workplace, crew)
                : Long.MAX_VALUE;
    }

    private Crew unplaced(List<Crew> placement) {
        return Crew.of(Apportionment.unplaced(line, placement));
    }
}
