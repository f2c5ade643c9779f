package org.masa.dsl.ide.internal.document;

import org.masa.dsl.ide.internal.worker.Answer;
import org.masa.report.Report;
import org.masa.solver.Line;

/**
 * An answer, with the text that it is about. It keeps no snapshot, which would hold on to a whole parse.
 *
 * @param text as it was searched
 * @param line that text, lowered
 */
public record Outcome(String text, Line line, Answer answer) {
    public Report report() {
        if (answer instanceof Answer.Staffed staffed) {
            return Report.of(line, staffed.staffing());
        } else if (answer instanceof Answer.Compared compared) {
            return Report.of(line, compared.whatIf());
        }
        return Report.of(line, answer.asWritten().orElseThrow());
    }
}
