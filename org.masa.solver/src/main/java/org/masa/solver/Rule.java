package org.masa.solver;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A statement that relates tasks in time. Outside the workplaces, it also bears on where they go: see {@link
 * Line#rules}. Later releases may add kinds. */
public sealed interface Rule {
    /** Returns the statement that sets this rule. */
    Origin origin();

    /** Returns the names of the tasks that this rule mentions. */
    List<String> tasks();

    /** Calls the visitor's method for this kind of rule. */
    void accept(Visitor visitor);

    /** Handles every kind of rule. Implemented by Masa alone; a later release adds a method with each new kind. */
    interface Visitor {
        /** Handles an {@code order}. */
        void order(Order order);

        /** Handles a {@code require}. */
        void require(Require require);

        /** Handles an {@code apart}. */
        void apart(Apart apart);
    }

    /**
     * Each task of a stage ends before each task of the next stage starts.
     *
     * @param stages at least two, none empty
     * @param minWait the least gap from such an end to such a start, in milliseconds
     * @param maxWait the greatest gap, if there is one
     * @param origin the statement that sets it
     */
    record Order(List<List<String>> stages, long minWait, OptionalLong maxWait, Origin origin) implements Rule {
        /** Checks the stages and the wait. */
        public Order {
            stages = stages.stream().map(List::copyOf).toList();
            Checks.require(
                    stages.size() >= 2 && stages.stream().noneMatch(List::isEmpty),
                    "An order needs at least two stages with a task in each, but has %s.",
                    stages);
            Checks.time("A wait", minWait);
            if (maxWait.isPresent()) {
                Checks.time("A wait", maxWait.getAsLong());
                Checks.ordered("A wait", minWait, maxWait.getAsLong());
            }
        }

        @Override
        public List<String> tasks() {
            return stages.stream().flatMap(List::stream).toList();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.order(this);
        }
    }

    /**
     * Bounds the time {@code to - from}, which may be negative.
     *
     * @param to the point that is measured
     * @param from the point that it is measured from; without one, the start of the cycle
     * @param min the least difference in milliseconds, if there is one
     * @param max the greatest, if there is one
     * @param origin the statement that sets it
     */
    record Require(TimePoint to, Optional<TimePoint> from, OptionalLong min, OptionalLong max, Origin origin)
            implements Rule {
        /** Checks the bounds. */
        public Require {
            Checks.require(min.isPresent() || max.isPresent(), "The requirement on '%s' has no bound.", to.task());
            Checks.signedTime("A required time", min.orElse(0));
            Checks.signedTime("A required time", max.orElse(0));
            Checks.ordered("A required time", min.orElse(Long.MIN_VALUE), max.orElse(Long.MAX_VALUE));
        }

        @Override
        public List<String> tasks() {
            return from.map(point -> List.of(to.task(), point.task())).orElse(List.of(to.task()));
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.require(this);
        }
    }

    /**
     * No two of these tasks overlap in time.
     *
     * @param tasks their names; a repeated one counts once
     * @param origin the statement that sets it
     */
    record Apart(List<String> tasks, Origin origin) implements Rule {
        /** Drops repeated names. */
        public Apart {
            tasks = List.copyOf(new LinkedHashSet<>(tasks));
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.apart(this);
        }
    }
}
