package org.masa.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.components.ComponentOrderingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;

/**
 * Where the boxes and arrows of a diagram go, in pixels, from left to right.
 *
 * @param corners the top left of each box
 * @param routes the points of each arrow
 */
record Layout(Size size, List<Point> corners, List<List<Point>> routes) {
    record Size(int width, int height) {}

    record Point(long x, long y) {
        static Point of(double x, double y) {
            return new Point(Math.round(x), Math.round(y));
        }
    }

    private record Shape(List<Size> boxes, List<TaskGraph.Arrow> arrows, long span) {}

    /** The placement that keeps arrows short is too slow for a wider {@link TaskGraph#span}. */
    private static final int COMPACT_SPAN = 600;

    /** A search shows many plans for one line, and most edits keep its shape too. */
    private static Map.@Nullable Entry<Shape, Layout> latest;

    static synchronized Layout of(List<Size> boxes, TaskGraph graph) {
        Shape shape = new Shape(boxes, graph.arrows(), graph.span());
        if (latest == null || !latest.getKey().equals(shape)) {
            latest = Map.entry(shape, layered(shape));
        }
        return latest.getValue();
    }

    private static Layout layered(Shape shape) {
        ElkNode graph = emptyGraph(
                shape.span() <= COMPACT_SPAN
                        ? NodePlacementStrategy.NETWORK_SIMPLEX
                        : NodePlacementStrategy.BRANDES_KOEPF);
        List<ElkNode> nodes = new ArrayList<>();
        for (Size box : shape.boxes()) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(box.width(), box.height());
            nodes.add(node);
        }
        List<ElkEdge> edges = shape.arrows().stream()
                .map(arrow -> ElkGraphUtil.createSimpleEdge(nodes.get(arrow.from()), nodes.get(arrow.to())))
                .toList();
        new RecursiveGraphLayoutEngine().layout(graph, new NullElkProgressMonitor());
        return new Layout(
                new Size((int) Math.ceil(graph.getWidth()), (int) Math.ceil(graph.getHeight())),
                nodes.stream().map(node -> Point.of(node.getX(), node.getY())).toList(),
                edges.stream().map(Layout::route).toList());
    }

    private static ElkNode emptyGraph(NodePlacementStrategy placement) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT)
                .setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE)
                .setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, placement)
                .setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_COMPONENTS, ComponentOrderingStrategy.MODEL_ORDER)
                .setProperty(LayeredOptions.THOROUGHNESS, 3)
                .setProperty(LayeredOptions.ASPECT_RATIO, 1.2)
                .setProperty(LayeredOptions.SPACING_NODE_NODE, 12.0)
                .setProperty(LayeredOptions.SPACING_EDGE_NODE, 8.0)
                .setProperty(LayeredOptions.SPACING_EDGE_EDGE, 5.0)
                .setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 30.0);
        return graph;
    }

    private static List<Point> route(ElkEdge edge) {
        List<ElkEdgeSection> sections = edge.getSections();
        List<Point> points = new ArrayList<>();
        for (KVector point : ElkUtil.createVectorChain(sections.get(0))) {
            points.add(Point.of(point.x, point.y));
        }
        return points;
    }
}
