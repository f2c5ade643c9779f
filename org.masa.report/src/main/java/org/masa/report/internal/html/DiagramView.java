package org.masa.report.internal.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.masa.report.internal.Wording;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.internal.Words;

/**
 * The precedence diagram. A plan only colours and labels it, so the layout is the same for all plans of a line.
 *
 * @param size such as {@code 40 tasks}
 * @param loose names the tasks without an arrow, or is empty
 * @param circular names the tasks on a circle of orders, or is empty
 * @param drawing none if the line has no task, or is too large
 * @param tooLarge says why there is no drawing, or is empty
 */
record DiagramView(String size, String loose, String circular, List<Drawing> drawing, String tooLarge) {
    /** Beyond these, the layout takes seconds and nobody can follow it. */
    private static final int MOST_TASKS = 1_000;

    private static final int MOST_ARROWS = 2_000;
    private static final int MOST_SPAN = 15_000;
    private static final int MOST_NAMES = 60;
    private static final String IN_PARTS = " To see a part, copy its tasks and orders into a file of their own.";
    private static final Layout.Size GATE = new Layout.Size(8, 8);

    record Drawing(Layout.Size size, List<Node> nodes, List<Gate> gates, List<Path> paths, List<Key> keys) {
        boolean hasRequire() {
            return paths.stream().anyMatch(path -> !path.arrow().order());
        }
    }

    record Node(int index, TaskBoxes.Box box, Layout.Point corner, boolean loose) {}

    record Gate(int index, Layout.Point corner) {}

    record Path(TaskGraph.Arrow arrow, boolean circular, String points) {}

    /** A workplace in the legend. */
    record Key(String workplace, String colour) {}

    static DiagramView of(Line line, TaskGraph graph, Optional<Plan> plan) {
        int tasks = graph.tasks().size();
        List<Integer> loose = graph.loose();
        List<TaskGraph.Arrow> circular = graph.circular();
        String tooLarge = tooLarge(graph);
        return new DiagramView(
                Words.count(tasks, "task"),
                names(graph, loose),
                names(graph, circular.stream().map(TaskGraph.Arrow::from).toList()),
                tasks == 0 || !tooLarge.isEmpty()
                        ? List.of()
                        : List.of(draw(line, graph, plan, new HashSet<>(loose), new HashSet<>(circular))),
                tooLarge);
    }

    private static String tooLarge(TaskGraph graph) {
        int tasks = graph.tasks().size();
        int arrows = graph.arrows().size();
        String start = "This line is too large to draw: it has " + Words.count(tasks, "task") + " and "
                + Words.count(arrows, "arrow");
        if (tasks > MOST_TASKS || arrows > MOST_ARROWS) {
            return start + ", and a diagram holds " + MOST_TASKS + " and " + MOST_ARROWS + "." + IN_PARTS;
        }
        return graph.span() > MOST_SPAN
                ? start + ", many of which reach far. Orders that follow from others can be left out." + IN_PARTS
                : "";
    }

    private static String names(TaskGraph graph, List<Integer> nodes) {
        List<String> names = nodes.stream()
                .distinct()
                .filter(node -> node < graph.tasks().size())
                .map(node -> graph.tasks().get(node))
                .map(entry -> entry.task().name()
                        + entry.workplace().map(name -> " in " + name).orElse(""))
                .toList();
        return names.size() <= MOST_NAMES ? String.join(", ", names) : Wording.names(names);
    }

    private static Drawing draw(
            Line line, TaskGraph graph, Optional<Plan> plan, Set<Integer> loose, Set<TaskGraph.Arrow> circular) {
        List<TaskBoxes.Box> boxes =
                graph.tasks().stream().map(new TaskBoxes(line, plan)::of).toList();
        List<Layout.Size> sizes =
                new ArrayList<>(boxes.stream().map(TaskBoxes.Box::size).toList());
        sizes.addAll(Collections.nCopies(graph.nodeCount() - boxes.size(), GATE));
        Layout layout = Layout.of(sizes, graph);

        List<Node> nodes = new ArrayList<>();
        List<Gate> gates = new ArrayList<>();
        for (int index = 0; index < sizes.size(); index++) {
            Layout.Point corner = layout.corners().get(index);
            if (index < boxes.size()) {
                nodes.add(new Node(index, boxes.get(index), corner, loose.contains(index)));
            } else {
                gates.add(new Gate(index, corner));
            }
        }
        // The arrow keys go through the tasks in the page's order.
        nodes.sort(Comparator.comparingLong((Node node) -> node.corner().x())
                .thenComparingLong(node -> node.corner().y()));
        List<Path> paths = new ArrayList<>();
        for (TaskGraph.Arrow arrow : graph.arrows()) {
            String points = layout.routes().get(paths.size()).stream()
                    .map(point -> point.x() + "," + point.y())
                    .collect(Collectors.joining(" "));
            paths.add(new Path(arrow, circular.contains(arrow), points));
        }
        List<Key> keys = line.workplaces().stream()
                .flatMap(workplace -> boxes.stream()
                        .filter(box -> box.workplace().equals(workplace.name()))
                        .limit(1))
                .map(box -> new Key(box.workplace(), box.colour()))
                .toList();
        return new Drawing(layout.size(), nodes, gates, paths, keys);
    }
}
