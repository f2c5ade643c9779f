package org.masa.dsl.ide.internal.outline;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;

/** What a number measures, and so which units it takes. */
public enum Measure {
    TIME(ImmutableMap.of("s", "seconds", "min", "minutes", "h", "hours", "ms", "milliseconds")),
    LENGTH(ImmutableMap.of("m", "metres", "cm", "centimetres", "mm", "millimetres", "ft", "feet", "in", "inches")),
    AMOUNT(ImmutableMap.of());

    private final ImmutableMap<String, String> units;

    Measure(ImmutableMap<String, String> units) {
        this.units = units;
    }

    /** Returns what the numbers after a keyword measure. */
    public static Measure after(Keyword keyword) {
        return switch (keyword) {
            case CLEARANCE, KEEPOUT, AT -> LENGTH;
            case TAKT, TAKES, EXPECTED, WAIT, START, END, IN -> TIME;
            default -> AMOUNT;
        };
    }

    /** Returns the name of the unit that has this symbol, if there is one. */
    public static Optional<String> unitName(String symbol) {
        return Optional.ofNullable(TIME.units.getOrDefault(symbol, LENGTH.units.get(symbol)));
    }

    /** Returns each unit's name by its symbol, the most usual first. */
    public ImmutableMap<String, String> units() {
        return units;
    }
}
