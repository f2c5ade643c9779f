package org.masa.solver;

import java.util.Arrays;
import java.util.Optional;

/** The unit in which a line's times are written and shown. */
public enum Unit {
    /** Written {@code ms}. */
    MILLISECONDS("ms", 1),
    /** Written {@code s}. */
    SECONDS("s", 1_000),
    /** Written {@code min}. */
    MINUTES("min", 60_000),
    /** Written {@code h}. */
    HOURS("h", 3_600_000);

    private final String symbol;
    private final long millis;

    Unit(String symbol, long millis) {
        this.symbol = symbol;
        this.millis = millis;
    }

    /** Returns the unit that a {@code .line} file writes as {@code symbol}, if there is one. */
    public static Optional<Unit> ofSymbol(String symbol) {
        return Arrays.stream(values())
                .filter(unit -> unit.symbol.equals(symbol))
                .findFirst();
    }

    /** Returns the unit as a {@code .line} file writes it. */
    public String symbol() {
        return symbol;
    }

    /** Returns the milliseconds in one of this unit. */
    public long millis() {
        return millis;
    }
}
