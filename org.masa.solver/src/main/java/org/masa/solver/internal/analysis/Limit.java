package org.masa.solver.internal.analysis;

import java.util.List;
import java.util.Optional;

/** What keeps a plan's cycle time from being shorter. Times are in milliseconds. */
public sealed interface Limit {
    /** A bound from the line alone that meets the cycle time. Of free tasks, it names the workplace in this plan. */
    sealed interface Proof extends Limit {
        /**
         * The proof leaves these types aside, since a count or a crew limit of 0 keeps them out, and it fails with them.
         * Where there are none, it holds for all the types of the line.
         */
        List<String> absent();
    }

    /** Tasks whose times and rules add up to the cycle time, however many agents there are. */
    record Chain(String workplace, List<String> tasks, List<String> absent) implements Proof {}

    /** Tasks that can never overlap, however many agents there are, and take {@code work} in all. */
    record CrowdedSpot(String workplace, List<String> tasks, long work, List<String> absent) implements Proof {}

    /**
     * A shorter cycle needs more agents of these types together than are available.
     *
     * @param workplace present where it is this workplace's crew limit that is too low, not the line's counts
     */
    record Shortage(Optional<String> workplace, List<String> types, long needed, long available, List<String> absent)
            implements Proof {}

    /**
     * However the tasks are assigned, a shorter cycle needs more agents of these types than exist, or than fit in.
     *
     * @param work the least that falls to them
     * @param room how many the crew limits of all workplaces together allow
     */
    record Workload(List<String> types, long work, long needed, long count, long room, List<String> absent)
            implements Proof {}

    /** Tasks that follow each other, and in a shorter cycle need more workplaces than the line has. */
    record Sequence(List<String> tasks, int needed, List<String> absent) implements Proof {}

    /** The critical chain of one plan, where nothing more is known. */
    record CriticalChain(String workplace, List<String> tasks) implements Limit {}

    /**
     * Tasks of the critical chain that a change would speed up. A replay of the plan with that change has shown it.
     *
     * @param type the busy or the faster one; none for {@link Delay#ROOM}
     * @param time for how long the tasks run; for {@link Delay#SLOWER_TYPE}, how much less they would take in all
     */
    record Observed(Delay delay, String workplace, Optional<String> type, List<String> tasks, long time, Remedy remedy)
            implements Limit {}

    /** Why tasks of a critical chain end late, and so what to change. */
    enum Delay {
        /** They queue for an agent: add some of that type. */
        BUSY_TYPE,
        /** They take turns as rivals: drop the safety distances and every {@code apart}. */
        ROOM,
        /** A type with no spare agent would be faster: add some. */
        SLOWER_TYPE
    }

    /**
     * With the change, a plan of this cycle time exists.
     *
     * @param moreAgents how many more it places
     * @param overLimit whether its crews exceed a crew limit
     */
    record Remedy(long cycleTime, int moreAgents, boolean overLimit) {}
}
