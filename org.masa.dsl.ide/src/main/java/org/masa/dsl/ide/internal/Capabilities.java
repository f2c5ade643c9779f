package org.masa.dsl.ide.internal;

import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.masa.dsl.ide.internal.client.Abilities;
import org.masa.dsl.ide.internal.command.CommandId;
import org.masa.dsl.ide.internal.feature.Colours;

/** What the server tells a client that it can do. */
final class Capabilities {
    private Capabilities() {}

    static ServerCapabilities offeredTo(Abilities client) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ExecuteCommandOptions commands = new ExecuteCommandOptions(CommandId.ids());
        commands.setWorkDoneProgress(true);

        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setExecuteCommandProvider(commands);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("(", "\"")));
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setDocumentHighlightProvider(true);
        capabilities.setRenameProvider(
                client.prepareRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setFoldingRangeProvider(true);
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
        capabilities.setCodeActionProvider(codeActions(client));
        capabilities.setCodeLensProvider(new CodeLensOptions(false));
        capabilities.setInlayHintProvider(true);
        return capabilities;
    }

    private static Either<Boolean, CodeActionOptions> codeActions(Abilities client) {
        if (!client.actionLiterals()) {
            return Either.forLeft(client.applyEdit());
        }
        CodeActionOptions options =
                new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite));
        options.setResolveProvider(client.lateEdits());
        return Either.forRight(options);
    }
}
