package org.masa.dsl.ide.internal.document;

import org.masa.dsl.ide.internal.worker.SearchResult;
import org.masa.report.Report;
import org.masa.solver.Line;

/**
 * A search's result, with the text that it is about. It keeps no snapshot, which would hold on to a whole parse.
 *
 * @param text as it was searched
 * @param line that text, lowered
 */
public record Outcome(String text, Line line, SearchResult result) {
    public Report report() {
        return result.report(line);
    }
}
