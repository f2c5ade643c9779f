package org.masa.dsl.ide.internal;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.masa.dsl.ide.internal.client.Editor;
import org.masa.dsl.ide.internal.document.Document;
import org.masa.dsl.ide.internal.document.Documents;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.feature.Problems;

/**
 * Checks documents on one thread, which keeps their diagnostics in order. There is no delay to wait for more typing: a
 * version that is overtaken before its turn is simply skipped.
 */
final class DiagnosticsPublisher {
    private final Documents documents;
    private final Editor editor;
    private final Executor thread;
    private final Runnable afterPublishing;
    private final Set<String> waiting = ConcurrentHashMap.newKeySet();

    DiagnosticsPublisher(Documents documents, Editor editor, Executor thread, Runnable afterPublishing) {
        this.documents = documents;
        this.editor = editor;
        this.thread = thread;
        this.afterPublishing = afterPublishing;
    }

    /** Publishes the diagnostics of a document, or clears them if it is closed. */
    void update(String uri) {
        if (waiting.add(uri)) {
            thread.execute(() -> {
                waiting.remove(uri);
                try {
                    publish(uri);
                } catch (RuntimeException | VirtualMachineError e) {
                    editor.show(MessageType.Error, "Masa could not check " + uri + ": " + e);
                }
            });
        }
    }

    private void publish(String uri) {
        Document document = documents.find(uri).orElse(null);
        if (document == null) {
            editor.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
            return;
        }
        Snapshot snapshot = document.snapshot();
        PublishDiagnosticsParams problems = Problems.of(snapshot, document.outcomeFor(snapshot));
        if (snapshot.equals(document.snapshot())) {
            editor.client().publishDiagnostics(problems);
            afterPublishing.run();
        }
    }
}
