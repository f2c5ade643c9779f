package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;

/** The one place where the searches learn what the rules of a whole line mean, in time and in workplaces. */
final class BalanceCompiler implements Rule.Visitor, AssignmentRule.Visitor {
    final List<Task> tasks = new ArrayList<>();
    /** Between the points of activities, with the origin after them. */
    final List<Lag> lags = new ArrayList<>();

    final List<Spacing> spacings = new ArrayList<>();
    final List<BalanceModel.Separation> separations = new ArrayList<>();
    final RuleCompiler times;
    final int activityCount;
    private final Map<String, Integer> taskIndex = new HashMap<>();
    private final BitSet tying = new BitSet();

    BalanceCompiler(Line line, Statements statements, long step) {
        line.workplaces().forEach(workplace -> tasks.addAll(workplace.tasks()));
        tasks.addAll(line.freeTasks());
        times = new RuleCompiler(tasks.size(), step);
        // A name that several workplaces use means the latest one's task, and no rule outside them mentions it.
        times.resolveBy(taskIndex);
        int known = 0;
        for (Workplace workplace : line.workplaces()) {
            for (Task task : workplace.tasks()) {
                taskIndex.put(task.name(), known++);
            }
            workplace.rules().stream().filter(statements::has).forEach(rule -> rule.accept(times));
        }
        tying.set(0, times.lags().size());
        for (Task task : line.freeTasks()) {
            taskIndex.put(task.name(), known++);
        }
        line.rules().stream().filter(statements::has).forEach(rule -> rule.accept(this));
        line.assignmentRules().stream().filter(statements::has).forEach(rule -> rule.accept(this));
        activityCount = times.pointCount() - tasks.size() - 1;
        for (int index = 0; index < times.lags().size(); index++) {
            add(times.lags().get(index), tying.get(index));
        }
    }

    /** A gate becomes an activity of no time, which has a workplace like any other. */
    private void add(Lag lag, boolean ties) {
        Lag moved = new Lag(point(lag.from(), true), point(lag.to(), false), lag.min(), lag.rule());
        lags.add(moved);
        int from = WorkplaceModel.taskOf(moved.from());
        int to = WorkplaceModel.taskOf(moved.to());
        Origin origin = Objects.requireNonNull(lag.rule()).origin();
        if (from < activityCount && to < activityCount) {
            spacings.add(new Spacing(from, to, 0, origin));
            if (ties) {
                spacings.add(new Spacing(to, from, 0, origin));
            }
        }
    }

    private int point(int point, boolean leaves) {
        int gate = point - 2 * tasks.size() - 1;
        if (gate < 0) {
            return gate == -1 ? WorkplaceModel.start(activityCount) : point;
        }
        return leaves ? WorkplaceModel.end(tasks.size() + gate) : WorkplaceModel.start(tasks.size() + gate);
    }

    @Override
    public void order(Rule.Order order) {
        compile(order, order.minWait() > 0 || order.maxWait().isPresent());
    }

    @Override
    public void require(Rule.Require require) {
        compile(require, true);
    }

    @Override
    public void apart(Rule.Apart apart) {
        compile(apart, false);
    }

    private void compile(Rule rule, boolean ties) {
        int before = times.lags().size();
        rule.accept(times);
        tying.set(before, times.lags().size(), ties);
    }

    @Override
    public void together(AssignmentRule.Together together) {
        int[] all = indexes(together.tasks());
        for (int i = 1; i < all.length; i++) {
            spacings.add(new Spacing(all[0], all[i], 0, together.origin()));
            spacings.add(new Spacing(all[i], all[0], 0, together.origin()));
        }
    }

    @Override
    public void separate(AssignmentRule.Separate separate) {
        separations.add(new BalanceModel.Separation(indexes(separate.tasks()), separate.origin()));
    }

    @Override
    public void distance(AssignmentRule.Distance distance) {
        int[] ends = indexes(distance.tasks());
        int from = ends.length > 1 ? ends[1] : Spacing.LINE_START;
        distance.min().ifPresent(min -> spacings.add(new Spacing(from, ends[0], min, distance.origin())));
        distance.max().ifPresent(max -> spacings.add(new Spacing(ends[0], from, -max, distance.origin())));
    }

    private int[] indexes(List<String> names) {
        return names.stream()
                .mapToInt(name -> Objects.requireNonNull(taskIndex.get(name)))
                .toArray();
    }
}
