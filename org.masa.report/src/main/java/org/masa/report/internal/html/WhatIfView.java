package org.masa.report.internal.html;

import java.util.List;
import java.util.OptionalLong;
import org.masa.report.internal.Answer;
import org.masa.report.internal.VariantWording;
import org.masa.report.internal.Wording;
import org.masa.solver.Plan;

/** The what-if table, with a bar for each variant against the cycle time of the line as it is. */
record WhatIfView(String now, List<Row> rows) {
    record Row(VariantWording wording, int colour, String tone, boolean proven, String length) {}

    static WhatIfView of(Answer answer, Palette palette) {
        List<VariantWording> variants = VariantWording.of(answer);
        long base = answer.plan().map(Plan::cycleTime).orElse(0L);
        long longest = variants.stream()
                .mapToLong(row -> row.variant().cycleTime().orElse(0))
                .reduce(base, Math::max);
        TimeAxis axis = new TimeAxis(longest, OptionalLong.empty(), answer.wording());
        return new WhatIfView(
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
