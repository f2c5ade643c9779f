package org.masa.solver.internal;

import java.math.BigDecimal;
import java.util.Optional;

/** The units of length, the default first. Those of time are in {@link org.masa.solver.Unit}. */
public enum LengthUnit {
    METRES("m", "1"),
    CENTIMETRES("cm", "0.01"),
    MILLIMETRES("mm", "0.001"),
    FEET("ft", "0.3048"),
    INCHES("in", "0.0254");

    private final String symbol;
    private final BigDecimal metres;

    LengthUnit(String symbol, String metres) {
        this.symbol = symbol;
        this.metres = new BigDecimal(metres);
    }

    public static Optional<LengthUnit> ofSymbol(String symbol) {
        for (LengthUnit unit : values()) {
            if (unit.symbol.equals(symbol)) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    public String symbol() {
        return symbol;
    }

    /** Returns the metres in one of this unit. */
    public BigDecimal metres() {
        return metres;
    }
}
