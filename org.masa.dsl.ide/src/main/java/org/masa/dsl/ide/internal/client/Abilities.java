package org.masa.dsl.ide.internal.client;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/**
 * The optional parts of the protocol that a client has declared.
 *
 * @param actionLiterals whether a code action may be more than a command
 * @param lateEdits whether it asks for a code action's edit once the action is chosen
 * @param applyEdit whether the server may ask it to edit a document
 */
public record Abilities(
        boolean snippets,
        boolean markdownHovers,
        boolean markdownCompletions,
        boolean prepareRename,
        boolean actionLiterals,
        boolean lateEdits,
        boolean applyEdit,
        boolean nestedSymbols,
        boolean progress,
        boolean lensRefresh,
        boolean hintRefresh,
        boolean resultNotifications) {
    static final Abilities NONE = of(new InitializeParams());

    public static Abilities of(InitializeParams params) {
        Optional<ClientCapabilities> all = Optional.ofNullable(params.getCapabilities());
        Optional<TextDocumentClientCapabilities> text = all.map(ClientCapabilities::getTextDocument);
        Optional<WorkspaceClientCapabilities> workspace = all.map(ClientCapabilities::getWorkspace);
        Optional<CompletionItemCapabilities> completion =
                text.map(TextDocumentClientCapabilities::getCompletion).map(CompletionCapabilities::getCompletionItem);
        Optional<CodeActionCapabilities> actions = text.map(TextDocumentClientCapabilities::getCodeAction)
                .filter(declared -> declared.getCodeActionLiteralSupport() != null);
        return new Abilities(
                completion.map(CompletionItemCapabilities::getSnippetSupport).orElse(false),
                text.map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)
                        .map(Abilities::prefersMarkdown)
                        .orElse(false),
                completion
                        .map(CompletionItemCapabilities::getDocumentationFormat)
                        .map(Abilities::prefersMarkdown)
                        .orElse(false),
                text.map(TextDocumentClientCapabilities::getRename)
                        .map(RenameCapabilities::getPrepareSupport)
                        .orElse(false),
                actions.isPresent(),
                actions.filter(declared -> Objects.requireNonNullElse(declared.getDataSupport(), false))
                        .map(CodeActionCapabilities::getResolveSupport)
                        .map(resolve -> resolve.getProperties())
                        .map(properties -> properties.contains("edit"))
                        .orElse(false),
                workspace.map(WorkspaceClientCapabilities::getApplyEdit).orElse(false),
                text.map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                        .orElse(false),
                all.map(ClientCapabilities::getWindow)
                        .map(WindowClientCapabilities::getWorkDoneProgress)
                        .orElse(false),
                workspace
                        .map(WorkspaceClientCapabilities::getCodeLens)
                        .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
                        .orElse(false),
                workspace
                        .map(WorkspaceClientCapabilities::getInlayHint)
                        .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                        .orElse(false),
                params.getInitializationOptions() instanceof JsonObject options
                        && new JsonPrimitive(true).equals(options.get("resultNotifications")));
    }

    /** A client lists its formats in the order of its preference. */
    private static boolean prefersMarkdown(List<String> formats) {
        return formats.stream()
                .takeWhile(format -> !MarkupKind.PLAINTEXT.equals(format))
                .anyMatch(MarkupKind.MARKDOWN::equals);
    }
}
