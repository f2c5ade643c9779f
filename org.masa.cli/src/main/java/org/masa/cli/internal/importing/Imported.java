package org.masa.cli.internal.importing;

import java.util.List;
import java.util.stream.Stream;
import org.masa.solver.Line;

/** A line, and notes on every choice that was made in reading it. */
public record Imported(Line line, List<Finding> notes) {
    Imported withNote(String note) {
        return new Imported(
                line,
                Stream.concat(Stream.of(Finding.general(note)), notes.stream()).toList());
    }
}
