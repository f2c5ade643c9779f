package org.masa.report.internal.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.internal.model.Components;

/**
 * The tasks of a line and the arrows between them, as written, so perhaps with circles. Its nodes are the tasks and then
 * the gates, through which an arrow from many tasks to many passes.
 */
final class TaskGraph implements Rule.Visitor, AssignmentRule.Visitor {
    /** A task, with its workplace if it is fixed. */
    record Entry(Task task, Optional<String> workplace) {}

    /** Stands for an {@code order}, or else for a {@code require} on two tasks. */
    record Arrow(int from, int to, boolean order) {}

    private record Ends(int from, int to) {}

    private final List<Entry> tasks = new ArrayList<>();
    private final Map<Ends, Arrow> arrows = new LinkedHashMap<>();

    /** A workplace's rules are read right after its tasks, so a name that several share means the latest. */
    private final Map<String, Integer> indexes = new HashMap<>();

    private int nodeCount;

    TaskGraph(Line line) {
        nodeCount = line.freeTasks().size()
                + line.workplaces().stream()
                        .mapToInt(workplace -> workplace.tasks().size())
                        .sum();
        add(line.freeTasks(), Optional.empty());
        for (Workplace workplace : line.workplaces()) {
            add(workplace.tasks(), Optional.of(workplace.name()));
            workplace.rules().forEach(rule -> rule.accept(this));
        }
        line.rules().forEach(rule -> rule.accept(this));
        line.assignmentRules().forEach(rule -> rule.accept(this));
    }

    private void add(List<Task> more, Optional<String> workplace) {
        for (Task task : more) {
            indexes.put(task.name(), tasks.size());
            tasks.add(new Entry(task, workplace));
        }
    }

    List<Entry> tasks() {
        return tasks;
    }

    int nodeCount() {
        return nodeCount;
    }

    List<Arrow> arrows() {
        return List.copyOf(arrows.values());
    }

    /** Returns the tasks that no arrow touches. */
    List<Integer> loose() {
        boolean[] touched = new boolean[nodeCount];
        for (Arrow arrow : arrows.values()) {
            touched[arrow.from()] = true;
            touched[arrow.to()] = true;
        }
        return IntStream.range(0, tasks.size())
                .filter(task -> !touched[task])
                .boxed()
                .toList();
    }

    /** Returns the orders that lie on a circle of orders. */
    List<Arrow> circular() {
        List<Arrow> orders = arrows.values().stream().filter(Arrow::order).toList();
        int[] componentOf = new int[nodeCount];
        for (int[] component : Components.of(successors(orders))) {
            for (int node : component) {
                componentOf[node] = component[0];
            }
        }
        return orders.stream()
                .filter(arrow -> componentOf[arrow.from()] == componentOf[arrow.to()])
                .sorted(Comparator.comparingInt(Arrow::from))
                .toList();
    }

    /** Estimates how many columns all arrows cross together, which is what a layout takes its time for. */
    long span() {
        List<List<Integer>> successors = successors(arrows());
        int[] sorted = Arrays.stream(Components.of(successors))
                .flatMapToInt(Arrays::stream)
                .toArray();
        int[] columns = new int[nodeCount];
        int[] entering = new int[nodeCount];
        boolean[] placed = new boolean[nodeCount];
        for (int node : sorted) {
            placed[node] = true;
            for (int next : successors.get(node)) {
                entering[next]++;
                columns[next] = placed[next] ? columns[next] : Math.max(columns[next], columns[node] + 1);
            }
        }
        // A branch that joins late starts late.
        for (int index = nodeCount - 1; index >= 0; index--) {
            int node = sorted[index];
            if (successors.get(node).size() >= Math.max(1, entering[node])) {
                int nearest = successors.get(node).stream()
                        .mapToInt(next -> columns[next])
                        .min()
                        .orElseThrow();
                columns[node] = Math.max(columns[node], nearest - 1);
            }
        }
        return arrows.values().stream()
                .mapToLong(arrow -> Math.abs(columns[arrow.to()] - columns[arrow.from()]))
                .sum();
    }

    private List<List<Integer>> successors(List<Arrow> some) {
        List<List<Integer>> successors = new ArrayList<>();
        IntStream.range(0, nodeCount).forEach(node -> successors.add(new ArrayList<>()));
        some.forEach(arrow -> successors.get(arrow.from()).add(arrow.to()));
        return successors;
    }

    @Override
    public void order(Rule.Order order) {
        for (int stage = 1; stage < order.stages().size(); stage++) {
            List<String> earlier = order.stages().get(stage - 1);
            List<String> later = order.stages().get(stage);
            if ((long) earlier.size() * later.size() > earlier.size() + later.size()) {
                int gate = nodeCount++;
                earlier.forEach(task -> link(indexOf(task), gate, true));
                later.forEach(task -> link(gate, indexOf(task), true));
            } else {
                earlier.forEach(from -> later.forEach(to -> link(indexOf(from), indexOf(to), true)));
            }
        }
    }

    @Override
    public void require(Rule.Require require) {
        require.from()
                .ifPresent(from -> measure(
                        from.task(),
                        require.to().task(),
                        require.min().orElse(-1) < 0 && require.max().orElse(1) <= 0));
    }

    @Override
    public void distance(AssignmentRule.Distance distance) {
        distance.from()
                .ifPresent(from -> measure(
                        from,
                        distance.to(),
                        distance.min().orElse(-1) < 0 && distance.max().orElse(1) <= 0));
    }

    @Override
    public void apart(Rule.Apart apart) {
        // It has no direction, and neither have the next two.
    }

    @Override
    public void together(AssignmentRule.Together together) {}

    @Override
    public void separate(AssignmentRule.Separate separate) {}

    private void measure(String from, String to, boolean backwards) {
        if (!from.equals(to)) {
            link(indexOf(backwards ? to : from), indexOf(backwards ? from : to), false);
        }
    }

    private void link(int from, int to, boolean order) {
        arrows.merge(new Ends(from, to), new Arrow(from, to, order), (old, added) -> old.order() ? old : added);
    }

    private int indexOf(String task) {
        return Objects.requireNonNull(indexes.get(task));
    }
}
