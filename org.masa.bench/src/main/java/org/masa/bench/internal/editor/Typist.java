package org.masa.bench.internal.editor;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Types a rule into a line, key by key, and deletes it again. Most texts on the way are broken, as in real typing. */
final class Typist {
    private static final String RULE = "order t1 -> t4 wait 15";
    private static final int AFTER_ARROW = RULE.indexOf("t4");

    private final RemoteServer server;
    private final int line;
    private int typed;

    /** Opens the text with an empty line at the end of a workplace in its middle. */
    Typist(RemoteServer server, String text) {
        this.server = server;
        int brace = text.indexOf("}", text.length() / 2);
        line = (int) text.substring(0, brace).chars().filter(c -> c == '\n').count();
        check(
                server.open(text.substring(0, brace) + "\n" + text.substring(brace))
                        .isEmpty(),
                "The generated line has diagnostics.");
    }

    /** Presses one key, and returns the nanoseconds until its diagnostics have arrived. */
    long press() {
        long began = System.nanoTime();
        List<Diagnostic> diagnostics = RemoteServer.await(typed == RULE.length() ? typeUpTo(0) : typeUpTo(typed + 1));
        long took = System.nanoTime() - began;
        check(typed != AFTER_ARROW || !diagnostics.isEmpty(), "An unfinished rule got no diagnostic.");
        return took;
    }

    /** Types up to the arrow and asks for completion at once, while the server is still checking that edit. */
    long complete() {
        RemoteServer.await(typeUpTo(0));
        long began = System.nanoTime();
        CompletableFuture<List<Diagnostic>> diagnostics = typeUpTo(AFTER_ARROW);
        List<CompletionItem> items = server.complete(new Position(line, typed));
        long took = System.nanoTime() - began;
        check(items.stream().anyMatch(item -> item.getLabel().equals("t4")), "Completion did not offer the tasks.");
        RemoteServer.await(diagnostics);
        return took;
    }

    /** Leaves a text that can be solved. */
    void clear() {
        RemoteServer.await(typeUpTo(0));
    }

    private CompletableFuture<List<Diagnostic>> typeUpTo(int length) {
        int kept = Math.min(typed, length);
        Range replaced = new Range(new Position(line, kept), new Position(line, typed));
        typed = length;
        return server.edit(replaced, RULE.substring(kept, length));
    }

    private static void check(boolean holds, String failure) {
        if (!holds) {
            throw new IllegalStateException(failure);
        }
    }
}
