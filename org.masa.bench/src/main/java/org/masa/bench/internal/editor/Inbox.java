package org.masa.bench.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.masa.dsl.ide.internal.client.MasaClient;

/** Receives the server's notifications. */
final class Inbox {
    private final Map<Integer, CompletableFuture<List<Diagnostic>>> diagnostics = new ConcurrentHashMap<>();
    private volatile CompletableFuture<Boolean> plan = new CompletableFuture<>();

    CompletableFuture<List<Diagnostic>> expectDiagnostics(int version) {
        return diagnostics.computeIfAbsent(version, key -> new CompletableFuture<>());
    }

    CompletableFuture<Boolean> expectPlan() {
        plan = new CompletableFuture<>();
        return plan;
    }

    @JsonNotification("textDocument/publishDiagnostics")
    void publishDiagnostics(PublishDiagnosticsParams params) {
        Optional.ofNullable(params.getVersion())
                .map(diagnostics::remove)
                .ifPresent(expected -> expected.complete(params.getDiagnostics()));
    }

    @JsonNotification("masa/result")
    void result(MasaClient.ResultParams params) {
        if (params.cycleTime() != null) {
            plan.complete(true);
        }
    }

    @JsonNotification("masa/running")
    void running(MasaClient.RunningParams params) {
        // The reply to the command says as much.
    }

    @JsonNotification("window/showMessage")
    void showMessage(MessageParams params) {
        System.err.println("The server says: " + params.getMessage());
    }
}
