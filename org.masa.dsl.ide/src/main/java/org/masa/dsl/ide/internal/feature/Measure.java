package org.masa.dsl.ide.internal.feature;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.masa.solver.Unit;
import org.masa.solver.internal.LengthUnit;

/** What the numbers after a keyword measure, and so which units they take. */
enum Measure {
    TIME,
    LENGTH,
    NONE;

    /** Returns each unit's name by its symbol, the most usual first. */
    Map<String, String> units() {
        Map<String, String> names = new LinkedHashMap<>();
        if (this == TIME) {
            Arrays.stream(Unit.values())
                    .sorted(Comparator.comparing(unit -> unit == Unit.MILLISECONDS))
                    .forEach(unit -> names.put(unit.symbol(), unit.name().toLowerCase(Locale.ROOT)));
        } else if (this == LENGTH) {
            Arrays.stream(LengthUnit.values())
                    .forEach(unit -> names.put(unit.symbol(), unit.name().toLowerCase(Locale.ROOT)));
        }
        return names;
    }
}
