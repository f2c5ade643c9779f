package org.masa.solver.testing;

import java.util.List;
import java.util.Map;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceRange;

/** Judges one choice of workplaces for the free tasks, pair by pair. */
final class NaiveAssignment implements Rule.Visitor, AssignmentRule.Visitor {
    private final Line line;
    private final Map<String, Workplace> chosen;
    private boolean holds = true;

    private NaiveAssignment(Line line, Map<String, Workplace> chosen) {
        this.line = line;
        this.chosen = chosen;
    }

    static boolean isAllowed(Line line, Map<String, Workplace> workplaceOfFreeTask) {
        NaiveAssignment judge = new NaiveAssignment(line, workplaceOfFreeTask);
        line.rules().forEach(rule -> rule.accept(judge));
        line.assignmentRules().forEach(rule -> rule.accept(judge));
        long moves = line.freeTasks().stream().filter(judge::hasMoved).count();
        return judge.holds
                && line.freeTasks().stream().allMatch(judge::isOnItsOn)
                && line.maxMoves().stream().allMatch(most -> moves <= most);
    }

    private boolean hasMoved(Task task) {
        return task.now().isPresent()
                && !task.now().get().equals(chosen.get(task.name()).name());
    }

    private boolean isOnItsOn(Task task) {
        return task.on().isEmpty()
                || task.on().get().workplaces().stream().anyMatch(range -> has(range, chosen.get(task.name())));
    }

    private boolean has(WorkplaceRange range, Workplace workplace) {
        List<Workplace> row = line.workplaces().stream()
                .filter(other ->
                        other.row().isPresent() && other.row().get().name().equals(range.name()))
                .toList();
        int number = row.indexOf(workplace) + 1;
        return range.name().equals(workplace.name()) || (range.first() <= number && number <= range.last());
    }

    /** Counts from 1. */
    private int numberOf(String task) {
        Workplace workplace = chosen.containsKey(task)
                ? chosen.get(task)
                : line.workplaces().stream()
                        .filter(owner -> owner.tasks().stream().map(Task::name).anyMatch(task::equals))
                        .findFirst()
                        .orElseThrow();
        return line.workplaces().indexOf(workplace) + 1;
    }

    @Override
    public void order(Rule.Order order) {
        boolean waits = order.minWait() != 0 || order.maxWait().isPresent();
        for (int stage = 1; stage < order.stages().size(); stage++) {
            for (String before : order.stages().get(stage - 1)) {
                for (String after : order.stages().get(stage)) {
                    holds &= numberOf(before) == numberOf(after) || (!waits && numberOf(before) < numberOf(after));
                }
            }
        }
    }

    @Override
    public void require(Rule.Require require) {
        holds &= require.from().isEmpty()
                || numberOf(require.from().get().task())
                        == numberOf(require.to().task());
    }

    @Override
    public void apart(Rule.Apart apart) {
        // It speaks only of times.
    }

    @Override
    public void together(AssignmentRule.Together together) {
        for (List<String> pair : NaiveLine.sequences(together.tasks(), 2)) {
            holds &= numberOf(pair.get(0)) == numberOf(pair.get(1));
        }
    }

    @Override
    public void separate(AssignmentRule.Separate separate) {
        for (List<String> pair : NaiveLine.sequences(separate.tasks(), 2)) {
            holds &= pair.get(0).equals(pair.get(1)) || numberOf(pair.get(0)) != numberOf(pair.get(1));
        }
    }

    @Override
    public void distance(AssignmentRule.Distance distance) {
        int value =
                numberOf(distance.to()) - distance.from().map(this::numberOf).orElse(0);
        holds &=
                value >= distance.min().orElse(value) && value <= distance.max().orElse(value);
    }
}
