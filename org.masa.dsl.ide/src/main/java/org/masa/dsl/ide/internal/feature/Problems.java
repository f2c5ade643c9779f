package org.masa.dsl.ide.internal.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.masa.dsl.ide.internal.document.Outcome;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.solver.Conflict;
import org.masa.solver.Origin;
import org.masa.solver.Result;
import org.masa.solver.internal.Words;

/** Hands on the language's diagnostics, and the solver's conflict. */
public final class Problems {
    private static final String SOURCE = "masa";
    private static final int MOST_RELATED = 20;
    private static final String MOVES = "the limit of the setting 'moves'";

    private Problems() {}

    public static PublishDiagnosticsParams of(Snapshot snapshot, Optional<Outcome> outcome) {
        List<Diagnostic> problems = new ArrayList<>();
        snapshot.file().diagnostics().forEach(diagnostic -> problems.add(convert(snapshot, diagnostic)));
        outcome.flatMap(found -> found.result().asWritten())
                .flatMap(Result::conflict)
                .ifPresent(conflict ->
                        conflict.statements().forEach(statement -> problems.add(mark(snapshot, conflict, statement))));
        return new PublishDiagnosticsParams(snapshot.uri(), problems, snapshot.version());
    }

    static Diagnostic convert(Snapshot snapshot, org.masa.dsl.Diagnostic diagnostic) {
        DiagnosticSeverity severity =
                switch (diagnostic.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case INFO -> DiagnosticSeverity.Information;
                };
        String message = diagnostic.message() + "\n" + diagnostic.remedy();
        Diagnostic problem =
                new Diagnostic(range(snapshot, diagnostic.range()), message, severity, SOURCE, diagnostic.code());
        problem.setRelatedInformation(diagnostic.related().stream()
                .map(related -> related(snapshot, range(snapshot, related.range()), related.message()))
                .toList());
        return problem;
    }

    private static Diagnostic mark(Snapshot snapshot, Conflict conflict, Origin statement) {
        int others = conflict.statements().size() - 1;
        String message = "no plan exists: " + (isInText(statement) ? "this" : MOVES) + " cannot hold"
                + (others == 0 ? "" : " together with " + Words.count(others, "other statement"));
        String remedy = others == 0 ? "Relax or remove it." : "Relax or remove one of them.";
        String doubt = conflict.minimal() ? "" : " The search ended early, so some of them may play no part.";
        Diagnostic problem = new Diagnostic(
                range(snapshot, statement),
                message + "\n" + remedy + doubt,
                DiagnosticSeverity.Error,
                SOURCE,
                "conflict");
        problem.setRelatedInformation(conflict.statements().stream()
                .filter(other -> !other.equals(statement))
                .limit(MOST_RELATED)
                .map(other -> related(
                        snapshot,
                        range(snapshot, other),
                        isInText(other) ? snapshot.excerpt(other.offset(), other.offset() + other.length()) : MOVES))
                .toList());
        return problem;
    }

    /** The limit on moves is not, and is marked at the text's start. */
    private static boolean isInText(Origin statement) {
        return statement.line() > 0;
    }

    private static DiagnosticRelatedInformation related(Snapshot snapshot, Range range, String message) {
        return new DiagnosticRelatedInformation(new Location(snapshot.uri(), range), message);
    }

    static Range range(Snapshot snapshot, org.masa.dsl.Diagnostic.Range range) {
        return snapshot.range(range.offset(), range.end());
    }

    private static Range range(Snapshot snapshot, Origin origin) {
        return snapshot.range(origin.offset(), origin.offset() + origin.length());
    }
}
