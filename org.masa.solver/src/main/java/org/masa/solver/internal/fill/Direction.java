package org.masa.solver.internal.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.Components;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Groups;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Spacing;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * A line as it is filled from one of its ends. From the far end, workplaces are counted backwards and time runs back from
 * the target, so that starts and ends trade places.
 */
final class Direction {
    final Graph graph;
    final boolean backward;
    /** By activity: those that are placed before it, or before any other of its group. */
    final int[][] needs;

    final int[][] enables;
    /** By activity: the lags that make it wait for the end of another. */
    final Lag[][] sequences;
    /** By activity: all other lags from or to it. */
    final Lag[][] ties;
    /** By activity: the spacings of 1 or more that lead to its group. */
    final Spacing[][] distances;
    /** Each activity after those that it needs. */
    final int[] order;

    Direction(Graph graph, boolean backward) {
        this.graph = graph;
        this.backward = backward;
        List<Set<Integer>> needed = new ArrayList<>();
        IntStream.range(0, graph.size).forEach(activity -> needed.add(new LinkedHashSet<>()));
        List<List<Lag>> waits = Lists.of(graph.size);
        List<List<Lag>> others = Lists.of(graph.size + 1);
        for (int activity = 0; activity < graph.size; activity++) {
            for (int i = 0; i < graph.before[activity].length; i++) {
                Lag lag = turned(new Lag(
                        WorkplaceModel.end(graph.before[activity][i]),
                        WorkplaceModel.start(activity),
                        graph.waits[activity][i],
                        null));
                waits.get(WorkplaceModel.taskOf(lag.to())).add(lag);
                needed.get(WorkplaceModel.taskOf(lag.to())).add(WorkplaceModel.taskOf(lag.from()));
            }
            for (Lag tie : graph.ties[activity]) {
                others.get(WorkplaceModel.taskOf(tie.from())).add(turned(tie));
                others.get(WorkplaceModel.taskOf(tie.to())).add(turned(tie));
            }
        }
        List<List<Spacing>> apart = Lists.of(graph.size);
        for (Spacing spacing : graph.line.spacings()) {
            int from = backward ? spacing.to() : spacing.from();
            int to = backward ? spacing.from() : spacing.to();
            if (from >= 0 && to >= 0 && graph.groups.of(from) != graph.groups.of(to)) {
                for (int member : graph.groups.members(graph.groups.of(to))) {
                    needed.get(member).add(from);
                    if (spacing.min() > 0) {
                        apart.get(member).add(new Spacing(from, member, spacing.min(), spacing.origin()));
                    }
                }
            }
        }
        List<List<Integer>> enabled = Lists.of(graph.size);
        for (int activity = 0; activity < graph.size; activity++) {
            for (int earlier : needed.get(activity)) {
                enabled.get(earlier).add(activity);
            }
        }
        needs = Lists.toArrays(needed);
        enables = Lists.toArrays(enabled);
        sequences = waits.stream().map(lags -> lags.toArray(new Lag[0])).toArray(Lag[][]::new);
        ties = others.stream().map(lags -> lags.toArray(new Lag[0])).toArray(Lag[][]::new);
        distances =
                apart.stream().map(spacings -> spacings.toArray(new Spacing[0])).toArray(Spacing[][]::new);
        order = Arrays.stream(Components.of(enabled))
                .mapToInt(component -> component[0])
                .toArray();
    }

    /** Filling in order cannot keep a task from getting too far ahead of another. */
    static boolean suits(Groups groups) {
        return IntStream.range(0, groups.count())
                .allMatch(group -> Arrays.stream(groups.leaving(group)).allMatch(spacing -> spacing.min() >= 0));
    }

    /** The index of the workplace that is filled after so many others, and the other way round. */
    int workplace(int stage) {
        return backward ? graph.line.workplaceCount() - 1 - stage : stage;
    }

    private Lag turned(Lag lag) {
        return backward ? new Lag(turned(lag.to()), turned(lag.from()), lag.min(), lag.rule()) : lag;
    }

    private int turned(int point) {
        return point == graph.line.origin() ? point : point ^ 1;
    }
}
