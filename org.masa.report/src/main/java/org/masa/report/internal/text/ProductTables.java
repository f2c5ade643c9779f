package org.masa.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.masa.report.internal.MixWording;
import org.masa.report.internal.ProductLoads;
import org.masa.report.internal.Wording;
import org.masa.solver.Line;
import org.masa.solver.Replay;

/** Each workplace's makespan for each product, as text. */
final class ProductTables {
    private static final int MOST_COLUMNS = 5;

    private ProductTables() {}

    static void appendTo(StringBuilder out, Line line, ProductLoads loads) {
        Wording words = loads.words();
        out.append("\nMakespan by product (in " + words.unit().symbol() + ", + = over the " + loads.targetName()
                + " of " + words.time(loads.target()) + ")");
        for (List<Replay> replays : loads.tables(MOST_COLUMNS)) {
            TextTable table = new TextTable("l" + "rl".repeat(replays.size()));
            table.row(row("", replays, replay -> List.of(replay.product().name(), "")));
            table.row(row("Share", replays, replay -> List.of(MixWording.percent(line, replay.product()), "")));
            List<Map<String, Long>> makespans =
                    replays.stream().map(ProductLoads::makespans).toList();
            for (String workplace : loads.workplaces()) {
                table.row(row(workplace, makespans, own -> {
                    long makespan = Objects.requireNonNull(own.get(workplace));
                    long excess = loads.excess(makespan);
                    return List.of(words.number(makespan), excess == 0 ? "" : "+" + words.number(excess));
                }));
            }
            table.appendTo(out.append('\n'), "  ");
        }
    }

    private static <T> String[] row(String heading, List<T> columns, Function<T, List<String>> cells) {
        List<String> row = new ArrayList<>(List.of(heading));
        columns.forEach(column -> row.addAll(cells.apply(column)));
        return row.toArray(String[]::new);
    }
}
