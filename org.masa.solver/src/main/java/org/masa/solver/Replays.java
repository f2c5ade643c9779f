package org.masa.solver;

import java.util.List;
import org.masa.solver.internal.Products;
import org.masa.solver.internal.analysis.ProductLine;
import org.masa.solver.internal.analysis.Replayer;
import org.masa.solver.internal.check.PlanChecker;
import org.masa.solver.internal.simulation.Simulator;

/** Replays a plan with other times than it was made for. Unlike {@link Masa}'s searches, this needs no native library. */
public final class Replays {
    private Replays() {}

    /**
     * Replays a plan for each product of the line, with that product's shortest times.
     *
     * @throws IllegalArgumentException if the plan breaks the line; it may be made for any mix and shares
     */
    public static List<Replay> ofProducts(Line line, Plan plan) {
        if (line.products().isEmpty()) {
            return List.of();
        }
        Line fixed = fixed(line, plan);
        Replayer replayer = new Replayer(fixed, plan);
        return productLines(fixed).stream()
                .map(replayer::replay)
                .map(Replays::checked)
                .toList();
    }

    /**
     * Replays a plan many times. In each cycle, every workplace draws a product by share, and every task a time from the
     * triangular distribution over its range, with the peak at its expected time. So the line should have its ranges,
     * also where the plan was made for fixed durations.
     *
     * @throws IllegalArgumentException if the plan breaks the line; it may be made for any mix and shares
     */
    public static Simulation simulate(Line line, Plan plan, SimulationOptions options) {
        Line fixed = withMixOf(plan, fixed(line, plan));
        List<ProductLine> built = productLines(fixed).stream()
                .filter(own -> Products.isBuilt(own.product()))
                .toList();
        return new Simulator(fixed, plan, built.isEmpty() ? List.of(ProductLine.sole(fixed)) : built, options).run();
    }

    /** Returns every way in which a plan breaks a line, but for times that depend on the mix and the shares. */
    public static List<Violation> verify(Line line, Plan plan) {
        return PlanChecker.check(line.forAnyMix(), plan);
    }

    private static Line fixed(Line line, Plan plan) {
        verify(line, plan).stream().findFirst().ifPresent(violation -> {
            throw new IllegalArgumentException("The plan does not fit the line: " + violation.message());
        });
        return line.withAssignment(plan);
    }

    /** Only the plan's own mix tells whether it counts on the shortest, the expected or the longest times. */
    private static Line withMixOf(Plan plan, Line fixed) {
        if (fixed.products().isEmpty() || PlanChecker.check(fixed, plan).isEmpty()) {
            return fixed;
        }
        Line other = fixed.withMix(fixed.mix() == Mix.WORST ? Mix.AVERAGE : Mix.WORST);
        return PlanChecker.check(other, plan).isEmpty() ? other : fixed;
    }

    private static List<ProductLine> productLines(Line fixed) {
        return fixed.products().stream()
                .map(product -> new ProductLine(product, fixed.forProduct(product.name())))
                .toList();
    }

    private static Replay checked(Replay replay) {
        if (replay.breaches().isEmpty()) {
            PlanChecker.check(replay.line(), replay.plan()).stream().findFirst().ifPresent(violation -> {
                throw new IllegalStateException("A replay failed its check: " + violation.message());
            });
        }
        return replay;
    }
}
