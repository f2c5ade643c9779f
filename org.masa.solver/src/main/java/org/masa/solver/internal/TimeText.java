package org.masa.solver.internal;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.solver.Unit;

/** Reads a time that is typed outside a file, such as the takt to staff for. */
public final class TimeText {
    private static final Pattern TIME = Pattern.compile("\\s*(\\d{1,30}(?:\\.\\d{1,30})?)\\s*(ms|s|min|h|)\\s*");

    private TimeText() {}

    /**
     * Returns the milliseconds of a text such as {@code 75} or {@code 1.5 h}.
     *
     * @param bare what a number without a unit means
     * @throws IllegalArgumentException with a message for the user
     */
    public static long parse(String text, Unit bare) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a time. Write a number, with ms, s, min or h if you like: 75, 1.5h.");
        }
        Unit unit = Unit.ofSymbol(time.group(2)).orElse(bare);
        BigDecimal millis = new BigDecimal(time.group(1)).multiply(BigDecimal.valueOf(unit.millis()));
        if (millis.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException("'" + text + "' is finer than a millisecond.");
        }
        if (millis.compareTo(BigDecimal.valueOf(Limits.MILLIS)) > 0) {
            throw new IllegalArgumentException(
                    "'" + text + "' is longer than the limit of " + Times.exact(Limits.MILLIS, Unit.HOURS) + ".");
        }
        return millis.longValueExact();
    }
}
