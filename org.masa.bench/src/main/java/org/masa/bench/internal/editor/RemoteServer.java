package org.masa.bench.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageServer;

/** The packaged {@code masa lsp} with one open document, driven over standard input and output as an editor would. */
final class RemoteServer implements AutoCloseable {
    private static final String URI = "untitled:bench.line";
    private static final long PATIENCE_SECONDS = 60;

    private final Process process;
    private final Inbox inbox = new Inbox();
    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    private final LanguageServer server;
    private int version;

    RemoteServer(Path launcher) throws IOException {
        process = new ProcessBuilder(launcher.toString(), "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Launcher<LanguageServer> connection = Launcher.createLauncher(
                inbox, LanguageServer.class, process.getInputStream(), process.getOutputStream(), reader, next -> next);
        server = connection.getRemoteProxy();
        var unused = connection.startListening();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        params.setInitializationOptions(Map.of("resultNotifications", true));
        await(server.initialize(params));
        server.initialized(new InitializedParams());
    }

    ProcessHandle process() {
        return process.toHandle();
    }

    ProcessHandle worker() {
        return process.children()
                .filter(child -> child.info().commandLine().orElse("").contains("WorkerMain"))
                .findFirst()
                .orElseThrow();
    }

    /** Replaces the document, and returns its diagnostics. */
    List<Diagnostic> open(String text) {
        CompletableFuture<List<Diagnostic>> diagnostics = inbox.expectDiagnostics(++version);
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(URI, "masa", version, text)));
        return await(diagnostics);
    }

    /** Sends an edit, and returns the diagnostics to come. */
    CompletableFuture<List<Diagnostic>> edit(Range range, String text) {
        CompletableFuture<List<Diagnostic>> diagnostics = inbox.expectDiagnostics(++version);
        server.getTextDocumentService()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(URI, version),
                        List.of(new TextDocumentContentChangeEvent(range, text))));
        return diagnostics;
    }

    List<CompletionItem> complete(Position position) {
        return await(server.getTextDocumentService()
                        .completion(new CompletionParams(new TextDocumentIdentifier(URI), position)))
                .getLeft();
    }

    /** Solves until the first plan arrives, and then stops. */
    Solve solveAndStop() {
        CompletableFuture<Boolean> firstPlan = inbox.expectPlan();
        long began = System.nanoTime();
        CompletableFuture<Object> reply = execute("masa.solve", URI);
        await(firstPlan);
        long planned = System.nanoTime();
        await(execute("masa.stop"));
        Object answer = await(reply);
        long answered = System.nanoTime();
        boolean wasCutShort = answer instanceof Map<?, ?> plan && "feasible".equals(plan.get("status"));
        return new Solve(planned - began, answered - planned, wasCutShort);
    }

    /** Nanoseconds from Solve to the first plan, and from Stop to the answer; and whether that came without a proof. */
    record Solve(long firstPlan, long stop, boolean wasCutShort) {}

    /** Solves, and fetches the report as the editor would. */
    void solveAndRender(double timeLimit) {
        await(execute("masa.solve", URI, Map.of("timeLimit", timeLimit)));
        await(execute("masa.render", URI, "html"));
    }

    private CompletableFuture<Object> execute(String command, Object... arguments) {
        return server.getWorkspaceService().executeCommand(new ExecuteCommandParams(command, List.of(arguments)));
    }

    static <T> T await(CompletableFuture<T> reply) {
        return reply.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    @Override
    public void close() {
        try {
            await(server.shutdown());
            server.exit();
            await(process.onExit());
        } finally {
            process.destroy();
            reader.shutdownNow();
        }
    }
}
