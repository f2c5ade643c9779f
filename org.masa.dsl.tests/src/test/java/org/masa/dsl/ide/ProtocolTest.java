package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.masa.dsl.ide.ScriptedEditor.get;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.dsl.ide.internal.feature.Keyword;

/** What the protocol asks of a server, above all towards clients that declare little. */
class ProtocolTest {
    private static final String NOTHING = "{\"capabilities\": {}}";

    static void assertRefused(CompletableFuture<?> reply, ResponseErrorCode code) {
        assertThatExceptionOfType(ResponseErrorException.class)
                .isThrownBy(() -> get(reply))
                .extracting(refusal -> refusal.getResponseError().getCode())
                .isEqualTo(code.getValue());
    }

    private static ScriptedEditor declaring(String capabilities) {
        return ScriptedEditor.inProcess("{\"capabilities\": {" + capabilities + "}}");
    }

    @Test
    void takesNothingBeforeInitializeAndThatOnlyOnce() throws IOException {
        try (ScriptedEditor editor = ScriptedEditor.connected()) {
            Buffer early = editor.open(Lines.SMALL);
            assertRefused(editor.execute("masa.solve", early.uri), ResponseErrorCode.ServerNotInitialized);
            assertRefused(editor.server.shutdown(), ResponseErrorCode.ServerNotInitialized);
            editor.initialize(NOTHING);
            assertThatThrownBy(early::solve).hasMessageContaining("is not open");

            InitializeParams again = new InitializeParams();
            again.setCapabilities(new ClientCapabilities());
            assertRefused(editor.server.initialize(again), ResponseErrorCode.InvalidRequest);
            assertThat(editor.open(Lines.SMALL).diagnostics()).isEmpty();
        }
    }

    @Test
    void offersOptionsOnlyToAClientThatDeclaresThem() throws IOException {
        ServerCapabilities rich = ScriptedEditor.shared().capabilities();
        assertThat(rich.getRenameProvider().getRight().getPrepareProvider()).isTrue();
        assertThat(rich.getCodeActionProvider().getRight().getResolveProvider()).isTrue();
        try (ScriptedEditor plain = ScriptedEditor.inProcess(NOTHING)) {
            assertThat(plain.capabilities().getRenameProvider().getLeft()).isTrue();
            assertThat(plain.capabilities().getCodeActionProvider().getLeft()).isFalse();
            assertThat(plain.open(Lines.SMALL).actions("workplace Cutting", CodeActionKind.Refactor))
                    .isEmpty();
        }
    }

    @Test
    void offersCommandsToAClientWithoutLiterals() throws IOException {
        try (ScriptedEditor editor = declaring("\"workspace\": {\"applyEdit\": true}")) {
            assertThat(editor.capabilities().getCodeActionProvider().getLeft()).isTrue();
            Buffer buffer = editor.open(Lines.SMALL.replace("order load", "order laod"));
            Command fix = buffer.actions("laod", CodeActionKind.QuickFix).get(0).getLeft();
            assertThat(get(editor.execute(fix.getCommand(), fix.getArguments().toArray())))
                    .isEqualTo(true);
            buffer.apply(
                    editor.await(ApplyWorkspaceEditParams.class, any -> true).getEdit());
            assertThat(buffer.text()).isEqualTo(Lines.SMALL);
            assertThatThrownBy(() -> get(editor.execute("masa.apply"))).hasMessageContaining("takes the edit");
        }
    }

    @Test
    void makesARefactoringsEditOnlyWhenItIsChosenAndOnlyForThatText() {
        Buffer buffer = ScriptedEditor.shared().open(Lines.SMALL);
        CodeAction offer = buffer.actions("workplace Cutting", CodeActionKind.Refactor)
                .get(0)
                .getRight();
        assertThat(offer.getEdit()).isNull();
        buffer.apply(get(buffer.service.resolveCodeAction(offer)).getEdit());
        assertThat(buffer.text()).contains("now Cutting");
        buffer.replace(buffer.text(), Lines.SMALL.replace("Robot 2", "Robot 9"));
        assertThatThrownBy(() -> get(buffer.service.resolveCodeAction(offer))).hasMessageContaining("has changed");
    }

    @Test
    void sendsTheEditAtOnceToAClientThatCannotAskForIt() throws IOException {
        try (ScriptedEditor editor = declaring("""
                "textDocument": {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}
                """)) {
            Buffer buffer = editor.open(Lines.SMALL);
            buffer.apply(buffer.actions("workplace Cutting", CodeActionKind.Refactor)
                    .get(0)
                    .getRight()
                    .getEdit());
            assertThat(buffer.text()).contains("now Cutting");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"textDocument\": {\"hover\": {\"contentFormat\": [\"plaintext\", \"markdown\"]}}"})
    void writesPlainTextWithUsersNamesIntact(String capabilities) throws IOException {
        try (ScriptedEditor editor = declaring(capabilities)) {
            Buffer buffer = editor.open("""
                    agent "**$1**" count 1 agent "`` b`" count 1
                    workplace W { task |t takes "**$1**" 2, "`` b`" 3 }
                    """);
            assertThat(get(buffer.service.hover(new HoverParams(buffer.id, buffer.cursor)))
                            .getContents()
                            .getRight()
                            .getKind())
                    .isEqualTo(MarkupKind.PLAINTEXT);
            assertThat(buffer.hover())
                    .startsWith(
                            "task t takes \"**$1**\" 2, \"`` b`\" 3\n\nTakes: '**$1**' 2 s, '`` b`' 3 s.\n\nEarliest");
            assertThat(editor.open("|").completions())
                    .extracting(item -> item.getDocumentation().getLeft())
                    .anyMatch(help -> help.startsWith("agent TYPE"))
                    .noneMatch(help -> help.contains("`"));
        }
    }

    @Test
    void writesMarkdownForAClientThatPrefersIt() {
        assertThat(ScriptedEditor.shared().open("|").completions())
                .extracting(item -> item.getDocumentation().getRight().getValue())
                .contains(Keyword.AGENT.help());
    }

    @Test
    void takesEverySpellingOfADriveForOneDocument() {
        ScriptedEditor editor = ScriptedEditor.shared();
        editor.open("file:///C:/Plant/a.line", Lines.SMALL);
        for (String uri :
                List.of("file:///c%3A/Plant/a.line", "file:///C%3a/Plant/a.line", "file:///c:/Plant/a.line")) {
            assertThat((String) get(editor.execute("masa.diagram", uri))).contains("cut out");
        }
        assertThatThrownBy(() -> get(editor.execute("masa.diagram", "file:///c%3A/plant/a.line")))
                .hasMessageContaining("is not open");
    }

    @Test
    void tellsNamesApartByTheirBytes() {
        ScriptedEditor editor = ScriptedEditor.shared();
        editor.open("file:///T%FCr/ä.line", Lines.SMALL);
        assertThat((String) get(editor.execute("masa.diagram", "file:///T%fcr/%C3%A4.line")))
                .contains("cut out");
        assertThatThrownBy(() -> get(editor.execute("masa.diagram", "file:///T%F6r/ä.line")))
                .hasMessageContaining("is not open");
    }
}
