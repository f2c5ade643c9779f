package org.masa.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.masa.report.internal.MixWording;
import org.masa.report.internal.PlannedWorkplace;
import org.masa.report.internal.ProductLoads;
import org.masa.solver.Line;
import org.masa.solver.Replay;

/**
 * Each workplace's makespan for each product, and the switch between the products' schedules.
 *
 * @param mix the name of the mix
 * @param basis which times the plan is made for
 * @param plotted whether there is room for bars
 * @param phrases see {@link ReplayData#phrases}
 */
record ProductsView(
        String mix,
        String basis,
        String targetName,
        String target,
        String targetAt,
        boolean plotted,
        List<ProductLoads.Finding> findings,
        List<Table> tables,
        List<Choice> choices,
        String phrases) {
    private static final int MOST_PLOTS = 4;
    private static final int MOST_COLUMNS = 10;

    record Table(List<Choice> columns, List<Row> rows) {}

    record Row(String workplace, int number, List<Cell> cells) {}

    /**
     * A makespan.
     *
     * @param excess over the target, or empty
     * @param whole the length of its bar
     * @param inTime the part of that up to the target
     */
    record Cell(String makespan, String excess, boolean built, String whole, String inTime) {}

    /**
     * A product.
     *
     * @param replay see {@link ReplayData#of}
     */
    record Choice(int number, String name, String share, boolean built, boolean alarming, String replay) {}

    static ProductsView of(Line line, ProductLoads loads, List<PlannedWorkplace> workplaces, TimeAxis axis) {
        List<ProductLoads.Finding> findings = loads.findings();
        ReplayData data = new ReplayData(loads, workplaces, axis);
        List<Choice> choices = new ArrayList<>();
        for (Replay replay : loads.replays()) {
            int number = choices.size();
            choices.add(new Choice(
                    number,
                    replay.product().name(),
                    MixWording.percent(line, replay.product()),
                    ProductLoads.isBuilt(replay),
                    findings.stream().anyMatch(finding -> finding.product() == number && finding.alarming()),
                    data.of(replay)));
        }
        List<Table> tables = loads.tables(MOST_COLUMNS).stream()
                .map(replays -> new Table(
                        replays.stream()
                                .map(replay -> choices.get(loads.numberOf(replay)))
                                .toList(),
                        rows(loads, replays, workplaces, axis)))
                .toList();
        return new ProductsView(
                MixWording.name(line),
                MixWording.fact(line).orElseThrow().note(),
                loads.targetName(),
                loads.words().time(loads.target()),
                axis.shows(loads.target()) ? axis.at(loads.target()) : "",
                choices.size() <= MOST_PLOTS,
                findings,
                tables,
                choices,
                data.phrases());
    }

    boolean hasFindings() {
        return !findings.isEmpty();
    }

    private static List<Row> rows(
            ProductLoads loads, List<Replay> replays, List<PlannedWorkplace> workplaces, TimeAxis axis) {
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < workplaces.size(); index++) {
            if (workplaces.get(index).hasTasks()) {
                rows.add(new Row(workplaces.get(index).name(), index + 1, new ArrayList<>()));
            }
        }
        for (Replay replay : replays) {
            Map<String, Long> makespans = ProductLoads.makespans(replay);
            for (Row row : rows) {
                long makespan = Objects.requireNonNull(makespans.get(row.workplace()));
                long excess = loads.excess(makespan);
                row.cells()
                        .add(new Cell(
                                loads.words().number(makespan),
                                excess == 0 ? "" : loads.words().number(excess),
                                ProductLoads.isBuilt(replay),
                                axis.at(makespan),
                                axis.at(makespan - excess)));
            }
        }
        return rows;
    }
}
