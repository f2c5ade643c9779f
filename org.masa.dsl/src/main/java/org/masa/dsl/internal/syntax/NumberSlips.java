package org.masa.dsl.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.parser.antlr.internal.InternalLineParser;
import org.masa.dsl.internal.syntax.Mend.Certainty;
import org.masa.dsl.internal.syntax.State.Role;
import org.masa.solver.Unit;

/** Numbers, ranges and units as people write them elsewhere. */
final class NumberSlips {
    private static final Pattern CLOCK = Pattern.compile(":(\\d\\d)(?::(\\d\\d))?(?:\\h*(min|h)\\b)?(?!\\d)");
    private static final Pattern TWO_UNITS =
            Pattern.compile("(\\d{1,9})\\h*(h|min)\\h*(\\d{1,9})(?:\\h*(min|s))?(?![\\p{L}\\d_]|\\.\\d)");
    private static final Pattern MANY_DOTS = Pattern.compile("\\.{3,}");
    private static final Pattern DASH = Pattern.compile("(-{1,2}|[\u2010-\u2015\u2212\u2026~]|to)\\h*(?=\\d)");
    private static final Pattern BARE_FRACTION = Pattern.compile("\\.\\d+");
    private static final Map<String, String> SPELLINGS = Map.of(
            "ms", "ms|msecs?|millis|milliseconds?",
            "s", "s|secs?|sek|seconds?",
            "min", "mn|mins?|minutes?",
            "h", "h|hrs?|hours?",
            "mm", "mm|millimet(er|re)s?",
            "cm", "cm|centimet(er|re)s?",
            "m", "m|met(er|re)s?",
            "in", "in|inch(es)?",
            "ft", "ft|foot|feet");
    private static final Map<String, Pattern> UNITS = SPELLINGS.entrySet().stream()
            .collect(Collectors.toUnmodifiableMap(
                    Map.Entry::getKey,
                    unit -> Pattern.compile("(?i)(" + unit.getValue() + ")(?![\\p{L}\\d_])(\\.(?!\\.))?")));

    private NumberSlips() {}

    /** {@code 2,5}. After a task's time the comma is accepted, and only the digits after it do not fit. */
    static Optional<Mend> decimalComma(Cursor at) {
        boolean pastComma = at.behind(1).is(",");
        Word whole = at.behind(pastComma ? 2 : 1);
        Word comma = pastComma ? at.behind(1) : at.here();
        Word fraction = at.after(comma);
        if (!whole.isNumber()
                || whole.rewritten() != null
                || !comma.is(",")
                || !fraction.isNumber()
                || fraction.from() != whole.to() + 1) {
            return Optional.empty();
        }
        String decimal = at.textOf(whole) + "." + at.textOf(fraction);
        String joined = at.textOf(whole) + at.textOf(fraction);
        String written = Wording.cite(at.text().substring(whole.from(), fraction.to()));
        Mend mend = Mend.replacing(
                Code.DECIMAL_COMMA,
                whole.from(),
                fraction.to(),
                decimal,
                Certainty.VAGUE,
                written + " has a comma, but numbers take a decimal point");
        if (at.textOf(fraction).length() == 3) {
            String remedy = "Write " + Wording.cite(decimal) + ", or " + Wording.cite(joined)
                    + " if the comma sets off thousands.";
            return Optional.of(mend.offering(List.of(decimal, joined)).withRemedy(remedy));
        }
        if (!pastComma && at.stateBehind(2).keyword().equals("at")) {
            String pair = "(" + at.textOf(whole) + ", " + at.textOf(fraction) + ")";
            return Optional.of(mend.withRemedy(
                    "Write " + Wording.cite(decimal) + ", or " + Wording.cite(pair) + " for two coordinates."));
        }
        return Optional.of(mend);
    }

    /** {@code 1:30}, which may be minutes and seconds or hours and minutes. */
    static Optional<Mend> clockTime(Cursor at) {
        Word first = at.behind(1);
        if (!first.isNumber()
                || first.to() != at.here().from()
                || !at.textOf(first).matches("\\d{1,9}")) {
            return Optional.empty();
        }
        return at.match(CLOCK).map(clock -> {
            long small = Long.parseLong(at.textOf(first)) * 60 + Long.parseLong(clock.group(1));
            List<String> meanings;
            if (clock.group(2) != null) {
                meanings = List.of(small * 60 + Long.parseLong(clock.group(2)) + " s");
            } else if (clock.group(3) != null) {
                meanings = List.of(small + (clock.group(3).equals("h") ? " min" : " s"));
            } else {
                meanings = List.of(small + " s", small + " min");
            }
            String message = Wording.cite(at.text().substring(first.from(), clock.end()))
                    + " is written like a clock time, with a colon, but a time is one number and a unit";
            return Mend.replacing(
                            Code.CLOCK_TIME, first.from(), clock.end(), Long.toString(small), Certainty.VAGUE, message)
                    .offering(meanings);
        });
    }

    /** {@code 1 h 30 min} or {@code 1h30} */
    static Optional<Mend> twoUnits(Cursor at) {
        Word first = at.behind(at.behind(1).isNumber() ? 1 : 2);
        if (!first.isNumber()) {
            return Optional.empty();
        }
        return at.matchFrom(first, TWO_UNITS).map(time -> {
            String small =
                    Objects.requireNonNullElse(time.group(4), time.group(2).equals("h") ? "min" : "s");
            long sum = Long.parseLong(time.group(1)) * millisIn(time.group(2)) / millisIn(small)
                    + Long.parseLong(time.group(3));
            String message = Wording.cite(time.group()) + " has two parts, but a time is one number and a unit";
            return Mend.vague(Code.CLOCK_TIME, time, Long.toString(sum), message)
                    .offering(List.of(sum + " " + small));
        });
    }

    private static long millisIn(String unit) {
        return Unit.ofSymbol(unit).orElseThrow().millis();
    }

    /** {@code 4...6}, whose first two dots are accepted. */
    static Optional<Mend> threeDots(Cursor at) {
        Word dots = at.behind(1);
        if (!dots.is("..") || dots.rewritten() != null) {
            return Optional.empty();
        }
        return at.matchFrom(dots, MANY_DOTS)
                .map(many -> Mend.vague(
                        Code.RANGE_DASH,
                        many,
                        "..",
                        "a range is written with two dots, not " + Wording.cite(many.group())));
    }

    /** {@code 4-6} */
    static Optional<Mend> rangeDash(Cursor at) {
        if (!at.state().accepts("..") || !at.onOneLine(at.behind(1), at.here())) {
            return Optional.empty();
        }
        return at.match(DASH).map(dash -> {
            String low = at.text()
                    .substring(
                            at.behind(at.behind(1).isNumber() ? 1 : 2).from(),
                            at.behind(1).to());
            String high = at.textOf(Word.next(at.text(), dash.end()));
            return Mend.replacing(
                            Code.RANGE_DASH,
                            dash.start(),
                            dash.end(1),
                            "..",
                            Certainty.VAGUE,
                            "a range is written with two dots, not " + Wording.cite(dash.group(1)))
                    .withRemedy("Write " + Wording.cite(low + ".." + high) + ".");
        });
    }

    /** {@code .5} */
    static Optional<Mend> bareFraction(Cursor at) {
        if (at.behind(1).to() == at.here().from() && at.behind(1).is("..")) {
            return Optional.empty();
        }
        return at.match(BARE_FRACTION)
                .map(number -> Mend.exact(
                        Code.SYNTAX, number, "0" + number.group(), "a number needs a digit before its decimal point"));
    }

    /** {@code 30 mins} */
    static Optional<Mend> unitSpelling(Cursor at) {
        if (!at.state().expects(Role.UNIT)) {
            return Optional.empty();
        }
        return UNITS.entrySet().stream()
                .flatMap(unit -> at.match(unit.getValue()).stream()
                        .map(word -> Mend.vague(
                                Code.UNKNOWN_UNIT,
                                word,
                                unit.getKey(),
                                Wording.cite(word.group()) + " is not a unit; did you mean "
                                        + Wording.cite(unit.getKey()) + "?")))
                .findAny();
    }

    /** {@code 2 days} */
    static Optional<Mend> unknownUnit(Cursor at) {
        Word word = at.here();
        if (!at.behind(1).isNumber()
                || word.type() != InternalLineParser.RULE_ID
                || !at.onOneLine(at.behind(1), word)) {
            return Optional.empty();
        }
        String remedy = "Times take ms, s, min or h, and lengths mm, cm, m, in or ft. Counts and costs take no unit.";
        return Optional.of(new Mend(
                Code.UNKNOWN_UNIT,
                word.from(),
                word.to(),
                "",
                Certainty.GUESS,
                Wording.cite(at.textOf(word)) + " is not a unit",
                remedy,
                List.of()));
    }
}
