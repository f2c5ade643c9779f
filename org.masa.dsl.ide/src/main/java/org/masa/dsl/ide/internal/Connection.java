package org.masa.dsl.ide.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.masa.dsl.ide.internal.client.Abilities;
import org.masa.dsl.ide.internal.client.Editor;
import org.masa.dsl.ide.internal.client.MasaClient;
import org.masa.dsl.ide.internal.command.Commands;
import org.masa.dsl.ide.internal.command.Searches;
import org.masa.dsl.ide.internal.document.Documents;
import org.masa.dsl.ide.internal.worker.Worker;

/** The server's life with one client: it wires the parts together, and takes them down again. */
final class Connection implements LanguageServer, AutoCloseable {
    private static final Duration LAST_ANSWERS = Duration.ofSeconds(2);

    private final Editor editor = new Editor();
    private final Documents documents = new Documents();
    private final Worker worker = new Worker();
    private final ExecutorService threads = pool(Integer.MAX_VALUE, new SynchronousQueue<>());
    private final ExecutorService checker = pool(1, new LinkedBlockingQueue<>());
    private final CountDownLatch ended = new CountDownLatch(1);
    private final Searches searches;
    private final Commands commands;
    private final TextService text;
    private volatile boolean isInitialized;
    private volatile boolean isShutDown;

    Connection() {
        // The worker starts only after the first diagnostics, so that it does not compete with them.
        DiagnosticsPublisher diagnostics = new DiagnosticsPublisher(documents, editor, checker, worker::warmUp);
        searches = new Searches(editor, worker, threads, document -> diagnostics.update(document.uri()));
        commands = new Commands(documents, editor, searches, threads);
        text = new TextService(documents, editor, diagnostics, commands, threads);
    }

    private static ExecutorService pool(int mostThreads, BlockingQueue<Runnable> queue) {
        return new ThreadPoolExecutor(
                1, mostThreads, 1, TimeUnit.MINUTES, queue, LineServer::daemon, new ThreadPoolExecutor.DiscardPolicy());
    }

    void connect(MasaClient client) {
        editor.connect(client);
    }

    boolean isInitialized() {
        return isInitialized;
    }

    boolean isShutDown() {
        return isShutDown;
    }

    void awaitEnd() throws InterruptedException {
        ended.await();
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        editor.declare(Abilities.of(params));
        commands.configure(params.getInitializationOptions());
        Optional.ofNullable(params.getProcessId())
                .filter(id -> id > 0)
                .flatMap(ProcessHandle::of)
                .ifPresent(this::endWith);
        isInitialized = true;
        return CompletableFuture.completedFuture(
                new InitializeResult(Capabilities.offeredTo(editor.abilities()), new ServerInfo("Masa")));
    }

    /** Another child of the client may hold our input open after the client itself has died. */
    @SuppressWarnings("FutureReturnValueIgnored") // Counting down cannot fail.
    private void endWith(ProcessHandle client) {
        if (!client.equals(ProcessHandle.current())) {
            client.onExit().thenRun(ended::countDown);
        }
    }

    /** Lets requests that are under way answer first; a search answers with its best plan. */
    @Override
    public CompletableFuture<Object> shutdown() {
        isShutDown = true;
        documents.stopSearches();
        try {
            for (ExecutorService pool : List.of(threads, checker)) {
                pool.shutdown();
                pool.awaitTermination(LAST_ANSWERS.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        worker.close();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.countDown();
    }

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams params) {
        searches.stop(params.getToken());
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The client traces the messages itself; the server has nothing to add.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return text;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return commands;
    }

    @Override
    public void close() {
        threads.shutdownNow();
        checker.shutdownNow();
        worker.close();
    }
}
