package org.masa.dsl.ide.internal.client;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** One piece of standard, cancellable progress. Used by one thread. */
public final class ProgressBar {
    private final MasaClient client;
    private final Either<String, Integer> token;
    /** Nothing may be sent before the client has accepted the token, and the search must not wait for that. */
    private CompletableFuture<?> sent;

    /** If the token is not the client's own, the client is asked to accept it. */
    public ProgressBar(Editor editor, Either<String, Integer> token, boolean isClientsToken, String title) {
        this.client = editor.client();
        this.token = token;
        if (isClientsToken) {
            sent = CompletableFuture.completedFuture(null);
        } else if (editor.abilities().progress()) {
            sent = client.createProgress(new WorkDoneProgressCreateParams(token));
        } else {
            sent = CompletableFuture.failedFuture(new UnsupportedOperationException("The client shows no progress."));
        }
        WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
        begin.setTitle(title);
        begin.setCancellable(true);
        send(begin);
    }

    public void report(String message) {
        WorkDoneProgressReport report = new WorkDoneProgressReport();
        report.setMessage(message);
        report.setCancellable(true);
        send(report);
    }

    public void end() {
        send(new WorkDoneProgressEnd());
    }

    private void send(WorkDoneProgressNotification notification) {
        sent = sent.thenRun(() -> client.notifyProgress(new ProgressParams(token, Either.forLeft(notification))));
    }
}
