package org.masa.dsl.ide.internal.feature;

import java.util.stream.Collectors;
import org.masa.solver.WorkplacePlan;

/** Wording that several features share. */
final class Phrases {
    private Phrases() {}

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String crew(WorkplacePlan planned) {
        String crew = planned.crew().entrySet().stream()
                .filter(agents -> agents.getValue() > 0)
                .map(agents -> agents.getValue() + " " + agents.getKey())
                .collect(Collectors.joining(", "));
        return crew.isEmpty() ? "no crew" : crew;
    }
}
