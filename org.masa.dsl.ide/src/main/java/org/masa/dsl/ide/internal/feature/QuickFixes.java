package org.masa.dsl.ide.internal.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.ide.internal.document.Snapshot;

/** Offers the diagnostics' fixes. They come from the text as it is now, never from what the client remembers. */
public final class QuickFixes {
    private QuickFixes() {}

    public static List<CodeAction> in(Snapshot snapshot, Range range, CodeActionContext context) {
        List<CodeAction> actions = new ArrayList<>();
        int from = snapshot.offset(range.getStart());
        int to = snapshot.offset(range.getEnd());
        // Some clients pass the diagnostics of the whole line, wherever in it the cursor is.
        Set<Range> named = context.getDiagnostics().stream()
                .map(problem -> problem.getRange())
                .collect(Collectors.toSet());
        for (Diagnostic diagnostic : snapshot.file().diagnostics()) {
            Diagnostic.Range place = diagnostic.range();
            if ((place.offset() <= to && from <= place.end()) || named.contains(Problems.range(snapshot, place))) {
                diagnostic.fixes().forEach(fix -> actions.add(action(snapshot, diagnostic, fix)));
            }
        }
        return actions;
    }

    private static CodeAction action(Snapshot snapshot, Diagnostic diagnostic, Diagnostic.Fix fix) {
        List<TextEdit> edits = fix.edits().stream()
                .map(edit ->
                        new TextEdit(snapshot.range(edit.offset(), edit.offset() + edit.length()), edit.replacement()))
                .toList();
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(Problems.convert(snapshot, diagnostic)));
        action.setIsPreferred(fix.equals(diagnostic.fixes().get(0)));
        action.setEdit(new WorkspaceEdit(Map.of(snapshot.uri(), edits)));
        return action;
    }
}
