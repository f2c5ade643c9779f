package org.masa.solver.internal.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.masa.solver.internal.model.Cliques;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;

/** Modes of which only so many may be at work at once: those of a type, or those of a clique. */
record Resource(List<Mode> modes, int capacity) {
    static List<Resource> all(WorkplaceModel workplace, Crew crew) {
        List<Resource> resources = new ArrayList<>();
        for (List<Mode> clique : Cliques.all(workplace)) {
            resources.add(new Resource(clique, 1));
        }
        for (int type = 0; type < crew.typeCount(); type++) {
            int wanted = type;
            if (crew.has(type)) {
                resources.add(new Resource(
                        workplace.modes().stream()
                                .filter(mode -> mode.type() == wanted)
                                .toList(),
                        crew.get(type)));
            }
        }
        resources.sort(Comparator.comparingInt(Resource::capacity));
        return resources;
    }
}
