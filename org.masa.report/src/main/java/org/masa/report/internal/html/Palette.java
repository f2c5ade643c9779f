package org.masa.report.internal.html;

import java.util.HashMap;
import java.util.Map;
import org.masa.solver.Line;

/** Gives each type one of the style sheet's colours. They repeat after eight, so a name always stands beside one. */
final class Palette {
    private static final int COLOURS = 8;

    private final Map<String, Integer> colours = new HashMap<>();

    Palette(Line line) {
        line.types().forEach(type -> colours.put(type.name(), colours.size() % COLOURS));
    }

    int colourOf(String type) {
        return colours.getOrDefault(type, 0);
    }
}
