package org.masa.importer.internal.outcome;

import java.util.List;
import org.masa.importer.internal.option.Flag;
import org.masa.solver.Line;

/**
 * A line, and notes on every choice that was made in reading it.
 *
 * @param asProducts where columns that became agent types may well be products, the flags that read them so
 */
public record Imported(Line line, List<ImportMessage> notes, List<Flag> asProducts) {
    public Imported(Line line, List<ImportMessage> notes) {
        this(line, notes, List.of());
    }
}
