package org.masa.solver.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.masa.solver.AssignmentRule;
import org.masa.solver.CrewLimit;
import org.masa.solver.Rule;
import org.masa.solver.Team;
import org.masa.solver.TimePoint;
import org.masa.solver.Unit;
import org.masa.solver.WorkplaceRange;

/**
 * Spells times, crew limits and rules as a {@code .line} file does.
 *
 * @param unit what a bare time means
 * @param name spells a name
 */
public record StatementText(Unit unit, UnaryOperator<String> name) {
    private static final int MOST_DECIMALS = 3;

    public String crew(CrewLimit limit) {
        String type = limit.type().map(known -> name.apply(known) + " ").orElse("");
        return "crew " + type + limit.min() + (limit.min() == limit.max() ? "" : ".." + limit.max());
    }

    public String rule(Rule rule) {
        StringBuilder text = new StringBuilder();
        rule.accept(new Rule.Visitor() {
            @Override
            public void order(Rule.Order order) {
                List<String> stages =
                        order.stages().stream().map(StatementText.this::names).toList();
                text.append("order ").append(String.join(" -> ", stages)).append(waitOf(order));
            }

            @Override
            public void require(Rule.Require require) {
                text.append("require ").append(point(require.to()));
                require.from().ifPresent(from -> text.append(" - ").append(point(from)));
                text.append(' ').append(boundOf(require));
            }

            @Override
            public void apart(Rule.Apart apart) {
                text.append("apart ").append(names(apart.tasks()));
            }
        });
        return text.toString();
    }

    /** Returns a bare number where the line's unit gives a short exact one, else seconds. */
    public String time(long millis) {
        return isBare(millis) ? number(millis, unit) : number(millis, Unit.SECONDS) + " s";
    }

    /** Returns one time where both ends are equal. */
    public String times(long low, long high) {
        return low == high ? time(low) : range(low, high);
    }

    private String range(long low, long high) {
        return isBare(low) && isBare(high)
                ? time(low) + ".." + time(high)
                : number(low, Unit.SECONDS) + ".." + number(high, Unit.SECONDS) + " s";
    }

    private boolean isBare(long millis) {
        return BigDecimal.valueOf(millis, -MOST_DECIMALS)
                        .remainder(BigDecimal.valueOf(unit.millis()))
                        .signum()
                == 0;
    }

    private static String number(long millis, Unit unit) {
        return BigDecimal.valueOf(millis)
                .divide(BigDecimal.valueOf(unit.millis()), MOST_DECIMALS, RoundingMode.UNNECESSARY)
                .stripTrailingZeros()
                .toPlainString();
    }

    private String waitOf(Rule.Order order) {
        if (order.maxWait().isPresent()) {
            return " wait " + range(order.minWait(), order.maxWait().getAsLong());
        }
        return order.minWait() == 0 ? "" : " wait " + time(order.minWait());
    }

    private String boundOf(Rule.Require require) {
        if (require.max().isEmpty()) {
            return ">= " + time(require.min().orElseThrow());
        }
        long max = require.max().getAsLong();
        if (require.min().isEmpty()) {
            return "<= " + time(max);
        }
        long min = require.min().getAsLong();
        return min == max ? "== " + time(max) : "in " + range(min, max);
    }

    private String point(TimePoint point) {
        return (point.isEnd() ? "end(" : "start(") + name.apply(point.task()) + ")";
    }

    private String names(List<String> tasks) {
        return tasks.stream().map(name).collect(Collectors.joining(", "));
    }

    public String rule(AssignmentRule rule) {
        StringBuilder text = new StringBuilder();
        rule.accept(new AssignmentRule.Visitor() {
            @Override
            public void together(AssignmentRule.Together together) {
                text.append("together ").append(names(together.tasks()));
            }

            @Override
            public void separate(AssignmentRule.Separate separate) {
                text.append("separate ").append(names(separate.tasks()));
            }

            @Override
            public void distance(AssignmentRule.Distance distance) {
                List<String> points = distance.tasks().stream()
                        .map(task -> "workplace(" + name.apply(task) + ")")
                        .toList();
                text.append("require ")
                        .append(String.join(" - ", points))
                        .append(' ')
                        .append(boundOf(distance));
            }
        });
        return text.toString();
    }

    private static String boundOf(AssignmentRule.Distance distance) {
        if (distance.min().isEmpty() || distance.max().isEmpty()) {
            return distance.min().isEmpty()
                    ? "<= " + distance.max().orElseThrow()
                    : ">= " + distance.min().getAsInt();
        }
        int min = distance.min().getAsInt();
        return min == distance.max().getAsInt()
                ? "== " + min
                : "in " + min + ".." + distance.max().getAsInt();
    }

    /** Returns, for example, {@code on Paint, Station 2..4}. */
    public String on(List<WorkplaceRange> workplaces) {
        return "on " + workplaces.stream().map(this::workplaces).collect(Collectors.joining(", "));
    }

    /** Returns, for example, {@code Station 2..4}. */
    public String workplaces(WorkplaceRange range) {
        int last = Math.min(range.last(), Math.max(range.first(), Limits.WORKPLACES));
        return name.apply(range.name())
                + (range.isWhole() ? "" : " " + range.first() + (last == range.first() ? "" : ".." + last));
    }

    /** Returns, for example, {@code 2 Fitter + Hoist}. */
    public String team(Team team) {
        return team.members().entrySet().stream()
                .map(member -> (member.getValue() > 1 ? member.getValue() + " " : "") + name.apply(member.getKey()))
                .collect(Collectors.joining(" + "));
    }
}
