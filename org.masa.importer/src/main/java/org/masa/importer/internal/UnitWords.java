package org.masa.importer.internal;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.masa.solver.Unit;
import org.masa.solver.internal.LengthUnit;

/** Units as tables spell them, in lower case. */
final class UnitWords {
    private static final Map<Unit, Pattern> TIMES = Map.of(
            Unit.MILLISECONDS, Pattern.compile("ms|msec|milliseconds?"),
            Unit.SECONDS, Pattern.compile("(s|secs?|sek|seconds?)\\.?"),
            Unit.MINUTES, Pattern.compile("(mins?|minutes?|minuten)\\.?"),
            Unit.HOURS, Pattern.compile("(h|hrs?|hours?)\\.?"));
    private static final Pattern MINUTES_FIRST = Pattern.compile("(mm?|min):(ss?|sec)");
    private static final Pattern HOURS_FIRST = Pattern.compile("hh?:(mm|min)(:ss)?");
    private static final Pattern OTHER_TIMES = Pattern.compile("d|days?|weeks?|tmu|cmin|us|\u03bcs");
    private static final Pattern OTHER_MEASURES =
            Pattern.compile("kg|g|lbs?|nm|bar|kw|kwh|pcs|%|eur|usd|gbp|\u00b0[cf]|\\p{Sc}");
    private static final Map<String, String> LENGTH_SYMBOLS =
            Map.of("metres", "m", "meters", "m", "inch", "in", "inches", "in", "feet", "ft");

    private UnitWords() {}

    static Optional<Unit> time(String word) {
        return TIMES.entrySet().stream()
                .filter(unit -> unit.getValue().matcher(word).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns the unit of the first part, for a layout such as {@code mm:ss}. */
    static Optional<Unit> clock(String word) {
        if (MINUTES_FIRST.matcher(word).matches()) {
            return Optional.of(Unit.MINUTES);
        }
        return HOURS_FIRST.matcher(word).matches() ? Optional.of(Unit.HOURS) : Optional.empty();
    }

    static Optional<BigDecimal> metres(String word) {
        return LengthUnit.ofSymbol(LENGTH_SYMBOLS.getOrDefault(word, word)).map(LengthUnit::metres);
    }

    /** Whether it measures time in a way that a line cannot, or might: "m" is metres, but often stands for minutes. */
    static boolean isOtherTime(String word) {
        return word.equals("m") || OTHER_TIMES.matcher(word).matches();
    }

    static boolean isKnown(String word) {
        return time(word).isPresent()
                || clock(word).isPresent()
                || isOtherTime(word)
                || metres(word).isPresent()
                || OTHER_MEASURES.matcher(word).matches();
    }
}
