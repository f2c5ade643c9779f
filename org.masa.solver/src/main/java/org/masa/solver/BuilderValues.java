package org.masa.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.StatementText;

/** Turns the builders' arguments into the records' exact values. */
final class BuilderValues {
    /** Every decimal of this many digits survives the trip through a {@code double}. */
    private static final MathContext DOUBLE_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

    private BuilderValues() {}

    static long time(String what, Duration time) {
        long millis = signedTime(what, time);
        Checks.time(what, millis);
        return millis;
    }

    static long signedTime(String what, Duration time) {
        Duration limit = Duration.ofMillis(Limits.MILLIS);
        Checks.require(
                time.compareTo(limit) <= 0 && time.compareTo(limit.negated()) >= 0,
                "%s is %s; the limit is %s.",
                what,
                time,
                limit);
        long millis = time.toMillis();
        Checks.require(Duration.ofMillis(millis).equals(time), "%s is %s, which is finer than 1 ms.", what, time);
        return millis;
    }

    static BigDecimal decimal(String what, double value) {
        Checks.require(Double.isFinite(value), "%s is %s; it must be a finite number.", what, value);
        return new BigDecimal(value, DOUBLE_DIGITS).stripTrailingZeros();
    }

    static Clearance distance(String statement, BigDecimal metres) {
        BigDecimal checked = Checks.metres("A safety distance", metres);
        return new Clearance(checked, origin(statement + " " + checked.toPlainString() + " m"));
    }

    static StatementText text(Unit unit) {
        return new StatementText(unit, name -> name);
    }

    /** With no source line to point at, a conflict can only quote the statement. */
    static Origin origin(String statement) {
        return new Origin(0, 0, 0, statement);
    }

    /** A conflict must quote the count that was used, not the one in the file. The statement ends with it. */
    static Origin recounted(Origin old, int count) {
        return new Origin(
                old.line(), old.offset(), old.length(), old.text().replaceFirst("\\d+$", Integer.toString(count)));
    }
}
