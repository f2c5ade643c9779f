package org.masa.dsl.ide.internal.command;

import com.google.gson.JsonElement;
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
import org.masa.dsl.ide.internal.worker.Question;
import org.masa.dsl.ide.internal.worker.Worker;
import org.masa.solver.Cancellation;

/** Runs searches off the thread that reads the client's messages, so that typing neither waits for one nor ends it. */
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
        Cancellation stop = document.beginSearch();
        return new StoppingFuture(stop).completeAsync(() -> run(document, request, stop, clientsToken), threads);
    }

    /** Stops the search that shows this progress. */
    public void stop(Either<String, Integer> token) {
        Optional.ofNullable(stopsByToken.get(token)).ifPresent(Cancellation::cancel);
    }

    private JsonElement run(
            Document document, Request request, Cancellation stop, @Nullable Either<String, Integer> clientsToken) {
        Either<String, Integer> token =
                clientsToken != null ? clientsToken : Either.forLeft("masa-" + lastToken.incrementAndGet());
        stopsByToken.put(token, stop);
        ProgressBar progress = new ProgressBar(editor, token, clientsToken != null, title(request.question()));
        announce(document);
        try {
            return new Search(request, document, stop, editor, progress).run(worker);
        } finally {
            progress.end();
            stopsByToken.remove(token);
            if (document.endSearch(stop)) {
                announce(document);
                afterSearch.accept(document);
            }
        }
    }

    /** In step, so that the end of one search cannot overtake the start of the next. */
    private synchronized void announce(Document document) {
        editor.announceRunning(new MasaClient.RunningParams(document.uri(), document.isSearching()));
        editor.refreshAnnotations();
    }

    private static String title(Question question) {
        return switch (question) {
            case SOLVE -> "Solving";
            case STAFF -> "Staffing for the takt";
            case WHAT_IF -> "Trying one more and one fewer";
        };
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
