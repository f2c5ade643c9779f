package org.masa.dsl.ide.internal.feature;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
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

    /** Returns how to make each edit, by its title. Takes only an outcome that is about this very text. */
    public static Map<String, Supplier<WorkspaceEdit>> at(
            Snapshot snapshot, Position cursor, Optional<Outcome> outcome) {
        Line line = snapshot.file().line().orElse(null);
        if (line == null) {
            return Map.of();
        }
        List<Statement> here = statementsAt(snapshot, cursor);
        Map<String, Supplier<WorkspaceEdit>> offers = new LinkedHashMap<>();
        BiConsumer<String, List<Change>> offerIfAny = (title, changes) -> {
            if (!changes.isEmpty()) {
                offers.put(title, () -> Change.asEdit(snapshot, changes));
            }
        };
        for (String workplace : declared(here, Keyword.WORKPLACE)) {
            Freeing.of(snapshot, line, workplace)
                    .ifPresent(change -> offers.put(
                            "Free the tasks of '" + workplace + "'",
                            () -> Change.asEdit(snapshot, List.of(change.get()))));
        }
        Plan plan = outcome.flatMap(found -> found.result().plan()).orElse(null);
        if (plan != null && !line.freeTasks().isEmpty()) {
            Placements placements = new Placements(snapshot, line);
            for (String task : declared(here, Keyword.TASK)) {
                Planned.find(plan, task)
                        .map(found -> found.workplace().name())
                        .ifPresent(workplace -> offerIfAny.accept(
                                "Pin '" + task + "' to '" + workplace + "'", placements.pin(task, workplace)));
            }
            if (Stream.of(Keyword.LINE, Keyword.WORKPLACE, Keyword.TASK)
                    .anyMatch(kind -> !declared(here, kind).isEmpty())) {
                offerIfAny.accept("Adopt the plan as today's", placements.adopt(plan));
            }
        }
        return offers;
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
}
