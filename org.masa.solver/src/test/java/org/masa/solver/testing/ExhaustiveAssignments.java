package org.masa.solver.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Line;
import org.masa.solver.On;
import org.masa.solver.Rule;
import org.masa.solver.Task;

/** Every way to give the free tasks their workplaces that the line allows, times aside. */
final class ExhaustiveAssignments implements Rule.Visitor, AssignmentRule.Visitor {
    private final Line line;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<int[]> found = new ArrayList<>();
    private final int[] freeTasksByPlace;
    private boolean broken;

    private ExhaustiveAssignments(Line line) {
        this.line = line;
        freeTasksByPlace = new int[line.workplaces().size()];
        for (int place = 0; place < freeTasksByPlace.length; place++) {
            for (Task task : line.workplaces().get(place).tasks()) {
                places.put(task.name(), place);
            }
        }
    }

    /** Each has, for each workplace, one bit for each of its free tasks. */
    static List<int[]> of(Line line) {
        ExhaustiveAssignments search = new ExhaustiveAssignments(line);
        search.assign(0, line.maxMoves().orElse(Integer.MAX_VALUE));
        return search.found;
    }

    private void assign(int index, int movesLeft) {
        if (index == line.freeTasks().size()) {
            broken = false;
            line.rules().forEach(rule -> rule.accept(this));
            line.assignmentRules().forEach(rule -> rule.accept(this));
            if (!broken) {
                found.add(freeTasksByPlace.clone());
            }
            return;
        }
        Task task = line.freeTasks().get(index);
        for (int place = 0; place < freeTasksByPlace.length; place++) {
            String name = line.workplaces().get(place).name();
            int left = movesLeft - (task.now().filter(now -> !now.equals(name)).isPresent() ? 1 : 0);
            if (left >= 0 && task.on().map(on -> names(on).contains(name)).orElse(true)) {
                places.put(task.name(), place);
                freeTasksByPlace[place] ^= 1 << index;
                assign(index + 1, left);
                freeTasksByPlace[place] ^= 1 << index;
            }
        }
    }

    private List<String> names(On on) {
        List<String> names = new ArrayList<>();
        on.workplaces().forEach(range -> {
            names.add(range.name());
            IntStream.rangeClosed(range.first(), Math.min(range.last(), freeTasksByPlace.length))
                    .forEach(number -> names.add(range.name() + "-" + number));
        });
        return names;
    }

    private IntSummaryStatistics span(List<String> tasks) {
        return tasks.stream().mapToInt(places::get).summaryStatistics();
    }

    private void keepTogether(List<String> tasks) {
        broken |= span(tasks).getMin() < span(tasks).getMax();
    }

    @Override
    public void order(Rule.Order order) {
        if (order.minWait() > 0 || order.maxWait().isPresent()) {
            keepTogether(order.tasks());
        }
        for (int stage = 1; stage < order.stages().size(); stage++) {
            broken |= span(order.stages().get(stage - 1)).getMax()
                    > span(order.stages().get(stage)).getMin();
        }
    }

    @Override
    public void require(Rule.Require require) {
        keepTogether(require.tasks());
    }

    @Override
    public void apart(Rule.Apart apart) {
        // Any workplaces will do.
    }

    @Override
    public void together(AssignmentRule.Together together) {
        keepTogether(together.tasks());
    }

    @Override
    public void separate(AssignmentRule.Separate separate) {
        broken |= separate.tasks().stream().map(places::get).distinct().count()
                < separate.tasks().size();
    }

    @Override
    public void distance(AssignmentRule.Distance distance) {
        int steps = places.get(distance.to()) - distance.from().map(places::get).orElse(-1);
        broken |= steps < distance.min().orElse(Integer.MIN_VALUE)
                || steps > distance.max().orElse(Integer.MAX_VALUE);
    }
}
