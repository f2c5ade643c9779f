package org.masa.report.internal.html;

import com.samskivert.mustache.Template;
import java.util.List;
import java.util.Locale;
import org.masa.report.internal.simulation.Bars;
import org.masa.report.internal.simulation.Estimates;
import org.masa.report.internal.simulation.Outlook;
import org.masa.solver.Simulation;
import org.masa.solver.Simulation.TaskSpread;
import org.masa.solver.Simulation.WorkplaceRisk;
import org.masa.solver.internal.Times;

/** A simulation as one page. It has a report's style and script, so either can update the other. */
public final class SimulationPage {
    private static final Template TEMPLATE = Templates.compile("simulation");
    private static final int MOST_BARS = 80;
    private static final int FEW_WORKPLACES = 6;

    /** A list of at most one item stands for a part that may be missing. */
    record View(
            String name,
            String summary,
            String badge,
            String basis,
            String unit,
            boolean hasTakt,
            List<Page.Tile> tiles,
            List<String> remarks,
            List<CycleChart> cycle,
            List<Workplaces> workplaces,
            List<TaskRow> tasks,
            List<RuleRow> rules) {
        boolean hasRemarks() {
            return !remarks.isEmpty();
        }

        boolean hasTasks() {
            return !tasks.isEmpty();
        }

        boolean hasRules() {
            return !rules.isEmpty();
        }
    }

    record Workplaces(HistogramAxis axis, List<WorkplaceRow> rows, String unused) {
        int chartHeight() {
            return rows.size() <= FEW_WORKPLACES ? 60 : 34;
        }
    }

    record WorkplaceRow(
            String name,
            HistogramAxis.Shape shape,
            String plannedAt,
            String planned,
            String mean,
            String p95,
            Share overrun,
            Share holdsUp) {}

    record TaskRow(String name, String workplace, String takes, String deviation, String criticality, String weight) {}

    record RuleRow(String workplace, String line, String text, Share broken) {}

    record Share(String text, String length, boolean any) {
        static Share of(double share) {
            return new Share(Estimates.percent(share), lengthOf(share), share > 0);
        }
    }

    private SimulationPage() {}

    public static String html(Outlook outlook) {
        Simulation simulation = outlook.simulation();
        return Templates.fill(
                TEMPLATE,
                new View(
                        outlook.line().name(),
                        outlook.summary(),
                        !simulation.varies() ? "nothing varies" : simulation.stopped() ? "stopped early" : "",
                        outlook.basis(),
                        outlook.line().unit().symbol(),
                        outlook.takt().isPresent(),
                        outlook.facts().stream().map(Page.Tile::of).toList(),
                        outlook.remarks(),
                        simulation.varies() ? List.of(CycleChart.of(outlook)) : List.of(),
                        outlook.used().isEmpty() ? List.of() : List.of(workplaces(outlook)),
                        outlook.leadingTasks().stream()
                                .map(task -> task(outlook, task))
                                .toList(),
                        simulation.rules().stream().map(SimulationPage::rule).toList()));
    }

    private static Workplaces workplaces(Outlook outlook) {
        List<WorkplaceRisk> used = outlook.used();
        HistogramAxis axis = new HistogramAxis(
                outlook,
                Bars.of(
                        used.stream().map(WorkplaceRisk::makespan).toList(),
                        used.stream().map(WorkplaceRisk::planned).toList(),
                        outlook.takt(),
                        MOST_BARS));
        List<WorkplaceRow> rows = used.stream()
                .map(workplace -> new WorkplaceRow(
                        workplace.name(),
                        axis.shape(workplace.makespan()),
                        axis.at(workplace.planned()),
                        outlook.estimates().time((double) workplace.planned()),
                        outlook.estimates().time(workplace.makespan().mean()),
                        outlook.estimates().atMost(workplace.makespan().percentile(95)),
                        Share.of(workplace.overrun().orElse(0)),
                        Share.of(workplace.holdsUp())))
                .toList();
        return new Workplaces(axis, rows, outlook.unused());
    }

    private static TaskRow task(Outlook outlook, TaskSpread task) {
        return new TaskRow(
                task.name(),
                task.workplace(),
                Times.span(task.shortest(), task.longest(), outlook.line().unit()),
                outlook.estimates().small(task.deviation()),
                Estimates.percent(task.criticality()),
                lengthOf(task.weight() / outlook.simulation().tasks().get(0).weight()));
    }

    private static RuleRow rule(Simulation.RuleRisk rule) {
        return new RuleRow(
                rule.workplace(),
                rule.origin().line() > 0 ? Integer.toString(rule.origin().line()) : "",
                Outlook.statement(rule.origin()),
                Share.of(rule.broken()));
    }

    private static String lengthOf(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
