package org.masa.report.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.masa.report.internal.Answer;
import org.masa.report.internal.MixWording;
import org.masa.report.internal.Moves;
import org.masa.report.internal.Wording;
import org.masa.report.internal.text.Terminal;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Status;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.analysis.Slack;
import org.masa.solver.internal.check.PlanChecker;

/** Recomputes the fields of a plan file that follow from the others, and names those that differ. */
public final class StaleFields {
    private static final int MOST_OF_A_KIND = 5;

    private final List<String> warnings = new ArrayList<>();
    private final JsonValue root;

    private StaleFields(JsonValue root) {
        this.root = root;
    }

    /** The plan must be the one that was read from {@code root}. */
    public static List<String> of(JsonValue root, Line line, Plan plan) {
        StaleFields stale = new StaleFields(root);
        root.field("line")
                .asText()
                .filter(name -> !JsonValue.composed(name).equals(JsonValue.composed(line.name())))
                .ifPresent(name -> stale.warnings.add(
                        "The plan was made for line '" + name + "', but this is '" + line.name() + "'."));
        stale.times(plan);
        stale.agents(line, plan);
        stale.moves(line, plan);
        stale.compare(root.field("format"), "\"format\"", BigDecimal.valueOf(PlanFormat.of(plan)));
        if (PlanChecker.check(line, plan).isEmpty()) {
            stale.mix(line);
            stale.slacks(plan, Slack.of(line.withAssignment(plan), plan));
        }
        return stale.warnings.stream().map(Terminal::safe).toList();
    }

    private void times(Plan plan) {
        BigDecimal cycleTime = seconds(plan.cycleTime());
        compare(root.field("cycleTime"), "\"cycleTime\"", cycleTime);
        bound("lowerBound", cycleTime, "cycle time");
        for (int index = 0; index < plan.workplaces().size(); index++) {
            WorkplacePlan workplace = plan.workplaces().get(index);
            JsonValue stated = root.field("workplaces").item(index).field("makespan");
            compare(stated, "\"makespan\" of workplace '" + workplace.name() + "'", seconds(workplace.makespan()));
        }
    }

    private void agents(Line line, Plan plan) {
        BigDecimal cost =
                Answer.paidFor(line, plan).stream().map(Workplace::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
        for (AgentType type : line.types()) {
            int placed = plan.placed(type.name());
            cost = cost.add(type.cost().multiply(BigDecimal.valueOf(placed)));
            if (placed >= 0 && placed <= type.count()) {
                JsonValue stated = root.field("spare").field(type.name());
                compare(stated, "\"spare\" of type '" + type.name() + "'", BigDecimal.valueOf(type.count() - placed));
            }
        }
        compare(root.field("cost"), "\"cost\"", cost);
        bound("costBound", cost, "cost");
        BigDecimal cycleTime = seconds(plan.cycleTime());
        JsonValue takt = root.field("takt");
        if (root.field("cost").isPresent()
                && takt.asNumber()
                        .filter(value -> value.compareTo(cycleTime) < 0)
                        .isPresent()) {
            warnings.add("The plan was staffed for a takt of " + takt.quoted() + " s, but takes "
                    + Wording.decimal(cycleTime) + " s.");
        }
    }

    private void moves(Line line, Plan plan) {
        Map<String, String> sources = Moves.sources(line, Optional.of(plan));
        compare(root.field("moves"), "\"moves\"", BigDecimal.valueOf(sources.size()));
        int before = warnings.size();
        for (int index = 0; index < plan.workplaces().size(); index++) {
            List<PlannedTask> tasks = plan.workplaces().get(index).tasks();
            for (int number = 0; number < tasks.size(); number++) {
                JsonValue stated = root.field("workplaces")
                        .item(index)
                        .field("tasks")
                        .item(number)
                        .field("movedFrom");
                Optional<String> source =
                        Optional.ofNullable(sources.get(tasks.get(number).name()));
                if (stated.isPresent()
                        && (source.isEmpty()
                                || !stated.asText().map(JsonValue::composed).equals(source))) {
                    warnings.add(
                            "Stale: \"movedFrom\" of task '" + tasks.get(number).name() + "' is " + stated.quoted()
                                    + source.map(from -> ", but its 'now' is '" + from + "'.")
                                            .orElse(", but it has not moved."));
                }
            }
        }
        shorten(before, "movedFrom");
    }

    /** Within its ranges, a plan may well fit another mix than the one that its status and bound speak of. */
    private void mix(Line line) {
        if (line.products().isEmpty()) {
            return;
        }
        JsonValue mix = root.field("mix");
        if (mix.isPresent() && !mix.asText().equals(Optional.of(Wording.id(line.mix())))) {
            warnings.add(
                    "The plan's \"mix\" is " + mix.quoted() + ", but it is judged" + MixWording.forMix(line) + ".");
        }
        Map<String, BigDecimal> stated = PlanReader.shares(root);
        List<String> others = line.products().stream()
                .filter(product ->
                        stated.getOrDefault(product.name(), product.share()).compareTo(product.share()) != 0)
                .map(product -> "'" + product.name() + "'")
                .toList();
        if (!others.isEmpty()) {
            warnings.add("The plan was made for another share of " + Wording.names(others) + ".");
        }
    }

    /** A bound cannot be recomputed without a search, but the plan and the status may contradict it. */
    private void bound(String field, BigDecimal reached, String measure) {
        Optional<BigDecimal> bound = root.field(field).asNumber();
        if (bound.isEmpty()) {
            return;
        }
        String stated = "\"" + field + "\" is " + root.field(field).quoted();
        String actual = "the plan's " + measure + " is " + Wording.decimal(reached) + ".";
        int order = bound.get().compareTo(reached);
        JsonValue status = root.field("status");
        String expected = Wording.id(order == 0 ? Status.OPTIMAL : Status.FEASIBLE);
        if (order > 0) {
            warnings.add("Stale: " + stated + ", but " + actual);
        } else if (status.isPresent() && !status.asText().equals(Optional.of(expected))) {
            warnings.add("Stale: \"status\" is " + status.quoted() + ", but " + stated + " and " + actual);
        }
    }

    private void slacks(Plan plan, Map<String, Map<String, Long>> slacks) {
        int before = warnings.size();
        for (int index = 0; index < plan.workplaces().size(); index++) {
            WorkplacePlan workplace = plan.workplaces().get(index);
            JsonValue stated = root.field("workplaces").item(index).field("tasks");
            Map<String, Long> slack = Objects.requireNonNull(slacks.get(workplace.name()));
            for (int number = 0; number < workplace.tasks().size(); number++) {
                PlannedTask task = workplace.tasks().get(number);
                String what = "\"slack\" of task '" + task.name() + "' in workplace '" + workplace.name() + "'";
                compare(
                        stated.item(number).field("slack"),
                        what,
                        seconds(Objects.requireNonNull(slack.get(task.name()))));
            }
        }
        shorten(before, "slack");
    }

    /** Sums up all but the first few of the warnings on one field of the tasks. */
    private void shorten(int before, String field) {
        int surplus = warnings.size() - before - MOST_OF_A_KIND;
        if (surplus > 1) {
            warnings.subList(before + MOST_OF_A_KIND, warnings.size()).clear();
            warnings.add("Stale: \"" + field + "\" of " + surplus + " more tasks.");
        }
    }

    private void compare(JsonValue stated, String what, BigDecimal actual) {
        if (stated.isPresent()
                && stated.asNumber()
                        .filter(value -> value.compareTo(actual) == 0)
                        .isEmpty()) {
            warnings.add("Stale: " + what + " is " + stated.quoted() + ", but the plan gives " + Wording.decimal(actual)
                    + ".");
        }
    }

    private static BigDecimal seconds(long millis) {
        return BigDecimal.valueOf(millis, 3);
    }
}
