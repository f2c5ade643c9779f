package org.masa.report.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.masa.solver.PlannedTask;
import org.masa.solver.Unit;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.analysis.Hold;

/** The phrases that several formats share. */
public record Wording(Unit unit) {
    /** Returns a bare number of the line's unit. */
    public String number(long millis) {
        return Times.number(millis, unit);
    }

    /** Returns a time with its unit, never rounded to nothing. */
    public String time(long millis) {
        return Times.rounded(millis, unit);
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
            case AGENT ->
                "waits for " + (task.team().size() > 1 ? "one of its team" : "its agent") + " to finish " + other;
            case APART -> "must stay apart from " + other;
            case DISTANCE -> "waits for " + other + ", which is too near";
        };
    }

    /** Returns, for example, {@code 2 Robot, 1 Fitter}. */
    public static String agents(Map<String, Integer> counts) {
        return Words.crew(counts, "none");
    }

    /** Lists names, cutting a long list short. */
    public static String names(List<String> names) {
        return Words.list(names, "and");
    }

    /** Returns a statement without its line breaks. */
    public static String oneLine(String statement) {
        return statement.replaceAll("\\s*\\R\\s*", " ");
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
