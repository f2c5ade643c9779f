package org.masa.solver.internal.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Skill;

/** The one place where the searches learn whom a skill needs. Equal demands are one object. */
final class Demands {
    private final Map<String, Integer> typeIndex = new HashMap<>();
    private final Map<String, Demand> known = new HashMap<>();

    Demands(Line line) {
        for (AgentType type : line.types()) {
            typeIndex.put(type.name(), typeIndex.size());
        }
    }

    int typeCount() {
        return typeIndex.size();
    }

    int indexOf(String type) {
        return Objects.requireNonNull(typeIndex.get(type));
    }

    Demand of(Skill skill) {
        Demand demand = known.get(skill.type());
        if (demand == null) {
            demand = new Demand(new TreeMap<>(Map.of(indexOf(skill.type()), 1)));
            known.put(skill.type(), demand);
        }
        return demand;
    }
}
