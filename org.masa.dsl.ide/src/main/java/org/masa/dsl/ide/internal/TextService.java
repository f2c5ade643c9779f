package org.masa.dsl.ide.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.masa.dsl.ide.internal.client.Editor;
import org.masa.dsl.ide.internal.command.Commands;
import org.masa.dsl.ide.internal.document.Document;
import org.masa.dsl.ide.internal.document.Documents;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.feature.Colours;
import org.masa.dsl.ide.internal.feature.Completions;
import org.masa.dsl.ide.internal.feature.Folds;
import org.masa.dsl.ide.internal.feature.Formatting;
import org.masa.dsl.ide.internal.feature.Hovers;
import org.masa.dsl.ide.internal.feature.Navigation;
import org.masa.dsl.ide.internal.feature.PlanAnnotations;
import org.masa.dsl.ide.internal.feature.Symbols;

/** Keeps the documents in step with the editor, and routes each request about one to its feature. */
final class TextService implements TextDocumentService {
    private final Documents documents;
    private final Editor editor;
    private final DiagnosticsPublisher diagnostics;
    private final Commands commands;
    private final Executor threads;

    TextService(
            Documents documents, Editor editor, DiagnosticsPublisher diagnostics, Commands commands, Executor threads) {
        this.documents = documents;
        this.editor = editor;
        this.diagnostics = diagnostics;
        this.commands = commands;
        this.threads = threads;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        diagnostics.update(documents.open(params.getTextDocument()).uri());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        documents.find(params.getTextDocument().getUri()).ifPresent(document -> {
            boolean wasAnnotated = document.outcomeFor(document.snapshot()).isPresent();
            document.edit(
                    params.getContentChanges(),
                    Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0));
            diagnostics.update(document.uri());
            if (wasAnnotated != document.outcomeFor(document.snapshot()).isPresent()) {
                threads.execute(editor::refreshAnnotations);
            }
        });
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        documents.find(params.getTextDocument().getUri()).ifPresent(commands::saved);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        documents.close(params.getTextDocument().getUri());
        diagnostics.update(params.getTextDocument().getUri());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(params.getTextDocument(), text -> {
            List<CompletionItem> items = Completions.at(
                    text, params.getPosition(), editor.abilities().snippets());
            if (!editor.abilities().markdownCompletions()) {
                PlainText.rewrite(items);
            }
            return Either.forLeft(items);
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answerIfAny(
                params.getTextDocument(),
                (document, text) -> Hovers.at(text, params.getPosition(), document.outcomeFor(text))
                        .map(hover -> editor.abilities().markdownHovers() ? hover : PlainText.of(hover)));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(), text -> Either.forLeft(Navigation.definition(text, params.getPosition())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(
                params.getTextDocument(),
                text -> Navigation.references(
                        text, params.getPosition(), params.getContext().isIncludeDeclaration()));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return answer(params.getTextDocument(), text -> Navigation.highlights(text, params.getPosition()));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answerIfAny(
                params.getTextDocument(),
                (document, text) ->
                        Navigation.prepareRename(text, params.getPosition()).map(Either3::forSecond));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(
                params.getTextDocument(), text -> Navigation.rename(text, params.getPosition(), params.getNewName()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                text -> Symbols.of(text, editor.abilities().nestedSymbols()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), Folds::of);
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), Colours::of);
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), Formatting::edits);
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answerIfAny(
                params.getTextDocument(),
                (document, text) -> Optional.of(CodeActions.at(document, text, params, editor.abilities())));
    }

    @Override
    public CompletableFuture<CodeAction> resolveCodeAction(CodeAction action) {
        return CodeActions.placeOf(action)
                .map(place -> answerIfAny(
                                new TextDocumentIdentifier(place.uri()),
                                (document, text) -> CodeActions.complete(action, place, document, text))
                        .thenApply(completed -> Optional.ofNullable(completed).orElseThrow(CodeActions::outdated)))
                .orElseGet(() -> CompletableFuture.completedFuture(action));
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return answerIfAny(
                params.getTextDocument(),
                (document, text) ->
                        Optional.of(PlanAnnotations.lenses(text, document.outcomeFor(text), document.isSearching())));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return answerIfAny(
                params.getTextDocument(),
                (document, text) -> Optional.of(document.outcomeFor(text)
                        .map(outcome -> PlanAnnotations.hints(text, params.getRange(), outcome))
                        .orElse(List.of())));
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier id, Function<Snapshot, T> feature) {
        return answerIfAny(id, (document, text) -> Optional.of(feature.apply(text)));
    }

    /** Takes the text at once, in the order of the client's messages, and leaves the work to another thread. */
    private <T> CompletableFuture<T> answerIfAny(
            TextDocumentIdentifier id, BiFunction<Document, Snapshot, Optional<T>> feature) {
        Document document = documents.find(id.getUri()).orElse(null);
        if (document == null) {
            return CompletableFuture.completedFuture(null);
        }
        Snapshot snapshot = document.snapshot();
        return CompletableFuture.supplyAsync(
                () -> feature.apply(document, snapshot).orElse(null), threads);
    }
}
