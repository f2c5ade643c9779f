package org.masa.solver;

import java.util.List;

/**
 * How one product fares under a plan that was made for the mix.
 *
 * @param product whose times these are
 * @param line the line as this product meets it: every task fixed to its workplace and with this product's times, a
 *     skipped one with none, and without the rules that lapse
 * @param plan the same agents and orders, with each task as early as can be
 * @param breaches the rules that these times cannot keep; without any, the plan is valid for that line
 */
public record Replay(Product product, Line line, Plan plan, List<Breach> breaches) {
    /**
     * A rule that a product breaks, such as a pot life.
     *
     * @param workplace where
     * @param origin the statement that sets the rule
     * @param excess by how many milliseconds, at most
     */
    public record Breach(String workplace, Origin origin, long excess) {}

    /** Copies the list. */
    public Replay {
        breaches = List.copyOf(breaches);
    }
}
