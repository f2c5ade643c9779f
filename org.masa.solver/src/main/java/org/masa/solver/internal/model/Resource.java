package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Something of which a workplace has only so much at a time: the agents of a type, or the room of a clique.
 *
 * @param uses the modes that hold some of it while they are at work
 */
public record Resource(List<Use> uses, int capacity) {
    public record Use(Mode mode, int amount) {}

    /** Those of a workplace with a crew, the scarcest first. */
    public static List<Resource> all(WorkplaceModel workplace, Crew crew) {
        List<Resource> resources = new ArrayList<>();
        for (List<Mode> clique : Cliques.all(workplace)) {
            resources.add(
                    new Resource(clique.stream().map(mode -> new Use(mode, 1)).toList(), 1));
        }
        for (int type = 0; type < crew.typeCount(); type++) {
            int wanted = type;
            if (crew.has(type)) {
                resources.add(new Resource(
                        workplace.modes().stream()
                                .map(mode -> new Use(mode, mode.demand().of(wanted)))
                                .filter(use -> use.amount() > 0)
                                .toList(),
                        crew.get(type)));
            }
        }
        resources.sort(Comparator.comparingInt(Resource::capacity));
        return resources;
    }
}
