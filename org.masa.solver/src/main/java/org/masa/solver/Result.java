package org.masa.solver;

import java.time.Duration;
import java.util.Optional;

/**
 * The answer to a search for the shortest cycle time.
 *
 * @param status what is known
 * @param method how it was searched
 * @param plan the best plan found, checked against the line; present when the status is optimal or feasible
 * @param lowerBound no plan has a shorter cycle time, in milliseconds; 0 when the status is infeasible
 * @param conflict present when the status is infeasible
 * @param ending why the search ended
 * @param solveTime the wall time from the line to the checked plan
 */
public record Result(
        Status status,
        Method method,
        Optional<Plan> plan,
        long lowerBound,
        Optional<Conflict> conflict,
        Ending ending,
        Duration solveTime) {}
