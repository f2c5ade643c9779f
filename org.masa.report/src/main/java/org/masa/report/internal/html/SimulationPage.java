package org.masa.report.internal.html;

import com.samskivert.mustache.Template;
import java.util.List;
import org.masa.report.internal.simulation.Outlook;

/** A simulation as one page. It has a report's style and script, so either can update the other. */
public final class SimulationPage {
    private static final Template TEMPLATE = Templates.compile("simulation");

    private record View(String name, String summary, List<Page.Tile> tiles) {}

    private SimulationPage() {}

    public static String html(Outlook outlook) {
        return Templates.fill(
                TEMPLATE,
                new View(
                        outlook.line().name(),
                        outlook.summary(),
                        outlook.facts().stream().map(Page.Tile::of).toList()));
    }
}
