package org.masa.dsl.ide.internal.feature;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.masa.dsl.ide.internal.document.Outcome;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.edit.Change;
import org.masa.dsl.ide.internal.edit.Freeing;
import org.masa.dsl.ide.internal.edit.Placements;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.solver.Line;
import org.masa.solver.Plan;

/** The code actions that say where tasks go. */
public final class Refactorings {
    private Refactorings() {}

    /** Takes only an outcome that is about this very text. */
    public static List<CodeAction> at(Snapshot snapshot, Range range, Optional<Outcome> outcome) {
        Line line = snapshot.file().line().orElse(null);
        if (line == null) {
            return List.of();
        }
        List<Statement> here = statementsAt(snapshot, range.getStart());
        Map<String, List<Change>> offers = new LinkedHashMap<>();
        for (String workplace : declared(here, Keyword.WORKPLACE)) {
            offers.put("Free the tasks of '" + workplace + "'", Freeing.of(snapshot, line, workplace));
        }
        Plan plan = outcome.flatMap(found -> found.result().plan()).orElse(null);
        if (plan != null && !line.freeTasks().isEmpty()) {
            Placements placements = new Placements(snapshot, line);
            for (String task : declared(here, Keyword.TASK)) {
                Planned.find(plan, task)
                        .map(found -> found.workplace().name())
                        .ifPresent(workplace -> offers.put(
                                "Pin '" + task + "' to '" + workplace + "'", placements.pin(task, workplace)));
            }
            if (Stream.of(Keyword.LINE, Keyword.WORKPLACE, Keyword.TASK)
                    .anyMatch(kind -> !declared(here, kind).isEmpty())) {
                offers.put("Adopt the plan as today's", placements.adopt(plan));
            }
        }
        return offers.entrySet().stream()
                .filter(offer -> !offer.getValue().isEmpty())
                .map(offer -> action(offer.getKey(), Change.asEdit(snapshot, offer.getValue())))
                .toList();
    }

    /** Returns the statement outside the blocks that the cursor is in, or else the first on its line. */
    private static List<Statement> statementsAt(Snapshot snapshot, Position cursor) {
        int offset = snapshot.offset(cursor);
        List<Statement> onLine = snapshot.outline().statements().stream()
                .filter(statement -> snapshot.line(statement.start()) <= cursor.getLine()
                        && cursor.getLine() <= snapshot.line(statement.headEnd()))
                .toList();
        List<Statement> around = onLine.stream()
                .filter(statement -> statement.start() <= offset && offset <= statement.end())
                .toList();
        return around.isEmpty() ? onLine.stream().limit(1).toList() : around;
    }

    private static List<String> declared(List<Statement> statements, Keyword keyword) {
        return statements.stream()
                .filter(statement -> statement.keyword().equals(keyword.text()))
                .flatMap(statement -> statement.name().stream())
                .map(Word::text)
                .toList();
    }

    private static CodeAction action(String title, WorkspaceEdit edit) {
        CodeAction action = new CodeAction(title);
        action.setKind(CodeActionKind.RefactorRewrite);
        action.setEdit(edit);
        return action;
    }
}
