package org.masa.dsl.ide.internal.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.ide.internal.client.Editor;
import org.masa.dsl.ide.internal.client.MasaClient;
import org.masa.dsl.ide.internal.client.ProgressBar;
import org.masa.dsl.ide.internal.document.Document;
import org.masa.dsl.ide.internal.worker.Worker;
import org.masa.report.Format;
import org.masa.solver.Cancellation;

/** Runs searches and simulations off the thread that reads the client's messages, so that typing neither waits for one nor ends it. */
public final class Searches {
    private final Editor editor;
    private final Worker worker;
    private final Executor threads;
    private final Consumer<Document> afterSearch;
    private final Map<Either<String, Integer>, Cancellation> stopsByToken = new ConcurrentHashMap<>();
    private final AtomicLong lastToken = new AtomicLong();

    public Searches(Editor editor, Worker worker, Executor threads, Consumer<Document> afterSearch) {
        this.editor = editor;
        this.worker = worker;
        this.threads = threads;
        this.afterSearch = afterSearch;
    }

    CompletableFuture<Object> start(
            Document document, Request request, @Nullable Either<String, Integer> clientsToken) {
        return start(
                document,
                CommandId.of(request.question()),
                clientsToken,
                (stop, progress) -> new Search(request, document, stop, editor, progress)
                        .run(worker)
                        .report()
                        .json());
    }

    /** Takes the request to solve, should the document have no plan to simulate. */
    CompletableFuture<Object> simulate(
            Document document, Request request, @Nullable Either<String, Integer> clientsToken) {
        return start(
                document,
                CommandId.SIMULATE,
                clientsToken,
                (stop, progress) -> new SimulationRun(request, document, stop, editor, progress)
                        .run(worker)
                        .render(Format.JSON));
    }

    private CompletableFuture<Object> start(
            Document document, CommandId command, @Nullable Either<String, Integer> clientsToken, Work work) {
        Cancellation stop = document.beginSearch();
        return new StoppingFuture(stop).completeAsync(() -> run(document, command, stop, clientsToken, work), threads);
    }

    /** Stops the search that shows this progress. */
    public void stop(Either<String, Integer> token) {
        Optional.ofNullable(stopsByToken.get(token)).ifPresent(Cancellation::cancel);
    }

    private JsonElement run(
            Document document,
            CommandId command,
            Cancellation stop,
            @Nullable Either<String, Integer> clientsToken,
            Work work) {
        Either<String, Integer> token =
                clientsToken != null ? clientsToken : Either.forLeft("masa-" + lastToken.incrementAndGet());
        stopsByToken.put(token, stop);
        ProgressBar progress = new ProgressBar(editor, token, clientsToken != null, title(command));
        announce(document, command);
        try {
            return JsonParser.parseString(work.json(stop, progress));
        } finally {
            progress.end();
            stopsByToken.remove(token);
            if (document.endSearch(stop)) {
                announce(document, command);
                afterSearch.accept(document);
            }
        }
    }

    /** In step, so that the end of one search cannot overtake the start of the next. */
    private synchronized void announce(Document document, CommandId command) {
        editor.announceRunning(new MasaClient.RunningParams(document.uri(), document.isSearching(), command.id()));
        editor.refreshAnnotations();
    }

    private static String title(CommandId command) {
        return switch (command) {
            case STAFF -> "Staffing for the takt";
            case WHAT_IF -> "Trying one more and one fewer";
            case SIMULATE -> "Simulating";
            default -> "Solving";
        };
    }

    @FunctionalInterface
    private interface Work {
        /** Returns the answer as the command line would print it. */
        String json(Cancellation stop, ProgressBar progress);
    }

    /** The protocol lets a cancelled request answer with a partial result: here, the best plan so far. */
    private static final class StoppingFuture extends CompletableFuture<Object> {
        private final Cancellation stop;

        StoppingFuture(Cancellation stop) {
            this.stop = stop;
        }

        @Override
        public boolean cancel(boolean mayInterruptIfRunning) {
            stop.cancel();
            return false;
        }
    }
}
