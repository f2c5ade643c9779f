package org.masa.bench.internal.paper;

import java.util.ArrayList;
import java.util.List;

/** The paper's Table 1 as Markdown. */
final class TableOne {
    private final List<Problem> problems;
    private final StringBuilder text = new StringBuilder();

    private TableOne(List<Problem> problems) {
        this.problems = problems;
    }

    static String of(List<Problem> problems) {
        TableOne table = new TableOne(problems);
        table.comparisons();
        return table.text.toString();
    }

    private void comparisons() {
        header(
                "**Table 1**, on " + problems.size() + " base lines. The paper's figures are in brackets.",
                List.of("Comparison", "Better", "Cycle time reduced, where better", "Same", "Failures", "Worse"));
        for (Pairing pairing : Pairing.ALL) {
            Comparison found = Comparison.of(problems, pairing.first(), pairing.second());
            List<String> cells = new ArrayList<>(List.of(
                    String.valueOf(found.better()),
                    found.reduction(),
                    String.valueOf(found.same()),
                    found.firstFailures() + ":" + found.secondFailures(),
                    String.valueOf(found.worse())));
            for (int cell = 0; cell < pairing.printed().size(); cell++) {
                cells.set(cell, cells.get(cell) + " (" + pairing.printed().get(cell) + ")");
            }
            cells.add(0, pairing.title());
            row(cells);
        }
    }

    private void header(String caption, List<String> columns) {
        text.append(caption).append("\n\n");
        row(columns);
        text.append("|---".repeat(columns.size())).append("|\n");
    }

    private void row(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
