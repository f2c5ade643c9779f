package org.masa.report.internal.text;

import java.util.List;
import java.util.OptionalLong;
import org.masa.report.internal.Fact;
import org.masa.report.internal.simulation.Bars;
import org.masa.report.internal.simulation.Estimates;
import org.masa.report.internal.simulation.Outlook;
import org.masa.solver.Distribution;
import org.masa.solver.Simulation;
import org.masa.solver.Simulation.WorkplaceRisk;
import org.masa.solver.internal.Times;

/** A simulation as plain text: the headline, then the workplaces, tasks and rules. */
public final class SimulationText {
    private static final String HEIGHTS = " ▁▂▃▄▅▆▇█";
    private static final int MOST_BARS = 32;

    private final StringBuilder out = new StringBuilder();
    private final Outlook outlook;
    private final Estimates estimates;

    private SimulationText(Outlook outlook) {
        this.outlook = outlook;
        estimates = outlook.estimates();
    }

    public static String of(Outlook outlook) {
        SimulationText text = new SimulationText(outlook);
        text.headline();
        text.workplaces();
        text.tasks();
        text.rules();
        return text.out.toString();
    }

    private void headline() {
        out.append(Terminal.safe(outlook.line().name() + ": " + outlook.summary()))
                .append("\n\n");
        TextTable table = new TextTable("ll");
        for (Fact fact : outlook.facts()) {
            table.row(fact.label(), fact.value() + " (" + fact.note() + ")");
        }
        table.row("Simulated", outlook.basis());
        table.appendTo(out, "");
        if (!outlook.remarks().isEmpty()) {
            out.append('\n');
        }
        outlook.remarks().forEach(remark -> out.append(Terminal.safe(remark)).append('\n'));
    }

    private void workplaces() {
        List<WorkplaceRisk> used = outlook.used();
        if (used.isEmpty()) {
            return;
        }
        boolean varies = outlook.simulation().varies();
        Bars bars = Bars.of(used.stream().map(WorkplaceRisk::makespan).toList(), List.of(), outlook.takt(), MOST_BARS);
        boolean marksTakt = outlook.takt().stream().anyMatch(bars::shows);
        String scale = estimates.time((double) Math.max(0, bars.from())) + " to " + estimates.time((double) bars.to())
                + (marksTakt ? ", | takt" : "");
        TextTable table = new TextTable("lrrrrrl");
        table.row("Workplace", "Plan", "Mean", "95%", "Overruns", "Holds up", varies ? scale : "");
        for (WorkplaceRisk workplace : used) {
            table.row(
                    workplace.name(),
                    estimates.time((double) workplace.planned()),
                    estimates.time(workplace.makespan().mean()),
                    estimates.atMost(workplace.makespan().percentile(95)),
                    workplace.overrun().isPresent()
                            ? Estimates.percent(workplace.overrun().getAsDouble())
                            : "-",
                    Estimates.percent(workplace.holdsUp()),
                    varies ? chart(bars, workplace.makespan()) : "");
        }
        out.append('\n');
        table.appendTo(out, "");
        if (!outlook.unused().isEmpty()) {
            out.append("Without work: ").append(Terminal.safe(outlook.unused())).append('\n');
        }
    }

    private String chart(Bars bars, Distribution distribution) {
        double[] heights = bars.heights(distribution);
        StringBuilder chart = new StringBuilder();
        for (int bar = 0; bar < heights.length; bar++) {
            chart.append(HEIGHTS.charAt((int) Math.ceil(heights[bar] * (HEIGHTS.length() - 1))));
            chart.append(outlook.takt().equals(OptionalLong.of(bars.end(bar))) ? "|" : "");
        }
        return chart.toString();
    }

    private void tasks() {
        if (outlook.leadingTasks().isEmpty()) {
            return;
        }
        TextTable table = new TextTable("llrrr");
        table.row("Task", "Workplace", "Takes", "Deviation", "Sets the cycle");
        for (Simulation.TaskSpread task : outlook.leadingTasks()) {
            table.row(
                    task.name(),
                    task.workplace(),
                    Times.span(task.shortest(), task.longest(), outlook.line().unit()),
                    estimates.small(task.deviation()),
                    Estimates.percent(task.criticality()));
        }
        out.append("\nTasks whose spread matters most\n");
        table.appendTo(out, "  ");
    }

    private void rules() {
        if (outlook.simulation().rules().isEmpty()) {
            return;
        }
        TextTable table = new TextTable("rll");
        table.row("Broken", "Workplace", "Rule");
        for (Simulation.RuleRisk rule : outlook.simulation().rules()) {
            String place = rule.origin().line() > 0 ? "line " + rule.origin().line() + ": " : "";
            table.row(Estimates.percent(rule.broken()), rule.workplace(), place + Outlook.statement(rule.origin()));
        }
        out.append("\nRules that other times can break\n");
        table.appendTo(out, "  ");
    }
}
