package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.ide.ScriptedEditor.get;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.masa.dsl.ide.internal.client.MasaClient;

/** A document in the scripted editor. A {@code |} in its first text is the cursor. It counts positions by itself. */
final class Buffer {
    final String uri;
    final TextDocumentIdentifier id;
    final TextDocumentService service;
    final Position cursor;
    private final ScriptedEditor editor;
    private String text;
    private int version = 1;

    Buffer(ScriptedEditor editor, String uri, String marked) {
        this.editor = editor;
        this.uri = uri;
        id = new TextDocumentIdentifier(uri);
        service = editor.server.getTextDocumentService();
        text = marked.replace("|", "");
        cursor = position(Math.max(0, marked.indexOf('|')));
        service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "masa", version, text)));
    }

    String text() {
        return text;
    }

    Position position(int offset) {
        String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
        return new Position(lines.length - 1, lines[lines.length - 1].length());
    }

    private int offset(Position position) {
        List<Integer> breaks = Pattern.compile("\r\n|\r|\n")
                .matcher(text)
                .results()
                .map(MatchResult::end)
                .toList();
        return (position.getLine() == 0 ? 0 : breaks.get(position.getLine() - 1)) + position.getCharacter();
    }

    String textOf(Range range) {
        return text.substring(offset(range.getStart()), offset(range.getEnd()));
    }

    Range whole() {
        return new Range(position(0), position(text.length()));
    }

    void replace(String old, String replacement) {
        assertThat(text).contains(old);
        int start = text.indexOf(old);
        apply(List.of(new TextEdit(new Range(position(start), position(start + old.length())), replacement)));
    }

    void apply(WorkspaceEdit edit) {
        apply(edit.getChanges().get(uri));
    }

    /** Sends the edits as one incremental change, the last first. */
    void apply(List<? extends TextEdit> edits) {
        List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
        for (int i = edits.size() - 1; i >= 0; i--) {
            Range range = edits.get(i).getRange();
            text = text.substring(0, offset(range.getStart()))
                    + edits.get(i).getNewText()
                    + text.substring(offset(range.getEnd()));
            changes.add(new TextDocumentContentChangeEvent(range, edits.get(i).getNewText()));
        }
        service.didChange(
                new DidChangeTextDocumentParams(new VersionedTextDocumentIdentifier(uri, ++version), changes));
    }

    /** Waits for the diagnostics of the current text. */
    List<Diagnostic> diagnostics() {
        return diagnostics(any -> true);
    }

    List<Diagnostic> diagnostics(Predicate<List<Diagnostic>> wanted) {
        return editor.await(
                        PublishDiagnosticsParams.class,
                        params -> params.getUri().equals(uri)
                                && Objects.equals(params.getVersion(), version)
                                && wanted.test(params.getDiagnostics()))
                .getDiagnostics();
    }

    List<CompletionItem> completions() {
        return get(service.completion(new CompletionParams(id, cursor))).getLeft();
    }

    String hover() {
        return hover(cursor);
    }

    String hover(Position position) {
        return get(service.hover(new HoverParams(id, position)))
                .getContents()
                .getRight()
                .getValue();
    }

    List<? extends CodeLens> lenses() {
        return get(service.codeLens(new CodeLensParams(id)));
    }

    List<String> lensTitles() {
        return lenses().stream().map(lens -> lens.getCommand().getTitle()).toList();
    }

    /** Returns the code actions at a place in the text. */
    List<Either<Command, CodeAction>> actions(String at, String kind) {
        assertThat(text).contains(at);
        Position position = position(text.indexOf(at));
        CodeActionContext context = new CodeActionContext(List.of(), List.of(kind));
        return get(service.codeAction(new CodeActionParams(id, new Range(position, position), context)));
    }

    /** Returns the refactorings at a place in the text, by title. */
    Map<String, WorkspaceEdit> refactorings(String at) {
        Map<String, WorkspaceEdit> edits = new LinkedHashMap<>();
        actions(at, CodeActionKind.Refactor).stream()
                .map(action -> get(service.resolveCodeAction(action.getRight())))
                .forEach(action -> edits.put(action.getTitle(), action.getEdit()));
        return edits;
    }

    List<InlayHint> hints() {
        return get(service.inlayHint(new InlayHintParams(id, whole())));
    }

    JsonObject solve() {
        return json(editor.execute("masa.solve", uri));
    }

    /** Starts a search that will not end by itself, and returns once it has a plan. */
    CompletableFuture<Object> solveAtLength() {
        int earlier = editor.heard(MasaClient.ResultParams.class).size();
        CompletableFuture<Object> reply = editor.execute("masa.solve", uri, Map.of("timeLimit", 600, "threads", 1));
        editor.await(
                MasaClient.ResultParams.class,
                result -> result.cycleTime() != null
                        && editor.heard(MasaClient.ResultParams.class).size() > earlier);
        return reply;
    }

    static JsonObject json(CompletableFuture<Object> reply) {
        return new Gson().toJsonTree(get(reply)).getAsJsonObject();
    }
}
