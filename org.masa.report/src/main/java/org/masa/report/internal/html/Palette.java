package org.masa.report.internal.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Workplace;

/** Gives each name one of the style sheet's colours. They repeat after eight, so a name always stands beside one. */
final class Palette {
    private static final int COLOURS = 8;

    private final Map<String, String> colours = new HashMap<>();

    private Palette(List<String> names) {
        names.forEach(name -> colours.put(name, "c" + colours.size() % COLOURS));
    }

    static Palette ofTypes(Line line) {
        return new Palette(line.types().stream().map(AgentType::name).toList());
    }

    static Palette ofWorkplaces(Line line) {
        return new Palette(line.workplaces().stream().map(Workplace::name).toList());
    }

    /** Returns a class of the style sheet; none, which is grey, for any other name. */
    String colourOf(String name) {
        return colours.getOrDefault(name, "");
    }
}
