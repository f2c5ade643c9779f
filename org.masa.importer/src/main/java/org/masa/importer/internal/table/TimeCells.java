package org.masa.importer.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Numbers;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.UnitWords;
import org.masa.solver.Unit;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.Times;

/** Reads the cells of time columns: {@code 4}, {@code 2,5}, {@code 90 s}, {@code 4..6}, {@code 1:30}, or a time value. */
public final class TimeCells {
    private static final String WORD = " ?(\\p{L}+\\.?)?";
    private static final Pattern SINGLE = Pattern.compile("(" + Numbers.PATTERN + ")" + WORD);
    private static final Pattern RANGE =
            Pattern.compile("(" + Numbers.PATTERN + ") ?(?:\\.\\.|[-\u2013]) ?(" + Numbers.PATTERN + ")" + WORD);
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,9}):(?=[0-5]?\\d:))?(\\d{1,9}):([0-5]\\d(?:[.,]\\d{1,9})?)");
    /** As stopwatch sheets write it: 2'30", 2' or 30". */
    private static final Pattern PRIMES =
            Pattern.compile("(?:(\\d{1,9})'(?: ?([0-5]?\\d(?:[.,]\\d{1,2})?)\"?)?)|(\\d{1,9}(?:[.,]\\d{1,2})?)\"");

    private static final Pattern TWO_UNITS =
            Pattern.compile("(\\d{1,9}) ?(\\p{L}+) ?([0-5]?\\d(?:[.,]\\d{1,2})?) ?(\\p{L}+)\\.?");
    private static final String AMOUNT = "\\d[\\d.,]{0,12}(?: ?(?:ms|s|sec|min|h))?";
    private static final Pattern LOOSE = Pattern.compile(
            String.join(
                    "|",
                    "(?:ca\\.?|approx\\.?|about|[~<>\u2248]) ?" + AMOUNT,
                    AMOUNT + " ?\\?",
                    AMOUNT + " (?:or|to) " + AMOUNT,
                    "\\d+ ?(?:h|min) ?" + AMOUNT,
                    "\\d+' ?\\d+\"",
                    "\\d+:\\d+(?::\\d+)?"),
            Pattern.CASE_INSENSITIVE);
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);
    private static final BigDecimal DAY = BigDecimal.valueOf(Duration.ofDays(1).toMillis());

    /** A spreadsheet's binary fractions miss a whole millisecond by far less than this. */
    private static final BigDecimal NOISE = new BigDecimal("0.001");

    public record Range(Duration shortest, Duration longest) {}

    private final Numbers numbers;
    private final TimeUnits units;
    private final boolean areProducts;
    private final Notes notes;

    public TimeCells(Numbers numbers, TimeUnits units, boolean areProducts, Notes notes) {
        this.areProducts = areProducts;
        this.numbers = numbers;
        this.units = units;
        this.notes = notes;
    }

    /** Whether a cell is a time, and not just a number that may be one. */
    static boolean showsItsUnit(Cell cell) {
        String text = Numbers.spelling(cell);
        return cell.kind() == Cell.Kind.TIME
                || cell.kind() == Cell.Kind.HOURS_AND_MINUTES
                || CLOCK.matcher(text).matches()
                || twoUnits(text).isPresent()
                || amounts(text).flatMap(TimeCells::unitWord).isPresent();
    }

    public static boolean looksLikeTime(Cell cell) {
        if (cell.kind() != Cell.Kind.TEXT) {
            return cell.kind() != Cell.Kind.UNUSABLE && cell.kind() != Cell.Kind.DATE;
        }
        String text = Numbers.spelling(cell);
        return CLOCK.matcher(text).matches()
                || amounts(text).isPresent()
                || twoUnits(text).or(() -> primes(text)).isPresent();
    }

    /** Whether a cell cannot be read as a time, but may be meant as one: {@code ca. 5}, {@code 1:75}, {@code #REF!}. */
    static boolean mayBeFaultyTime(Cell cell) {
        return cell.kind() == Cell.Kind.UNUSABLE
                || (cell.kind() == Cell.Kind.TEXT && LOOSE.matcher(cell.text()).matches());
    }

    /** Returns the milliseconds in "1 min 30 s" or "1h30m". */
    private static Optional<BigDecimal> twoUnits(String text) {
        Matcher parts = TWO_UNITS.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        long large = UnitWords.millis(parts.group(2).equals("m") ? "min" : parts.group(2))
                .orElse(0L);
        long small = UnitWords.millis(parts.group(4).equals("m") ? "min" : parts.group(4))
                .orElse(-1L);
        return large == 60 * small
                ? Optional.of(sixtieths(parts.group(1), parts.group(3)).multiply(BigDecimal.valueOf(small)))
                : Optional.empty();
    }

    /** Returns milliseconds. The same signs also stand for feet and inches, so they do not show a column to hold times. */
    private static Optional<BigDecimal> primes(String text) {
        Matcher parts = PRIMES.matcher(
                text.replace('\u2032', '\'').replace('\u201D', '"').replace("''", "\""));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String seconds = parts.group(1) == null ? parts.group(3) : Objects.requireNonNullElse(parts.group(2), "0");
        return Optional.of(sixtieths(Objects.requireNonNullElse(parts.group(1), "0"), seconds)
                .movePointRight(3));
    }

    private static BigDecimal sixtieths(String whole, String parts) {
        return new BigDecimal(whole).multiply(SIXTY).add(new BigDecimal(parts.replace(',', '.')));
    }

    /** Matches one or two numbers; the last group is a unit of time, or absent. */
    private static Optional<Matcher> amounts(String text) {
        return Stream.of(SINGLE.matcher(text), RANGE.matcher(text))
                .filter(Matcher::matches)
                .filter(match -> unitWord(match)
                        .map(word -> UnitWords.millis(word).isPresent())
                        .orElse(true))
                .findFirst();
    }

    private static Optional<String> unitWord(Matcher amounts) {
        return Optional.ofNullable(amounts.group(amounts.groupCount()));
    }

    public boolean mayHaveDecimalCommas() {
        return numbers.mayHaveDecimalCommas();
    }

    public Range read(Cell cell, Heading heading) {
        cell.requireUsable();
        if (cell.kind() == Cell.Kind.TIME || cell.kind() == Cell.Kind.HOURS_AND_MINUTES) {
            return fixed(cell, heading, duration(cell, new BigDecimal(cell.raw()).multiply(DAY), 1));
        }
        String text = Numbers.spelling(cell);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            Duration time = clockTime(cell, heading, clock);
            return clock.group(1) == null ? new Range(time, time) : fixed(cell, heading, time);
        }
        Optional<BigDecimal> millis = twoUnits(text).or(() -> primes(text));
        if (millis.isPresent()) {
            Duration time = duration(cell, millis.get(), 1);
            return new Range(time, time);
        }
        Matcher amounts = amounts(text)
                .orElseThrow(() -> cell.error(CellText.quote(cell.text())
                        + " is not a time. Write one such as 4, 90 s or"
                        + " 1:30, or leave the cell empty if " + CellText.quote(heading.name())
                        + (areProducts
                                ? " skips the task."
                                : " cannot do the task. If this column is no agent type, pass "
                                        + heading.ignoreFlag().text() + ".")));
        long unit = unitWord(amounts).flatMap(UnitWords::millis).orElseGet(() -> units.of(cell, heading));
        Duration shortest = duration(cell, numbers.read(cell, amounts.group(1)), unit);
        Duration longest = duration(cell, numbers.read(cell, amounts.group(amounts.groupCount() - 1)), unit);
        if (shortest.compareTo(longest) > 0) {
            throw cell.error(
                    "The range " + CellText.quote(cell.text()) + " runs backwards. Put the shorter time first.");
        }
        return new Range(shortest, longest);
    }

    /** A spreadsheet turns a typed 1:30 into 1:30:00, whatever the header says. */
    private Range fixed(Cell cell, Heading heading, Duration time) {
        boolean lostItsSeconds =
                cell.kind() == Cell.Kind.HOURS_AND_MINUTES || (time.toHours() > 0 && time.toSecondsPart() == 0);
        if (lostItsSeconds && UnitWords.clock(heading.unit()).equals(Optional.of(Unit.MINUTES))) {
            throw cell.error("The header says minutes and seconds, but the cell holds hours and minutes."
                    + " Type a minute and a half as 0:01:30, and an hour and a half as 90 min.");
        }
        if (lostItsSeconds && !units.countsHours(heading)) {
            notes.warn(cell, "The cell holds hours and minutes, and is read so: 1:30 is 90 min, not 90 s.");
        }
        return new Range(time, time);
    }

    private Duration clockTime(Cell cell, Heading heading, Matcher clock) {
        boolean threeParts = clock.group(1) != null;
        BigDecimal value = new BigDecimal(threeParts ? clock.group(1) : "0")
                .multiply(SIXTY)
                .add(new BigDecimal(clock.group(2)))
                .multiply(SIXTY)
                .add(new BigDecimal(clock.group(3).replace(',', '.')));
        if (threeParts || !units.countsHours(heading)) {
            return duration(cell, value, Unit.SECONDS.millis());
        }
        if (UnitWords.clock(heading.unit()).isEmpty() || heading.unit().endsWith(":ss")) {
            throw cell.error(
                    CellText.quote(cell.text()) + " may mean hours and minutes, or minutes and seconds. Write all"
                            + " three parts, or put (h:mm) or (mm:ss) in the header.");
        }
        return duration(cell, value, Unit.MINUTES.millis());
    }

    private Duration duration(Cell cell, BigDecimal amount, long unitMillis) {
        BigDecimal exact = amount.multiply(BigDecimal.valueOf(unitMillis));
        if (exact.signum() < 0) {
            throw cell.error("The time " + CellText.quote(cell.text()) + " is negative.");
        }
        if (exact.compareTo(BigDecimal.valueOf(Limits.MILLIS)) > 0) {
            throw cell.error("The time is above the limit of " + Times.exact(Limits.MILLIS, Unit.HOURS) + ".");
        }
        BigDecimal millis = exact.setScale(0, RoundingMode.HALF_UP);
        if (exact.subtract(millis).abs().compareTo(NOISE) > 0) {
            if (millis.signum() == 0) {
                throw cell.error("The time is finer than 1 ms. Check its unit.");
            }
            notes.add(cell, "The time is rounded to whole milliseconds.");
        }
        return Duration.ofMillis(millis.longValueExact());
    }
}
