package org.masa.solver.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.masa.solver.Unit;

/** Writes times for people, the same in every locale. */
public final class Times {
    private static final int DECIMALS = 3;

    private Times() {}

    /** Returns a time with its unit, such as {@code 2.5 min}; in seconds where that unit would need rounding. */
    public static String exact(long millis, Unit unit) {
        boolean fits = unit.millis() <= Unit.SECONDS.millis() || millis % (unit.millis() / 1_000) == 0;
        Unit shown = fits ? unit : Unit.SECONDS;
        return number(millis, shown) + " " + shown.symbol();
    }

    /** Returns a time as a bare number of the unit, rounded to three decimals, or four for hours. */
    public static String number(long millis, Unit unit) {
        int decimals = unit == Unit.HOURS ? DECIMALS + 1 : DECIMALS;
        return BigDecimal.valueOf(millis)
                .divide(BigDecimal.valueOf(unit.millis()), decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
