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

    /** Returns a time as reports and the editor show it: rounded in the unit, but never to nothing. */
    public static String rounded(long millis, Unit unit) {
        String number = number(millis, unit);
        return number.equals("0") ? exact(millis, unit) : number + " " + unit.symbol();
    }

    /** Returns two {@link #rounded} times, such as {@code 2–5 min}. */
    public static String span(long from, long to, Unit unit) {
        String end = rounded(to, unit);
        return rounded(from, unit).replace(end.substring(end.indexOf(' ')), "") + "–" + end;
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
