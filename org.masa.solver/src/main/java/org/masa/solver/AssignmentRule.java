package org.masa.solver;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.masa.solver.internal.Limits;

/** A statement about which workplaces tasks go to. Later releases may add kinds. */
public sealed interface AssignmentRule {
    /** Returns the statement that sets this rule. */
    Origin origin();

    /** Returns the names of the tasks that this rule mentions. */
    List<String> tasks();

    /** Calls the visitor's method for this kind of rule. */
    void accept(Visitor visitor);

    /** Handles every kind of rule. Implemented by Masa alone; a later release adds a method with each new kind. */
    interface Visitor {
        /** Handles a {@code together}. */
        void together(Together together);

        /** Handles a {@code separate}. */
        void separate(Separate separate);

        /** Handles a {@code require} on workplaces. */
        void distance(Distance distance);
    }

    /**
     * All these tasks are in one workplace.
     *
     * @param tasks their names; a repeated one counts once
     * @param origin the statement that sets it
     */
    record Together(List<String> tasks, Origin origin) implements AssignmentRule {
        /** Drops repeated names. */
        public Together {
            tasks = List.copyOf(new LinkedHashSet<>(tasks));
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.together(this);
        }
    }

    /**
     * No two of these tasks are in one workplace.
     *
     * @param tasks their names; a repeated one counts once
     * @param origin the statement that sets it
     */
    record Separate(List<String> tasks, Origin origin) implements AssignmentRule {
        /** Drops repeated names. */
        public Separate {
            tasks = List.copyOf(new LinkedHashSet<>(tasks));
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.separate(this);
        }
    }

    /**
     * Bounds {@code workplace(to) - workplace(from)}, which may be negative. Workplaces count from 1, empty ones too.
     *
     * @param to the task whose workplace is measured
     * @param from the task from whose workplace it is measured; without one, the number of the workplace is bounded
     * @param min the least difference, if there is one
     * @param max the greatest, if there is one
     * @param origin the statement that sets it
     */
    record Distance(String to, Optional<String> from, OptionalInt min, OptionalInt max, Origin origin)
            implements AssignmentRule {
        /** Checks the bounds. */
        public Distance {
            Checks.require(
                    min.isPresent() || max.isPresent(), "The requirement on the workplace of '%s' has no bound.", to);
            for (int bound : new int[] {min.orElse(0), max.orElse(0)}) {
                Checks.require(
                        Math.abs((long) bound) <= Limits.COUNT,
                        "A distance in workplaces is %d; the limit is %d.",
                        bound,
                        Limits.COUNT);
            }
            Checks.ordered("A distance in workplaces", min.orElse(Integer.MIN_VALUE), max.orElse(Integer.MAX_VALUE));
        }

        @Override
        public List<String> tasks() {
            return from.map(other -> List.of(to, other)).orElse(List.of(to));
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.distance(this);
        }
    }
}
