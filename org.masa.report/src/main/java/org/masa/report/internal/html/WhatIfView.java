package org.masa.report.internal.html;

import java.util.List;
import java.util.OptionalLong;
import org.masa.report.internal.Answer;
import org.masa.report.internal.VariantWording;
import org.masa.report.internal.Wording;
import org.masa.solver.Plan;

/**
 * A what-if table, with a bar for each variant.
 *
 * @param heading of the column that names what is counted; empty in the table of moves
 * @param base where the cycle time lies that the variants are set against
 */
record WhatIfView(String title, String heading, String base, List<Row> rows) {
    record Row(VariantWording wording, String colour, String tone, boolean proven, String length) {}

    /** Returns the table of counts and the table of moves, as far as they have rows. */
    static List<WhatIfView> of(Answer answer, Palette palette) {
        List<WhatIfView> tables = List.of(
                of(
                        answer,
                        "One more, one fewer",
                        VariantWording.heading(answer),
                        VariantWording.of(answer),
                        answer.plan().map(Plan::cycleTime).orElse(0L),
                        palette),
                of(
                        answer,
                        "What each move brings",
                        "",
                        VariantWording.ofMoves(answer),
                        VariantWording.withoutMoves(answer).orElse(0L),
                        palette));
        return tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    }

    private static WhatIfView of(
            Answer answer, String title, String heading, List<VariantWording> variants, long base, Palette palette) {
        long longest = variants.stream()
                .mapToLong(row -> row.variant().cycleTime().orElse(0))
                .reduce(base, Math::max);
        TimeAxis axis = new TimeAxis(longest, OptionalLong.empty(), answer.wording());
        return new WhatIfView(
                title,
                heading,
                axis.at(base),
                variants.stream()
                        .map(row -> new Row(
                                row,
                                palette.colourOf(row.variant().type()),
                                Wording.id(row.tone()),
                                VariantWording.isProven(row.variant()),
                                axis.at(row.variant().cycleTime().orElse(0))))
                        .toList());
    }
}
