package org.masa.solver;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.masa.solver.internal.Limits;

/** Argument checks that the records share. */
final class Checks {
    private Checks() {}

    static void require(boolean holds, String message, Object... values) {
        if (!holds) {
            throw new IllegalArgumentException(String.format(Locale.ROOT, message, values));
        }
    }

    static void name(String what, String name) {
        require(!name.isEmpty(), "The name of %s is empty.", what);
    }

    static void count(String what, int count) {
        require(count >= 0 && count <= Limits.COUNT, "%s is %d; use 0 to %d.", what, count, Limits.COUNT);
    }

    static void signedTime(String what, long millis) {
        require(
                millis >= -Limits.MILLIS && millis <= Limits.MILLIS,
                "%s is %d ms; the limit is %d ms.",
                what,
                millis,
                Limits.MILLIS);
    }

    static void time(String what, long millis) {
        require(millis >= 0, "%s is %d ms; it cannot be negative.", what, millis);
        signedTime(what, millis);
    }

    static void ordered(String what, long low, long high) {
        require(low <= high, "%s runs from %d down to %d; put the smaller value first.", what, low, high);
    }

    static BigDecimal metres(String what, BigDecimal value) {
        require(
                value.abs().compareTo(Limits.METRES) <= 0,
                "%s is %s m; the limit is %s m.",
                what,
                value,
                Limits.METRES);
        return canonical(what, value, Limits.METRE_DECIMALS);
    }

    static BigDecimal cost(String name, BigDecimal cost) {
        require(
                cost.signum() >= 0 && cost.compareTo(Limits.COST) <= 0,
                "The cost of '%s' is %s; use 0 to %s.",
                name,
                cost,
                Limits.COST);
        return canonical("The cost of '" + name + "'", cost, Limits.COST_DECIMALS);
    }

    /** One representation per number, so that records holding 0.5 and 0.50 are equal. */
    static BigDecimal canonical(String what, BigDecimal value, int decimals) {
        BigDecimal stripped = value.stripTrailingZeros();
        require(stripped.scale() <= decimals, "%s is %s; use at most %d decimals.", what, value, decimals);
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    static <T> Set<String> uniqueNames(String what, List<T> items, Function<T, String> name) {
        Set<String> names = new HashSet<>();
        for (T item : items) {
            require(names.add(name.apply(item)), "%s '%s' is given twice.", what, name.apply(item));
        }
        return names;
    }
}
