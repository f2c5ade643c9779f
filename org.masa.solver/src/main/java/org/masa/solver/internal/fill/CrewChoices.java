package org.masa.solver.internal.fill;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;

/** The crews that the beam tries in each workplace. */
final class CrewChoices {
    private static final int MOST_CREWS = 400;

    private final List<List<Crew>> byWorkplace = new ArrayList<>();
    private final boolean allAlike;
    private int mostCrews;
    private long mostAgents;

    private CrewChoices(BalanceModel line) {
        allAlike = line.likePrevious().cardinality() == line.workplaceCount() - 1;
    }

    /** None if a workplace has too many. Crews far above the mean size are left out. */
    static Optional<CrewChoices> of(BalanceModel line, Crew agents) {
        CrewChoices choices = new CrewChoices(line);
        int most = 2
                + Math.max(
                        line.largestDemand().size(),
                        2 * line.crewLimits(0).sizeOf(line.placeable(agents)) / line.workplaceCount());
        Map<CrewLimits, List<Crew>> known = new HashMap<>();
        for (int index = 0; index < line.workplaceCount(); index++) {
            Crew largest = line.largestCrew(index, agents);
            List<Crew> crews = known.computeIfAbsent(
                    line.crewLimits(index), limits -> list(limits, largest, Math.max(most, limits.minSize())));
            if (crews.isEmpty()) {
                return Optional.empty();
            }
            choices.byWorkplace.add(crews);
            choices.mostCrews = Math.max(choices.mostCrews, crews.size());
            choices.mostAgents =
                    Math.max(choices.mostAgents, crews.get(crews.size() - 1).size());
        }
        return Optional.of(choices);
    }

    int mostCrews() {
        return mostCrews;
    }

    long mostAgents() {
        return mostAgents;
    }

    /** The smallest first. */
    private static List<Crew> list(CrewLimits limits, Crew largest, int most) {
        Set<Crew> seen = new LinkedHashSet<>(List.of(limits.min()));
        Deque<Crew> open = new ArrayDeque<>(seen);
        while (!open.isEmpty() && seen.size() <= MOST_CREWS) {
            Crew crew = open.remove();
            for (int type = 0; type < crew.typeCount(); type++) {
                Crew larger = crew.plus(type, 1);
                if (larger.fitsIn(largest)
                        && limits.sizeOf(larger) <= Math.min(most, limits.maxSize())
                        && seen.add(larger)) {
                    open.add(larger);
                }
            }
        }
        return open.isEmpty() ? seen.stream().filter(limits::allow).toList() : List.of();
    }

    /** Where all workplaces are alike, only the last ones need ever stay empty. */
    List<Crew> of(Direction direction, int stage) {
        List<Crew> crews = byWorkplace.get(direction.workplace(stage));
        return allAlike && crews.get(0).size() == 0 ? crews.subList(1, crews.size()) : crews;
    }
}
