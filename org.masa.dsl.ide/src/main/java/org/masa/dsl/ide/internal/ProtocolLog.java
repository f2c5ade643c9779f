package org.masa.dsl.ide.internal;

import com.google.common.base.Throwables;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Cuts LSP4J's log down to one line for each real fault. It also warns of what is normal, such as a late cancellation. */
final class ProtocolLog extends Handler {
    /** Held, since a logger that nobody holds forgets its settings. */
    private static final Logger LIBRARY = Logger.getLogger("org.eclipse.lsp4j");

    private ProtocolLog() {}

    static synchronized void install() {
        if (LIBRARY.getUseParentHandlers()) {
            LIBRARY.setUseParentHandlers(false);
            LIBRARY.setLevel(Level.WARNING);
            LIBRARY.addHandler(new ProtocolLog());
        }
    }

    static void report(Throwable fault) {
        System.err.println("masa: a message could not be handled: " + Throwables.getRootCause(fault));
    }

    @Override
    public void publish(LogRecord entry) {
        if (entry.getThrown() != null) {
            report(entry.getThrown());
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
