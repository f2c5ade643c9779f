package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.ide.internal.LineServer;
import org.masa.dsl.ide.internal.client.MasaClient;

/** An editor with no folder open, which speaks the real protocol to a server and keeps all that it hears. */
final class ScriptedEditor implements MasaClient, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String EVERYTHING = """
            {"initializationOptions": {"resultNotifications": true},
             "capabilities": {
               "window": {"workDoneProgress": true},
               "workspace": {"codeLens": {"refreshSupport": true}, "inlayHint": {"refreshSupport": true}},
               "textDocument": {"completion": {"completionItem": {"snippetSupport": true, "documentationFormat": ["markdown"]}},
                                "hover": {"contentFormat": ["markdown", "plaintext"]},
                                "rename": {"prepareSupport": true},
                                "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}},
                                               "dataSupport": true, "resolveSupport": {"properties": ["edit"]}},
                                "documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}}}
            """;
    private static @Nullable ScriptedEditor shared;

    enum Refresh {
        LENSES,
        HINTS
    }

    final LanguageServer server;
    private final OutputStream toServer;
    private ServerCapabilities capabilities = new ServerCapabilities();
    private final List<Object> heard = new ArrayList<>();
    private int untitled;

    ScriptedEditor(InputStream fromServer, OutputStream toServer) {
        this.toServer = toServer;
        Launcher<LanguageServer> launcher = Launcher.createLauncher(
                this,
                LanguageServer.class,
                fromServer,
                toServer,
                Executors.newCachedThreadPool(ScriptedEditor::daemon),
                next -> next);
        server = launcher.getRemoteProxy();
        var unused = launcher.startListening();
    }

    ScriptedEditor initialize(String params) {
        capabilities = get(server.initialize(
                        new MessageJsonHandler(Map.of()).getGson().fromJson(params, InitializeParams.class)))
                .getCapabilities();
        server.initialized(new InitializedParams());
        return this;
    }

    /** Returns what the server has declared. */
    ServerCapabilities capabilities() {
        return capabilities;
    }

    /** Returns an editor that understands everything. Tests share it, and so one warm worker. */
    static synchronized ScriptedEditor shared() {
        if (shared == null) {
            shared = inProcess(EVERYTHING);
        }
        return shared;
    }

    static ScriptedEditor inProcess(String initializeParams) {
        return connected().initialize(initializeParams);
    }

    /** Returns an editor that has said nothing yet. */
    static ScriptedEditor connected() {
        try {
            Pipe up = Pipe.open();
            Pipe down = Pipe.open();
            daemon(() -> LineServer.run(Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())))
                    .start();
            return new ScriptedEditor(Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ScriptedEditor of(Process server) {
        return new ScriptedEditor(server.getInputStream(), server.getOutputStream()).initialize(EVERYTHING);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for a reply; a refusal is thrown as it came. */
    static <T> T get(CompletableFuture<T> reply) {
        try {
            return reply.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof ResponseErrorException refusal ? refusal : e;
        }
    }

    Buffer open(String text) {
        return open("untitled:Untitled-" + ++untitled, text);
    }

    Buffer open(String uri, String text) {
        synchronized (this) {
            heard.clear();
        }
        return new Buffer(this, uri, text);
    }

    CompletableFuture<Object> execute(String command, Object... arguments) {
        return server.getWorkspaceService().executeCommand(new ExecuteCommandParams(command, List.of(arguments)));
    }

    void configure(Map<String, Object> settings) {
        server.getWorkspaceService().didChangeConfiguration(new DidChangeConfigurationParams(Map.of("masa", settings)));
    }

    /** Returns the messages of one kind since the last document was opened. */
    synchronized <T> List<T> heard(Class<T> kind) {
        return heard.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Returns the first such message since the last document was opened, waiting for it if need be. */
    synchronized <T> T await(Class<T> kind, Predicate<T> wanted) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (heard(kind).stream().noneMatch(wanted)) {
            assertThat(deadline - System.nanoTime())
                    .as("waiting for %s among %s", kind.getSimpleName(), heard)
                    .isPositive();
            try {
                wait(100);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
        return heard(kind).stream().filter(wanted).findFirst().orElseThrow();
    }

    private synchronized void hear(Object message) {
        heard.add(message);
        notifyAll();
    }

    private <T> CompletableFuture<T> accept(Object request) {
        hear(request);
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void close() throws IOException {
        toServer.close();
    }

    @Override
    public void result(ResultParams params) {
        hear(params);
    }

    @Override
    public void running(RunningParams params) {
        hear(params);
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        hear(params);
    }

    @Override
    public void notifyProgress(ProgressParams params) {
        hear(params);
    }

    @Override
    public void showMessage(MessageParams params) {
        hear(params);
    }

    @Override
    public void logMessage(MessageParams params) {
        hear(params);
    }

    @Override
    public void telemetryEvent(Object event) {
        hear(event);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
        return accept(params);
    }

    @Override
    public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
        return accept(params);
    }

    @Override
    public CompletableFuture<Void> refreshCodeLenses() {
        return accept(Refresh.LENSES);
    }

    @Override
    public CompletableFuture<Void> refreshInlayHints() {
        return accept(Refresh.HINTS);
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        hear(params);
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }
}
