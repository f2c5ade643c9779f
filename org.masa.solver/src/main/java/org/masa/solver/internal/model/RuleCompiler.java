package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.masa.solver.Rule;

/** The one place where the searches learn what a rule means: lags, in a number linear in its text, and aparts. */
final class RuleCompiler implements Rule.Visitor {
    private Map<String, Integer> taskIndex = Map.of();
    private final long step;
    private final int origin;
    private final List<Lag> lags = new ArrayList<>();
    private final List<Rule.Apart> aparts = new ArrayList<>();
    private final List<int[]> apartTasks = new ArrayList<>();
    private int pointCount;

    RuleCompiler(int taskCount, long step) {
        this.step = step;
        this.origin = 2 * taskCount;
        this.pointCount = origin + 1;
    }

    /** Gives the tasks that the next rules name. */
    void resolveBy(Map<String, Integer> indexes) {
        taskIndex = indexes;
    }

    /** For each of the {@link #aparts}, its tasks. */
    List<int[]> apartTasks() {
        return apartTasks;
    }

    List<Rule.Apart> aparts() {
        return aparts;
    }

    List<Lag> lags() {
        return lags;
    }

    int pointCount() {
        return pointCount;
    }

    @Override
    public void apart(Rule.Apart apart) {
        aparts.add(apart);
        int[] tasks = points(apart.tasks(), false);
        for (int i = 0; i < tasks.length; i++) {
            tasks[i] = WorkplaceModel.taskOf(tasks[i]);
        }
        apartTasks.add(tasks);
    }

    @Override
    public void order(Rule.Order order) {
        for (int arrow = 1; arrow < order.stages().size(); arrow++) {
            int[] ends = points(order.stages().get(arrow - 1), true);
            int[] starts = points(order.stages().get(arrow), false);
            connect(ends, starts, order.minWait(), order);
            if (order.maxWait().isPresent()) {
                connect(starts, ends, -order.maxWait().getAsLong(), order);
            }
        }
    }

    @Override
    public void require(Rule.Require require) {
        int to = point(require.to().task(), require.to().isEnd());
        int from = require.from().isPresent()
                ? point(require.from().get().task(), require.from().get().isEnd())
                : origin;
        if (require.min().isPresent()) {
            lags.add(new Lag(from, to, require.min().getAsLong() / step, require));
        }
        if (require.max().isPresent()) {
            lags.add(new Lag(to, from, -require.max().getAsLong() / step, require));
        }
    }

    /** Many points on both sides meet in a gate, which stands for the latest of the sources. */
    private void connect(int[] sources, int[] targets, long millis, Rule rule) {
        if ((long) sources.length * targets.length > 2L * (sources.length + targets.length)) {
            int[] gate = {pointCount++};
            connect(sources, gate, 0, rule);
            connect(gate, targets, millis, rule);
            return;
        }
        for (int source : sources) {
            for (int target : targets) {
                lags.add(new Lag(source, target, millis / step, rule));
            }
        }
    }

    private int[] points(List<String> tasks, boolean isEnd) {
        int[] points = new int[tasks.size()];
        for (int i = 0; i < points.length; i++) {
            points[i] = point(tasks.get(i), isEnd);
        }
        return points;
    }

    private int point(String name, boolean isEnd) {
        int task = Objects.requireNonNull(taskIndex.get(name));
        return isEnd ? WorkplaceModel.end(task) : WorkplaceModel.start(task);
    }
}
