package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.ide.ScriptedEditor.get;

import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
    private final ScriptedEditor editor = ScriptedEditor.shared();

    private static Diagnostic onlyError(Buffer buffer) {
        List<Diagnostic> errors = buffer.diagnostics().stream()
                .filter(diagnostic -> diagnostic.getSeverity() == DiagnosticSeverity.Error)
                .toList();
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    private static List<CodeAction> fixes(Buffer buffer, CodeActionContext context) {
        return get(buffer.service.codeAction(
                        new CodeActionParams(buffer.id, onlyError(buffer).getRange(), context)))
                .stream()
                .map(Either::getRight)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "untitled:Untitled-A",
                "file:///no/such/folder/a.line",
                "file:///Gr%C3%B6%C3%9Fe/%E7%B7%9A%20%231+.line",
                "file:///Größe/線 100%.line",
                "file:///c%3A/Lines/a.line",
                "git:/repo/a.line?%7B%22ref%22%3A%22HEAD%22%7D"
            })
    void checksADocumentAtAnyUri(String uri) {
        Buffer buffer = editor.open(uri, Lines.SMALL);
        assertThat(buffer.diagnostics()).isEmpty();
        buffer.replace("order load", "order laod");
        assertThat(onlyError(buffer).getCode().getLeft()).isEqualTo("unknown-name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsPositionsAsTheProtocolDoes(String lineEnd) {
        Buffer buffer = editor.open("\uFEFF"
                + Lines.SMALL.replace("order load", "/* 😀😀 */ order laod").replace("\n", lineEnd));
        assertThat(onlyError(buffer).getRange()).isEqualTo(new Range(new Position(8, 21), new Position(8, 25)));
        buffer.replace("laod", "load");
        assertThat(buffer.diagnostics()).isEmpty();
    }

    @Test
    void letsNoNameReachIntoAnotherFile() {
        assertThat(editor.open("file:///plant/a.line", Lines.SMALL).diagnostics())
                .isEmpty();
        assertThat(editor.open("file:///plant/b.line", Lines.SMALL).diagnostics())
                .isEmpty();
        Buffer third = editor.open("file:///plant/c.line", Lines.SMALL.replace("agent Fitter count 1", ""));
        assertThat(third.textOf(onlyError(third).getRange())).isEqualTo("Fitter");
    }

    @Test
    void pointsAtRelatedPlaces() {
        Buffer buffer = editor.open(Lines.SMALL + "agent Robot count 2");
        assertThat(onlyError(buffer).getRelatedInformation())
                .singleElement()
                .extracting(
                        related -> related.getLocation().getRange().getStart().getLine())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "order load, order laod",
        "Fitter 4, Fiter 4",
        "Fitter 4, Fitter 4 mins",
        "task load, Task load",
        "Robot 3, 'Robot 2,5'",
        "->, →",
        "agent Fitter count 1, ''"
    })
    void mendsASlipWithItsPreferredFix(String right, String wrong) {
        Buffer buffer = editor.open(Lines.SMALL);
        buffer.replace(right, wrong);
        CodeAction fix = fixes(buffer, new CodeActionContext(List.of())).get(0);
        assertThat(fix.getIsPreferred()).isTrue();
        buffer.apply(fix.getEdit());
        assertThat(buffer.diagnostics()).isEmpty();
    }

    @Test
    void offersNoFixWhereOtherKindsOfActionAreAskedFor() {
        Buffer buffer = editor.open(Lines.SMALL.replace("order load", "order laod"));
        assertThat(fixes(buffer, new CodeActionContext(List.of(), List.of(CodeActionKind.Source))))
                .isEmpty();
    }

    @Test
    void clearsTheDiagnosticsOfAClosedDocument() {
        Buffer buffer = editor.open("agent");
        assertThat(buffer.diagnostics()).isNotEmpty();
        buffer.service.didClose(new DidCloseTextDocumentParams(buffer.id));
        assertThat(editor.await(
                                PublishDiagnosticsParams.class,
                                params -> params.getUri().equals(buffer.uri) && params.getVersion() == null)
                        .getDiagnostics())
                .isEmpty();
        assertThat(get(buffer.service.hover(new HoverParams(buffer.id, buffer.cursor))))
                .isNull();
    }
}
