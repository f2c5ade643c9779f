package org.masa.report;

import org.masa.report.internal.csv.SimulationCsv;
import org.masa.report.internal.html.SimulationPage;
import org.masa.report.internal.json.SimulationJson;
import org.masa.report.internal.simulation.Outlook;
import org.masa.report.internal.text.SimulationText;
import org.masa.solver.Line;
import org.masa.solver.Simulation;

/** A simulation, ready to be written. Every format is to be saved as UTF-8. Immutable. */
public final class SimulationReport {
    private final Outlook outlook;

    private SimulationReport(Outlook outlook) {
        this.outlook = outlook;
    }

    /** Reports a simulation. Pass the very line that was simulated, whose takt it refers to. */
    public static SimulationReport of(Line line, Simulation simulation) {
        return new SimulationReport(new Outlook(line, simulation));
    }

    /** Returns one line, such as {@code 87.4% of cycles meet the takt of 45 s}. */
    public String summary() {
        return outlook.summary();
    }

    /** Returns the report in a format. Text and HTML give times in the line's unit, JSON and CSV in seconds. */
    public String render(Format format) {
        return switch (format) {
            case TEXT -> SimulationText.of(outlook);
            case JSON -> SimulationJson.of(outlook);
            case CSV -> SimulationCsv.of(outlook);
            case HTML -> SimulationPage.html(outlook);
        };
    }
}
