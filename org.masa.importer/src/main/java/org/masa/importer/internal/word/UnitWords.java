package org.masa.importer.internal.word;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.masa.solver.Unit;
import org.masa.solver.internal.LengthUnit;

/** Units as tables spell them, in lower case. */
public final class UnitWords {
    private static final Map<Vocabulary, Long> MILLIS = Map.of(
            Vocabulary.MS, Unit.MILLISECONDS.millis(),
            Vocabulary.S, Unit.SECONDS.millis(),
            Vocabulary.MIN, Unit.MINUTES.millis(),
            Vocabulary.H, Unit.HOURS.millis(),
            Vocabulary.TMU, 36L,
            Vocabulary.CMIN, 600L);
    private static final Pattern AROUND =
            Pattern.compile("^(?:in|en|em|dalam) |(?: ?/ ?| per | por | par | pro )(.+)$");
    private static final Pattern MENTION = Pattern.compile(
            "(?:(?<![a-z])[(\\[\uFF08]|[:\uFF1A] ?|\\b(?:in|en|em|dalam) )(?!in )(\\p{L}+)(?![\\p{L}\\d]| ?\\d)");
    private static final Pattern MINUTES_FIRST = Pattern.compile("(mm?|min):(ss?|sec)");
    private static final Pattern HOURS_FIRST = Pattern.compile("hh?:(mm|min)(:ss)?");
    private static final Pattern OTHER_TIMES = Pattern.compile("d|days?|weeks?|us|\u03bcs");
    private static final Pattern OTHER_MEASURES =
            Pattern.compile("kg|g|lbs?|nm|bar|kw|kwh|pcs|%|eur|usd|gbp|\u00b0[cf]|\\p{Sc}|.+/ ?(?:h|hr|hour|min|day)");
    private static final Map<String, String> LENGTH_SYMBOLS =
            Map.of("metres", "m", "meters", "m", "inch", "in", "inches", "in", "feet", "ft");

    private UnitWords() {}

    /** Returns the unit in a text such as "in Minutes" or "s/piece". */
    public static String bare(String text) {
        return AROUND.matcher(CellText.key(text))
                .replaceAll(found -> found.group(1) == null || isPiece(found.group(1)) ? "" : "$0");
    }

    /** Finds a unit of time in a title, unless it follows a number or ends a plural such as "Task(s)". */
    public static Optional<String> mentionedIn(String title) {
        return MENTION.matcher(CellText.key(title))
                .results()
                .map(found -> found.group(1))
                .filter(word -> millis(word).isPresent())
                .findFirst();
    }

    private static boolean isPiece(String word) {
        return Vocabulary.FILLER.has(word) || Vocabulary.TASK.has(word) || Vocabulary.CYCLE.has(word);
    }

    /** Returns the length of a unit of time, also of one that no line has. */
    public static Optional<Long> millis(String word) {
        String bare = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
        return MILLIS.entrySet().stream()
                .filter(unit -> unit.getKey().folded().contains(bare))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    public static Optional<Unit> time(String word) {
        return millis(word)
                .flatMap(millis -> Arrays.stream(Unit.values())
                        .filter(unit -> unit.millis() == millis)
                        .findFirst());
    }

    /** Returns the unit of the first part, for a layout such as {@code mm:ss}. */
    public static Optional<Unit> clock(String word) {
        if (MINUTES_FIRST.matcher(word).matches()) {
            return Optional.of(Unit.MINUTES);
        }
        return HOURS_FIRST.matcher(word).matches() ? Optional.of(Unit.HOURS) : Optional.empty();
    }

    public static boolean measuresTime(String word) {
        return millis(word).isPresent() || clock(word).isPresent();
    }

    public static Optional<BigDecimal> metres(String word) {
        return LengthUnit.ofSymbol(LENGTH_SYMBOLS.getOrDefault(word, word)).map(LengthUnit::metres);
    }

    /** Whether it measures time in a way that a line cannot, or might: "m" is metres, but often stands for minutes. */
    public static boolean isOtherTime(String word) {
        return word.equals("m") || OTHER_TIMES.matcher(word).matches();
    }

    public static boolean isKnown(String word) {
        return measuresTime(word)
                || isOtherTime(word)
                || metres(word).isPresent()
                || OTHER_MEASURES.matcher(word).matches();
    }
}
