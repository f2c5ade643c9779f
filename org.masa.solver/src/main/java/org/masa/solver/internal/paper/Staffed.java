package org.masa.solver.internal.paper;

import org.masa.solver.internal.model.Crew;

/** A workplace, by its index, with a crew: what an evaluation is cached under. */
record Staffed(int workplace, Crew crew) {}
