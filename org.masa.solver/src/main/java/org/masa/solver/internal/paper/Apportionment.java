package org.masa.solver.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;

/** Hands out the agents that a placement leaves over, each to the workplace where its type has most load per agent. */
final class Apportionment {
    private record Claim(int workplace, int type, double ownLoad, double crewLoad) {}

    private static final Comparator<Claim> STRONGEST_FIRST = Comparator.comparingDouble(Claim::ownLoad)
            .thenComparingDouble(Claim::crewLoad)
            .reversed()
            .thenComparingInt(Claim::workplace)
            .thenComparingInt(Claim::type);

    private final LineModel line;
    private final List<Crew> placement;
    private final List<Crew> largest;
    private final int[] unplaced;

    private Apportionment(LineModel line, List<Crew> start) {
        this.line = line;
        this.placement = new ArrayList<>(start);
        Crew agents = line.agents();
        this.largest = line.workplaces().stream()
                .map(workplace -> workplace.largestCrew(agents))
                .toList();
        this.unplaced = unplaced(line, start);
    }

    /** A placement by load alone. It may break a minimum or a count, or leave a task without a type. */
    static List<Crew> guess(LineModel line) {
        return complete(
                line,
                line.workplaces().stream()
                        .map(workplace -> workplace.crewLimits().min())
                        .toList());
    }

    /** No crew grows past its limits, or past what it has work for. */
    static List<Crew> complete(LineModel line, List<Crew> start) {
        Apportionment apportionment = new Apportionment(line, start);
        apportionment.handOut(apportionment.largest, true);
        // Where a scarce type did not reach a workplace, its tasks now count for the next best type there.
        apportionment.handOut(List.copyOf(apportionment.placement), false);
        return apportionment.placement;
    }

    static int[] unplaced(LineModel line, List<Crew> placement) {
        int[] unplaced = line.agents().toArray();
        for (Crew crew : placement) {
            for (int type = 0; type < unplaced.length; type++) {
                unplaced[type] -= crew.get(type);
            }
        }
        return unplaced;
    }

    private void handOut(List<Crew> competing, boolean firstAgentsOnly) {
        double[][] loads = new double[placement.size()][];
        PriorityQueue<Claim> claims = new PriorityQueue<>(STRONGEST_FIRST);
        for (int workplace = 0; workplace < loads.length; workplace++) {
            loads[workplace] = Loads.of(line.workplaces().get(workplace), competing.get(workplace));
            for (int type = 0; type < unplaced.length; type++) {
                boolean lacking =
                        loads[workplace][type] > 0 && !placement.get(workplace).has(type);
                if (largest.get(workplace).has(type) && (lacking || !firstAgentsOnly)) {
                    claims.add(claim(workplace, type, loads[workplace]));
                }
            }
        }
        while (!claims.isEmpty()) {
            Claim claim = claims.remove();
            int workplace = claim.workplace();
            int type = claim.type();
            Crew crew = placement.get(workplace);
            if (unplaced[type] > 0
                    && crew.get(type) < largest.get(workplace).get(type)
                    && crew.size()
                            < line.workplaces().get(workplace).crewLimits().maxSize()) {
                placement.set(workplace, crew.plus(type, 1));
                unplaced[type]--;
                if (!firstAgentsOnly) {
                    claims.add(claim(workplace, type, loads[workplace]));
                }
            }
        }
    }

    private Claim claim(int workplace, int type, double[] loads) {
        Crew crew = placement.get(workplace);
        return new Claim(
                workplace,
                type,
                loads[type] / Math.max(1, crew.get(type)),
                Arrays.stream(loads).sum() / Math.max(1, crew.size()));
    }
}
