package org.masa.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a plan fares over many cycles with random times and products. Shares run from 0 to 1.
 *
 * @param cycles how many were replayed
 * @param stopped whether that is fewer than were asked for
 * @param seed of the draws
 * @param varies whether any time or product was drawn that could change a task's time
 * @param cycleTime the time of the slowest workplace
 * @param pacedCycleTime its mean in milliseconds if the line never moves on before its takt; without a takt, its mean
 * @param meetsTakt the share of cycles within the line's takt, if it has one
 * @param workplaces in the order of the line
 * @param tasks those whose time varies and that ever held up the line, by falling weight
 * @param rules those that no start can enforce, such as a pot life, by falling share of cycles that break them
 */
public record Simulation(
        long cycles,
        boolean stopped,
        long seed,
        boolean varies,
        Distribution cycleTime,
        double pacedCycleTime,
        Optional<Estimate> meetsTakt,
        List<WorkplaceRisk> workplaces,
        List<TaskSpread> tasks,
        List<RuleRisk> rules) {
    /**
     * A share of the cycles, with its sampling error.
     *
     * @param share among the cycles that were replayed
     * @param low the lower end of Wilson's 95% interval for the true share; the share itself where nothing varies
     * @param high its upper end
     */
    public record Estimate(double share, double low, double high) {}

    /**
     * How one workplace fares.
     *
     * @param name of the workplace
     * @param planned when its last task ends in the plan, in milliseconds
     * @param makespan when it ends in the cycles
     * @param overrun the share of cycles in which that is past the line's takt, if it has one
     * @param holdsUp the share of cycles in which no workplace is slower; in a tie, each counts
     */
    public record WorkplaceRisk(
            String name, long planned, Distribution makespan, OptionalDouble overrun, double holdsUp) {}

    /**
     * How much a task's varying time matters.
     *
     * @param workplace where it is done
     * @param name of the task
     * @param shortest the least time that it can take, in milliseconds; 0 if a product skips it
     * @param longest the most
     * @param deviation the standard deviation of its time over all products, in milliseconds
     * @param criticality the share of cycles in which it took time on the chain that set the cycle time
     */
    public record TaskSpread(
            String workplace, String name, long shortest, long longest, double deviation, double criticality) {
        /** Returns the deviation times the criticality. */
        public double weight() {
            return deviation * criticality;
        }
    }

    /**
     * How often a rule is broken.
     *
     * @param workplace where it holds
     * @param origin the statement that sets it
     * @param broken the share of cycles in which it is broken there
     */
    public record RuleRisk(String workplace, Origin origin, double broken) {}

    /** Copies the lists. */
    public Simulation {
        workplaces = List.copyOf(workplaces);
        tasks = List.copyOf(tasks);
        rules = List.copyOf(rules);
    }
}
