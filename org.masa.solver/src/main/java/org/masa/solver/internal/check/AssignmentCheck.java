package org.masa.solver.internal.check;

import static org.masa.solver.internal.check.Whereabouts.NOWHERE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Line;
import org.masa.solver.On;
import org.masa.solver.Origin;
import org.masa.solver.Row;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Violation;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceRange;

/** Tasks are in workplaces that their {@code on}, the rules outside the workplaces and the limit on moves allow. */
final class AssignmentCheck implements Rule.Visitor, AssignmentRule.Visitor {
    private final Whereabouts where;
    private final List<Violation> found;

    private AssignmentCheck(Whereabouts where, List<Violation> found) {
        this.where = where;
        this.found = found;
    }

    static void check(Line line, Whereabouts where, List<Violation> found) {
        AssignmentCheck check = new AssignmentCheck(where, found);
        check.freeTasks(line);
        for (Rule rule : line.rules()) {
            rule.accept(check);
        }
        for (AssignmentRule rule : line.assignmentRules()) {
            rule.accept(check);
        }
    }

    private void freeTasks(Line line) {
        int moves = 0;
        for (Task task : line.freeTasks()) {
            int place = where.of(task.name());
            if (place == NOWHERE) {
                continue;
            }
            Workplace workplace = line.workplaces().get(place);
            On on = task.on().orElse(null);
            if (on != null && !allows(on, workplace)) {
                add("on", "Task " + isIn(task.name()) + ", which its 'on' does not allow", on.origin());
            }
            moves += task.now().orElse(workplace.name()).equals(workplace.name()) ? 0 : 1;
        }
        int most = line.maxMoves().orElse(moves);
        if (moves > most) {
            String leave = moves == 1 ? "1 task leaves its" : moves + " tasks leave their";
            add("too-many-moves", leave + " 'now', but at most " + most + " may", Origin.NONE);
        }
    }

    private static boolean allows(On on, Workplace workplace) {
        Row row = workplace.row().orElse(null);
        for (WorkplaceRange range : on.workplaces()) {
            if (range.name().equals(workplace.name())) {
                return true;
            }
            if (row != null && range.name().equals(row.name())) {
                int number =
                        Integer.parseInt(workplace.name().substring(row.name().length() + 1));
                if (range.first() <= number && number <= range.last()) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void order(Rule.Order order) {
        if (order.minWait() > 0 || order.maxWait().isPresent()) {
            inOneWorkplace("split-wait", order.tasks(), "a wait keeps them in one workplace", order.origin());
            return;
        }
        for (int stage = 1; stage < order.stages().size(); stage++) {
            String last = order.stages().get(stage - 1).get(0);
            for (String task : order.stages().get(stage - 1)) {
                last = where.of(task) > where.of(last) ? task : last;
            }
            for (String task : placed(order.stages().get(stage))) {
                if (where.of(task) < where.of(last)) {
                    add(
                            "workplace-order",
                            "Task " + isIn(task) + ", but must follow '" + last + "', which is further on, in '"
                                    + where.nameOf(where.of(last)) + "'",
                            order.origin());
                }
            }
        }
    }

    @Override
    public void require(Rule.Require require) {
        inOneWorkplace(
                "split-require",
                require.tasks(),
                "a requirement on their times keeps them in one workplace",
                require.origin());
    }

    @Override
    public void apart(Rule.Apart apart) {
        // It holds between workplaces, and OverlapCheck judges it inside each.
    }

    @Override
    public void together(AssignmentRule.Together together) {
        inOneWorkplace("together", together.tasks(), "they must be in one workplace", together.origin());
    }

    private void inOneWorkplace(String code, List<String> tasks, String reason, Origin origin) {
        List<String> placed = placed(tasks);
        for (String task : placed) {
            if (where.of(task) != where.of(placed.get(0))) {
                add(code, "Task " + isIn(placed.get(0)) + " and " + isIn(task) + ", but " + reason, origin);
                return;
            }
        }
    }

    @Override
    public void separate(AssignmentRule.Separate separate) {
        Map<Integer, String> firstIn = new HashMap<>();
        for (String task : placed(separate.tasks())) {
            String first = firstIn.putIfAbsent(where.of(task), task);
            if (first != null) {
                add(
                        "separate",
                        "Task " + isIn(task) + ", but must be separate from '" + first + "'",
                        separate.origin());
            }
        }
    }

    @Override
    public void distance(AssignmentRule.Distance rule) {
        if (placed(rule.tasks()).size() < rule.tasks().size()) {
            return;
        }
        String from = rule.from().orElse(null);
        int value = where.of(rule.to()) + (from == null ? 1 : -where.of(from));
        int min = rule.min().orElse(value);
        int max = rule.max().orElse(value);
        if (value < min || value > max) {
            String measured = "workplace(" + rule.to() + ")" + (from == null ? "" : " - workplace(" + from + ")");
            String allowed = value < min ? "at least " + min : "at most " + max;
            add("workplace-distance", measured + " is " + value + ", but must be " + allowed, rule.origin());
        }
    }

    /** A task that is missing has been reported, and breaks no rule besides. */
    private List<String> placed(List<String> tasks) {
        List<String> placed = new ArrayList<>(tasks.size());
        for (String task : tasks) {
            if (where.of(task) != NOWHERE) {
                placed.add(task);
            }
        }
        return placed;
    }

    private String isIn(String task) {
        return "'" + task + "' is in '" + where.nameOf(where.of(task)) + "'";
    }

    private void add(String code, String fault, Origin origin) {
        found.add(new Violation(code, fault + ".", origin));
    }
}
