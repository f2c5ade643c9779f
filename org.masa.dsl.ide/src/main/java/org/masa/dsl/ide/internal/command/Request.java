package org.masa.dsl.ide.internal.command;

import java.util.List;
import java.util.Optional;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.ide.internal.client.Refusal;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.worker.Job;
import org.masa.dsl.ide.internal.worker.Question;
import org.masa.solver.Line;
import org.masa.solver.internal.TimeText;

/**
 * A search that the user has asked for.
 *
 * @param snapshot the text as it stood at that moment
 * @param takt to staff or simulate for, as a file would write it; without one, the line's own
 */
record Request(Question question, Snapshot snapshot, Settings settings, Optional<String> takt) {
    /** Parses the text if that has not happened yet. */
    Job job() {
        Line line = lineOf(snapshot);
        return settings.job(question, line, question == Question.STAFF ? taktFor(line) : 0);
    }

    /** Refuses a text that describes no line. One whose errors only prove that no plan exists does describe one. */
    static Line lineOf(Snapshot snapshot) {
        return snapshot.file().line().orElseThrow(() -> malformed(snapshot));
    }

    private static Refusal malformed(Snapshot snapshot) {
        List<Diagnostic> errors = snapshot.file().diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                .toList();
        String advice = errors.size() == 1 ? "Fix the error first." : "Fix the " + errors.size() + " errors first.";
        return new Refusal(advice + " Line " + errors.get(0).range().line() + ": "
                + errors.get(0).message());
    }

    private long taktFor(Line line) {
        return givenTakt(line)
                .orElseGet(() -> line.takt()
                        .orElseThrow(() ->
                                new Refusal("Staffing needs a takt. Add one to the file, such as 'takt 75 min'.")));
    }

    /** Returns the takt that replaces the line's own, in milliseconds. */
    Optional<Long> givenTakt(Line line) {
        try {
            return takt.map(written -> TimeText.parse(written, line.unit()));
        } catch (IllegalArgumentException e) {
            throw new Refusal("The takt cannot be used: " + e.getMessage());
        }
    }
}
