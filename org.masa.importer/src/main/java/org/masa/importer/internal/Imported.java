package org.masa.importer.internal;

import java.util.List;
import org.masa.solver.Line;

/** A line, and notes on every choice that was made in reading it. */
public record Imported(Line line, List<ImportMessage> notes) {}
