package org.masa.solver.internal.model;

import org.jspecify.annotations.Nullable;
import org.masa.solver.Rule;

/**
 * The point {@code to} comes at least {@code min} steps after the point {@code from}. An upper bound is a lag in the
 * other direction with a negative minimum. {@link WorkplaceModel} says how points are numbered.
 *
 * @param rule what asks for it; null for a task's own time, and for "nothing starts before 0"
 */
public record Lag(int from, int to, long min, @Nullable Rule rule) {}
