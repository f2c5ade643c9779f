package org.masa.report.internal;

import java.util.List;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.Row;
import org.masa.solver.Status;
import org.masa.solver.WhatIf;

/**
 * One row of a what-if table.
 *
 * @param change such as {@code one more}
 * @param effect the difference from the line as it is; empty where either has no plan
 */
public record VariantWording(
        WhatIf.Variant variant, String change, String cycleTime, String effect, Fact.Tone tone, String certainty) {
    public static List<VariantWording> of(Answer answer) {
        return answer.whatIf().stream()
                .flatMap(whatIf -> whatIf.variants().stream())
                .map(variant -> of(answer, variant))
                .toList();
    }

    private static VariantWording of(Answer answer, WhatIf.Variant variant) {
        Wording words = answer.wording();
        String change = changeOf(answer.line(), variant) > 0 ? "one more" : "one fewer";
        String certainty = isProven(variant) ? "proven" : "not proven; at least " + words.time(variant.lowerBound());
        if (variant.cycleTime().isEmpty()) {
            return isProven(variant)
                    ? new VariantWording(variant, change, "no plan exists", "", Fact.Tone.BAD, certainty)
                    : new VariantWording(variant, change, "no plan found", "", Fact.Tone.PLAIN, certainty);
        }
        long cycleTime = variant.cycleTime().getAsLong();
        long longer = cycleTime - answer.plan().map(Plan::cycleTime).orElse(cycleTime);
        String effect = longer == 0 ? "the same" : words.time(Math.abs(longer)) + (longer > 0 ? " longer" : " shorter");
        Fact.Tone tone = longer == 0 ? Fact.Tone.PLAIN : longer > 0 ? Fact.Tone.BAD : Fact.Tone.GOOD;
        return new VariantWording(
                variant, change, words.time(cycleTime), answer.plan().isEmpty() ? "" : effect, tone, certainty);
    }

    /** Returns 1 or -1. */
    public static int changeOf(Line line, WhatIf.Variant variant) {
        return variant.count()
                - line.types().stream()
                        .filter(type -> type.name().equals(variant.type()))
                        .mapToInt(AgentType::count)
                        .sum();
    }

    /** As {@link #changeOf}, for a row of workplaces, which may share its name with a type. */
    public static int changeOfRow(Line line, WhatIf.Variant variant) {
        return variant.count()
                - line.rows().stream()
                        .filter(row -> row.name().equals(variant.type()))
                        .mapToInt(Row::count)
                        .sum();
    }

    public static boolean isProven(WhatIf.Variant variant) {
        return variant.status() == Status.OPTIMAL || variant.status() == Status.INFEASIBLE;
    }
}
