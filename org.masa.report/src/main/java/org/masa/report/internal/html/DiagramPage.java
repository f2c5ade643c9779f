package org.masa.report.internal.html;

import com.samskivert.mustache.Template;
import java.util.List;
import java.util.Optional;
import org.masa.solver.Line;

/** The page for a line that has not been solved. It has a report's style and script, so either can update the other. */
public final class DiagramPage {
    private static final Template TEMPLATE = Templates.compile("unsolved");

    private record View(String name, String summary, List<DiagramView> diagram) {}

    private DiagramPage() {}

    public static String html(Line line) {
        DiagramView diagram = DiagramView.of(line, new TaskGraph(line), Optional.empty());
        return Templates.fill(TEMPLATE, new View(line.name(), "Precedence diagram", List.of(diagram)));
    }
}
