package org.masa.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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
    /** Returns the variants of types, and then those of rows. */
    public static List<VariantWording> of(Answer answer) {
        return Stream.concat(counts(answer, WhatIf::variants, false), counts(answer, WhatIf::rows, true))
                .toList();
    }

    /** Returns the variants with a limit on moves. Their effect counts from the one that allows none. */
    public static List<VariantWording> ofMoves(Answer answer) {
        List<WhatIf.Variant> variants = answer.whatIf().map(WhatIf::moves).orElse(List.of());
        return variants.stream()
                .map(variant -> variant.count() == 0
                        ? of(answer, variant, "none", Optional.empty())
                        : of(answer, variant, "at most " + variant.count(), withoutMoves(answer)))
                .toList();
    }

    /** Returns the cycle time with every task where it is today. */
    public static Optional<Long> withoutMoves(Answer answer) {
        return answer.whatIf().map(WhatIf::moves).orElse(List.of()).stream()
                .filter(variant -> variant.count() == 0)
                .flatMap(variant -> variant.cycleTime().stream().boxed())
                .findFirst();
    }

    /** Returns the heading of the column that names what is varied. */
    public static String heading(Answer answer) {
        return answer.whatIf().map(WhatIf::rows).orElse(List.of()).isEmpty() ? "Type" : "Type or row";
    }

    private static Stream<VariantWording> counts(
            Answer answer, Function<WhatIf, List<WhatIf.Variant>> variants, boolean ofRows) {
        return answer.whatIf().map(variants).orElse(List.of()).stream().map(variant -> {
            boolean more = variant.count() > Answer.count(answer.line(), variant.type(), ofRows);
            String change = (more ? "one more" : "one fewer") + (ofRows ? " workplace" : "");
            VariantWording row = of(answer, variant, change, answer.plan().map(Plan::cycleTime));
            return isLuckOfTheSearch(answer, variant, more)
                    ? new VariantWording(variant, change, row.cycleTime(), "unclear", Fact.Tone.PLAIN, row.certainty())
                    : row;
        });
    }

    /** Says whether more came out slower, or fewer faster, by a margin that the bounds do not bear out. */
    private static boolean isLuckOfTheSearch(Answer answer, WhatIf.Variant variant, boolean more) {
        if (answer.plan().isEmpty() || variant.cycleTime().isEmpty()) {
            return false;
        }
        long base = answer.plan().get().cycleTime();
        long varied = variant.cycleTime().getAsLong();
        return more
                ? varied > base && variant.lowerBound() <= base
                : varied < base && answer.result().lowerBound() <= varied;
    }

    private static VariantWording of(Answer answer, WhatIf.Variant variant, String change, Optional<Long> base) {
        Wording words = answer.wording();
        String certainty = isProven(variant) ? "proven" : "not proven; at least " + words.time(variant.lowerBound());
        if (variant.cycleTime().isEmpty()) {
            return isProven(variant)
                    ? new VariantWording(variant, change, "no plan exists", "", Fact.Tone.BAD, certainty)
                    : new VariantWording(variant, change, "no plan found", "", Fact.Tone.PLAIN, certainty);
        }
        long cycleTime = variant.cycleTime().getAsLong();
        long longer = cycleTime - base.orElse(cycleTime);
        String effect = longer == 0 ? "the same" : words.time(Math.abs(longer)) + (longer > 0 ? " longer" : " shorter");
        Fact.Tone tone = longer == 0 ? Fact.Tone.PLAIN : longer > 0 ? Fact.Tone.BAD : Fact.Tone.GOOD;
        return new VariantWording(
                variant, change, words.time(cycleTime), base.isEmpty() ? "" : effect, tone, certainty);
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
