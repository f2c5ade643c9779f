package org.masa.solver.internal.model;

import java.util.Optional;

/**
 * What an exact search found for one workplace and one crew.
 *
 * @param bound no schedule by the crew is shorter
 */
public record ExactResult(Optional<Schedule> schedule, long bound) {}
