package org.masa.dsl.ide.internal.feature;

import java.util.List;
import org.eclipse.lsp4j.TextEdit;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.internal.formatting.LineFormatter;

/** Lays a document out as {@code masa format} does. */
public final class Formatting {
    private Formatting() {}

    /** Returns no edits for a text that has syntax errors or is already formatted. */
    public static List<TextEdit> edits(Snapshot snapshot) {
        String text = snapshot.text();
        return LineFormatter.format(text)
                .filter(formatted -> !formatted.equals(text))
                .map(formatted -> new TextEdit(snapshot.range(0, text.length()), formatted))
                .stream()
                .toList();
    }
}
