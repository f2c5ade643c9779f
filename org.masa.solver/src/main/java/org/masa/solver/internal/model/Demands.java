package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Skill;

/** The one place where the searches learn whom a skill needs. Equal demands are one object. */
final class Demands {
    private final Map<String, Integer> typeIndex = new HashMap<>();
    private final Map<Object, Demand> known = new HashMap<>();
    private final Crew labour;

    Demands(Line line) {
        int[] counted = new int[line.types().size()];
        for (AgentType type : line.types()) {
            counted[typeIndex.size()] = type.isTool() ? 0 : 1;
            typeIndex.put(type.name(), typeIndex.size());
        }
        labour = Crew.of(counted);
    }

    /** One of each type that is no tool. */
    Crew labour() {
        return labour;
    }

    int typeCount() {
        return typeIndex.size();
    }

    int indexOf(String type) {
        return Objects.requireNonNull(typeIndex.get(type));
    }

    Demand of(Skill skill) {
        Object key = skill.isTeam() ? List.copyOf(skill.team().members().entrySet()) : skill.type();
        Demand demand = known.get(key);
        if (demand == null) {
            Map<String, Integer> members = skill.team().members();
            List<Integer> types = new ArrayList<>();
            for (String type : members.keySet()) {
                types.add(indexOf(type));
            }
            demand = new Demand(Lists.toArray(types), Lists.toArray(members.values()));
            known.put(key, demand);
        }
        return demand;
    }
}
