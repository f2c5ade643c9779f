package org.masa.solver.internal.analysis;

import java.util.List;
import java.util.Optional;

/** What keeps a plan's cycle time from being shorter. */
public sealed interface Limit {
    /** Returns whether a bound from the line alone meets the cycle time. If not, this only describes one plan. */
    boolean proven();

    /** Tasks that follow each other from the start of the cycle to its end. */
    record Chain(String workplace, List<String> tasks, boolean proven) implements Limit {}

    /** Tasks that cannot overlap, by a safety distance or an {@code apart}, and take {@code work} milliseconds in all. */
    record CrowdedSpot(String workplace, List<String> tasks, long work, boolean proven) implements Limit {}

    /**
     * A shorter cycle needs more agents of these types together than are available.
     *
     * @param workplace present where it is this workplace's crew limit that is too low, not the line's counts
     */
    record Shortage(Optional<String> workplace, List<String> types, long needed, long available) implements Limit {
        @Override
        public boolean proven() {
            return true;
        }
    }

    /** Tasks of the critical chain that a type with no spare agent would do in {@code saving} milliseconds less. */
    record FasterType(String workplace, String type, List<String> tasks, long saving) implements Limit {
        @Override
        public boolean proven() {
            return false;
        }
    }

    /** Tasks of the critical chain that queue for an agent of one type, and take {@code work} milliseconds in all. */
    record BusyType(String workplace, String type, List<String> tasks, long work) implements Limit {
        @Override
        public boolean proven() {
            return false;
        }
    }
}
