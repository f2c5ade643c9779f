package org.masa.report.internal.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.masa.report.internal.simulation.Estimates;
import org.masa.report.internal.simulation.Outlook;
import org.masa.solver.Distribution;
import org.masa.solver.Simulation;

/** A simulation as one table: a row for the line, then one for each workplace, task and rule. */
public final class SimulationCsv {
    private enum Column {
        KIND("kind"),
        WORKPLACE("workplace"),
        NAME("name"),
        PLANNED("planned (s)"),
        MEAN("mean (s)"),
        SHORTEST("shortest (s)"),
        P5("p5 (s)"),
        P25("p25 (s)"),
        P50("p50 (s)"),
        P75("p75 (s)"),
        P95("p95 (s)"),
        P99("p99 (s)"),
        LONGEST("longest (s)"),
        OVERRUN("overrun"),
        HOLDS_UP("holds up"),
        DEVIATION("deviation (s)"),
        BROKEN("broken"),
        CYCLES("cycles"),
        TAKT("takt (s)"),
        MEETS("meets takt"),
        MEETS_LOW("meets takt low"),
        MEETS_HIGH("meets takt high"),
        PER_HOUR("products per hour"),
        UNPACED("products per hour unpaced");

        private final String header;

        Column(String header) {
            this.header = header;
        }
    }

    private final List<Map<Column, String>> rows = new ArrayList<>();

    private SimulationCsv() {}

    public static String of(Outlook outlook) {
        SimulationCsv table = new SimulationCsv();
        table.line(outlook);
        outlook.simulation().workplaces().forEach(table::workplace);
        outlook.simulation().tasks().forEach(table::task);
        for (Simulation.RuleRisk rule : outlook.simulation().rules()) {
            table.row("rule", rule.workplace(), Outlook.statement(rule.origin()));
            table.number(Column.BROKEN, rule.broken());
        }
        return table.written();
    }

    private void line(Outlook outlook) {
        Simulation simulation = outlook.simulation();
        row("line", "", outlook.line().name());
        distribution(outlook.planned(), simulation.cycleTime());
        number(Column.CYCLES, (double) simulation.cycles());
        outlook.takt().ifPresent(takt -> time(Column.TAKT, (double) takt));
        simulation.meetsTakt().ifPresent(meets -> {
            number(Column.MEETS, meets.share());
            number(Column.MEETS_LOW, meets.low());
            number(Column.MEETS_HIGH, meets.high());
        });
        Outlook.perHour(simulation.pacedCycleTime()).ifPresent(rate -> number(Column.PER_HOUR, rate));
        Outlook.perHour(simulation.cycleTime().mean()).ifPresent(rate -> number(Column.UNPACED, rate));
    }

    private void workplace(Simulation.WorkplaceRisk workplace) {
        row("workplace", workplace.name(), workplace.name());
        distribution(workplace.planned(), workplace.makespan());
        workplace.overrun().ifPresent(share -> number(Column.OVERRUN, share));
        number(Column.HOLDS_UP, workplace.holdsUp());
    }

    private void task(Simulation.TaskSpread task) {
        row("task", task.workplace(), task.name());
        time(Column.SHORTEST, (double) task.shortest());
        time(Column.LONGEST, (double) task.longest());
        time(Column.DEVIATION, task.deviation());
        number(Column.HOLDS_UP, task.criticality());
    }

    private void distribution(long planned, Distribution distribution) {
        time(Column.PLANNED, (double) planned);
        time(Column.MEAN, distribution.mean());
        time(Column.SHORTEST, (double) distribution.shortest());
        Map.of(Column.P5, 5, Column.P25, 25, Column.P50, 50, Column.P75, 75, Column.P95, 95, Column.P99, 99)
                .forEach((column, percent) -> time(column, (double) distribution.percentile(percent)));
        time(Column.LONGEST, (double) distribution.longest());
    }

    private void row(String kind, String workplace, String name) {
        rows.add(new EnumMap<>(Map.of(
                Column.KIND, kind, Column.WORKPLACE, CsvReport.text(workplace), Column.NAME, CsvReport.text(name))));
    }

    private void time(Column column, double millis) {
        rows.get(rows.size() - 1).put(column, Estimates.seconds(millis));
    }

    private void number(Column column, double number) {
        rows.get(rows.size() - 1).put(column, Estimates.plain(number));
    }

    private String written() {
        StringBuilder out = new StringBuilder(CsvReport.BYTE_ORDER_MARK);
        try (CSVPrinter csv = new CSVPrinter(out, CSVFormat.EXCEL)) {
            csv.printRecord(Arrays.stream(Column.values()).map(column -> column.header));
            for (Map<Column, String> row : rows) {
                csv.printRecord(Arrays.stream(Column.values()).map(column -> row.getOrDefault(column, "")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }
}
