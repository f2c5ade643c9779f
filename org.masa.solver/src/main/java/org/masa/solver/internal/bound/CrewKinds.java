package org.masa.solver.internal.bound;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Problem;

/** The different crew limits of a line, each with the workplaces that have them. Most lines have few. */
public final class CrewKinds {
    private final Map<CrewLimits, BitSet> workplacesByLimits = new LinkedHashMap<>();
    private final Map<BitSet, List<CrewLimits>> known = new HashMap<>();

    public CrewKinds(Problem line) {
        for (int workplace = 0; workplace < line.workplaceCount(); workplace++) {
            workplacesByLimits
                    .computeIfAbsent(line.crewLimits(workplace), key -> new BitSet())
                    .set(workplace);
        }
    }

    /** The limits that occur among some workplaces. */
    public List<CrewLimits> among(BitSet workplaces) {
        return known.computeIfAbsent(
                workplaces,
                key -> workplacesByLimits.entrySet().stream()
                        .filter(kind -> kind.getValue().intersects(workplaces))
                        .map(Map.Entry::getKey)
                        .toList());
    }
}
