package org.masa.solver.internal.search;

import java.util.Optional;
import java.util.function.Consumer;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Solution;

/** The best solution and the best bound of a search. Safe to share between threads. */
public final class Incumbent {
    private final Objective objective;
    private final Consumer<Standing> listener;
    private volatile Standing standing = new Standing("starting", Optional.empty(), Long.MAX_VALUE, 0);
    private boolean closed;

    public Incumbent(Objective objective, Consumer<Standing> listener) {
        this.objective = objective;
        this.listener = listener;
    }

    public Objective objective() {
        return objective;
    }

    public Standing standing() {
        return standing;
    }

    public synchronized void enterPhase(String phase) {
        if (!phase.equals(standing.phase())) {
            publish(new Standing(phase, standing.best(), standing.value(), standing.bound()));
        }
    }

    /** Keeps the solution if it is better than the best, or as good with fewer agents. Returns whether it is better. */
    public synchronized boolean offer(Solution solution) {
        long value = objective.valueOf(solution);
        boolean leaner = value == standing.value()
                && standing.best().isPresent()
                && agents(solution) < agents(standing.best().get());
        boolean better = value < standing.value();
        if (better || leaner) {
            publish(new Standing(standing.phase(), Optional.of(solution), value, standing.bound()));
        }
        return better;
    }

    /** Keeps the solution if it is no worse than the best: the caller has other reasons to like it. */
    public synchronized void prefer(Solution solution) {
        long value = objective.valueOf(solution);
        if (value <= standing.value()) {
            publish(new Standing(standing.phase(), Optional.of(solution), value, standing.bound()));
        }
    }

    /** Records a proof that no solution has a lower value. Past the objective's ceiling, there is none at all. */
    public synchronized void raiseBound(long bound) {
        if (bound > standing.bound()) {
            long proven = bound > objective.ceiling() ? Long.MAX_VALUE : bound;
            publish(new Standing(standing.phase(), standing.best(), standing.value(), proven));
        }
    }

    /** Records a proof that no solution has a shorter cycle time. */
    public void raiseCycleTimeBound(long bound) {
        if (objective instanceof Objective.CycleTime) {
            raiseBound(bound);
        } else if (bound > objective.goal(0).cycleTime()) {
            raiseBound(Long.MAX_VALUE);
        }
    }

    /** Ignores all that comes later, from a thread that outlives its search. */
    public synchronized Standing close() {
        closed = true;
        return standing;
    }

    private void publish(Standing next) {
        if (next.bound() > next.value()) {
            throw new IllegalStateException("The bound " + next.bound() + " exceeds a solution of " + next.value());
        }
        if (!closed) {
            standing = next;
            listener.accept(next);
        }
    }

    private static long agents(Solution solution) {
        long agents = 0;
        for (Crew crew : solution.crews()) {
            agents += crew.size();
        }
        return agents;
    }
}
