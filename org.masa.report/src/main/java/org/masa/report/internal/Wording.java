package org.masa.report.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.masa.solver.PlannedTask;
import org.masa.solver.Unit;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.analysis.Hold;

/** The phrases that several formats share. */
public record Wording(Unit unit) {
    private static final int MOST_NAMES = 8;

    /** Returns a bare number of the line's unit. */
    public String number(long millis) {
        return Times.number(millis, unit);
    }

    /** Returns a time with its unit, never rounded to nothing. */
    public String time(long millis) {
        String number = number(millis);
        return number.equals("0") ? Times.exact(millis, unit) : number + " " + unit.symbol();
    }

    /** Says what keeps a task from starting earlier. */
    public String hold(PlannedTask task, Optional<Hold> hold) {
        if (hold.isEmpty()) {
            return task.start() == 0 ? "starts with the cycle" : "could start earlier";
        }
        Hold held = hold.get();
        String other = held.task().orElse("the start of the cycle");
        return switch (held.cause()) {
            case ORDER -> "follows " + other + (held.lag() > 0 ? " after a wait of " + time(held.lag()) : "");
            case REQUIRE -> "is timed from " + other + " by a requirement";
            case LONGEST_WAIT ->
                held.lag() == 0
                        ? "must end just as " + other + " starts"
                        : "may end at most " + time(-held.lag()) + " before " + other;
            case AGENT -> "waits for its agent to finish " + other;
            case APART -> "must stay apart from " + other;
            case DISTANCE -> "waits for " + other + ", which is too near";
        };
    }

    /** Returns, for example, {@code 2 Robot, 1 Fitter}. */
    public static String agents(Map<String, Integer> counts) {
        String listed = counts.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", "));
        return listed.isEmpty() ? "none" : listed;
    }

    /** Lists names, cutting a long list short. */
    public static String names(List<String> names) {
        int shown = names.size() > MOST_NAMES ? MOST_NAMES - 2 : names.size() - 1;
        if (shown <= 0) {
            return String.join("", names);
        }
        String last = names.size() > MOST_NAMES ? (names.size() - shown) + " more" : names.get(shown);
        return String.join(", ", names.subList(0, shown)) + " and " + last;
    }

    /** Joins names with arrows, leaving out the middle of a long chain. */
    public static String chain(List<String> names) {
        if (names.size() <= MOST_NAMES + 1) {
            return String.join(" -> ", names);
        }
        int half = MOST_NAMES / 2;
        return chain(names.subList(0, half)) + " -> (" + (names.size() - MOST_NAMES) + " more) -> "
                + chain(names.subList(names.size() - half, names.size()));
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Rounds down, so that 100% means all. */
    public static String percent(long part, long whole) {
        return (whole == 0 ? 0 : (long) Math.floor(100.0 * (double) part / (double) whole)) + "%";
    }

    public static String decimal(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** Returns exact seconds, as JSON and CSV give them. */
    public static String seconds(long millis) {
        return decimal(BigDecimal.valueOf(millis, 3));
    }

    /** Returns a constant as JSON and CSS spell it, such as {@code longest-wait}. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
