package org.masa.dsl.ide.internal.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.ide.internal.client.Editor;
import org.masa.dsl.ide.internal.client.Refusal;
import org.masa.dsl.ide.internal.document.Document;
import org.masa.dsl.ide.internal.document.Documents;
import org.masa.dsl.ide.internal.document.Outcome;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.edit.Change;
import org.masa.dsl.ide.internal.edit.Placements;
import org.masa.dsl.ide.internal.worker.Question;
import org.masa.dsl.internal.text.Names;
import org.masa.report.Format;
import org.masa.report.SimulationReport;
import org.masa.report.internal.html.DiagramPage;

/** Reads the client's commands and settings. */
public final class Commands implements WorkspaceService {
    private final Documents documents;
    private final Editor editor;
    private final Searches searches;
    private final Executor threads;
    /** Only the thread that reads the client's messages uses it. */
    private Settings settings = Settings.DEFAULTS;

    public Commands(Documents documents, Editor editor, Searches searches, Executor threads) {
        this.documents = documents;
        this.editor = editor;
        this.searches = searches;
        this.threads = threads;
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        return switch (CommandId.of(params.getCommand())) {
            case SOLVE -> search(Question.SOLVE, arguments, params.getWorkDoneToken());
            case STAFF -> search(Question.STAFF, arguments, params.getWorkDoneToken());
            case WHAT_IF -> search(Question.WHAT_IF, arguments, params.getWorkDoneToken());
            case SIMULATE ->
                searches.simulate(document(arguments), request(Question.SOLVE, arguments), params.getWorkDoneToken());
            case STOP -> stop(arguments);
            case RENDER -> render(arguments);
            case RENDER_SIMULATION -> renderSimulation(arguments);
            case DIAGRAM -> fromText(arguments, snapshot -> DiagramPage.html(Request.lineOf(snapshot)));
            case PIN -> fromText(arguments, snapshot -> pin(snapshot, arguments));
            case APPLY -> apply(arguments);
        };
    }

    private CompletableFuture<Object> search(
            Question question, List<Object> arguments, @Nullable Either<String, Integer> token) {
        return searches.start(document(arguments), request(question, arguments), token);
    }

    private Request request(Question question, List<Object> arguments) {
        JsonObject options =
                arguments.size() > 1 && arguments.get(1) instanceof JsonObject given ? given : new JsonObject();
        Optional<String> takt = options.get("takt") instanceof JsonPrimitive typed
                ? Optional.of(typed.getAsString())
                : Optional.empty();
        return new Request(question, document(arguments).snapshot(), settings.with(options), takt);
    }

    private CompletableFuture<Object> stop(List<Object> arguments) {
        text(arguments, 0)
                .ifPresentOrElse(uri -> documents.find(uri).ifPresent(Document::stopSearch), documents::stopSearches);
        return CompletableFuture.completedFuture(null);
    }

    private CompletableFuture<Object> render(List<Object> arguments) {
        Format format = format(arguments);
        Outcome outcome = document(arguments)
                .outcome()
                .orElseThrow(() -> new Refusal("There is no result yet. Solve the line first."));
        return CompletableFuture.supplyAsync(() -> outcome.report().render(format), threads);
    }

    private CompletableFuture<Object> renderSimulation(List<Object> arguments) {
        Format format = format(arguments);
        SimulationReport report = document(arguments)
                .simulation()
                .orElseThrow(() -> new Refusal("There is no simulation yet. Simulate the line first."));
        return CompletableFuture.supplyAsync(() -> report.render(format), threads);
    }

    private static Format format(List<Object> arguments) {
        String name = text(arguments, 1).orElse("");
        return Settings.choice(name, Format.values())
                .orElseThrow(() -> new Refusal("'" + name + "' is no format. Use html, csv, json or text."));
    }

    /** Takes the text at once, and leaves the work to another thread. */
    private CompletableFuture<Object> fromText(List<Object> arguments, Function<Snapshot, Object> answer) {
        Snapshot snapshot = document(arguments).snapshot();
        return CompletableFuture.supplyAsync(() -> answer.apply(snapshot), threads);
    }

    private static WorkspaceEdit pin(Snapshot snapshot, List<Object> arguments) {
        Supplier<Refusal> missing = () -> new Refusal("The command takes a URI, a task's name and a workplace's name.");
        String task = text(arguments, 1).map(Names::normalize).orElseThrow(missing);
        String workplace = text(arguments, 2).map(Names::normalize).orElseThrow(missing);
        return Change.asEdit(snapshot, new Placements(snapshot, Request.lineOf(snapshot)).pin(task, workplace));
    }

    /** Stands in for a code action, with a client that takes only commands. */
    private CompletableFuture<Object> apply(List<Object> arguments) {
        if (!editor.abilities().applyEdit()) {
            throw new Refusal("This client has not declared that it applies edits.");
        }
        if (arguments.isEmpty() || !(arguments.get(0) instanceof JsonObject json)) {
            throw new Refusal("The command takes the edit of a code action.");
        }
        WorkspaceEdit edit = new MessageJsonHandler(Map.of()).getGson().fromJson(json, WorkspaceEdit.class);
        return editor.client()
                .applyEdit(new ApplyWorkspaceEditParams(edit))
                .thenApply(ApplyWorkspaceEditResponse::isApplied);
    }

    private Document document(List<Object> arguments) {
        String uri = text(arguments, 0)
                .orElseThrow(() -> new Refusal("The command's first argument must be the URI of a document."));
        return documents
                .find(uri)
                .orElseThrow(() -> new Refusal("The document " + uri + " is not open. Open it first."));
    }

    private static Optional<String> text(List<Object> arguments, int index) {
        return index < arguments.size() && arguments.get(index) instanceof JsonPrimitive text
                ? Optional.of(text.getAsString())
                : Optional.empty();
    }

    /** Solves a document that was saved, if the settings ask for that. One with errors already shows them. */
    public void saved(Document document) {
        if (settings.solveOnSave()) {
            Request request = new Request(Question.SOLVE, document.snapshot(), settings, Optional.empty());
            threads.execute(() -> solveUnasked(document, request));
        }
    }

    private void solveUnasked(Document document, Request request) {
        try {
            if (request.snapshot().file().line().isPresent()) {
                searches.start(document, request, null).join();
            }
        } catch (CompletionException e) {
            editor.show(
                    MessageType.Error,
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
        }
    }

    /** Takes the settings that an object has; a bad one is reported, and the others still hold. */
    public void configure(@Nullable Object values) {
        if (values instanceof JsonObject object) {
            object.asMap().forEach(this::set);
        }
    }

    private void set(String key, JsonElement value) {
        JsonObject one = new JsonObject();
        one.add(key, value);
        try {
            settings = settings.with(one);
        } catch (Refusal e) {
            editor.show(MessageType.Warning, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        if (params.getSettings() instanceof JsonObject all) {
            configure(all.get("masa"));
        }
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        // No document depends on another file.
    }
}
