package org.masa.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.masa.solver.Mix;
import org.masa.solver.Plan;
import org.masa.solver.Status;
import org.masa.solver.WhatIf;

/** Names the call to try next, where an answer taken as it stands would mislead. */
public final class Advice {
    private Advice() {}

    public static List<String> of(Answer answer, Optional<ProductLoads> products) {
        return Stream.of(
                        ExpectedTimes.caveat(answer),
                        products.flatMap(loads -> worstMix(answer, loads)),
                        answer.whatIf().flatMap(whatIf -> answer.plan().flatMap(plan -> both(answer, whatIf, plan))))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Without a takt, some product is nearly always slower than the average, and that is no fault. */
    private static Optional<String> worstMix(Answer answer, ProductLoads loads) {
        boolean late = answer.takt().isPresent()
                && answer.plan().orElseThrow().cycleTime() <= loads.target()
                && loads.replays().stream()
                        .filter(ProductLoads::isBuilt)
                        .anyMatch(replay -> replay.plan().cycleTime() > loads.target());
        return late && answer.line().mix() == Mix.AVERAGE
                ? Optional.of("The takt is met only on average; to plan for every product, try "
                        + Call.WORST_MIX.inCommand() + ".")
                : Optional.empty();
    }

    /** Where every workplace is full and every agent placed, each addition lacks the other. */
    private static Optional<String> both(Answer answer, WhatIf whatIf, Plan plan) {
        boolean nothingHelps = Stream.concat(whatIf.variants().stream(), whatIf.rows().stream())
                .allMatch(variant -> variant.status() != Status.UNKNOWN
                        && variant.cycleTime().orElse(Long.MAX_VALUE) >= plan.cycleTime());
        boolean allInUse = answer.line().types().stream()
                        .allMatch(type -> type.isTool() || plan.placed(type.name()) == type.count())
                && plan.workplaces().stream()
                        .noneMatch(workplace -> workplace.tasks().isEmpty());
        return !whatIf.rows().isEmpty() && nothingHelps && allInUse
                ? Optional.of("Neither one more agent nor one more workplace helped; try both at once "
                        + Call.COUNT.inCommand() + ".")
                : Optional.empty();
    }
}
