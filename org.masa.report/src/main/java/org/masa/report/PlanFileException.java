package org.masa.report;

import org.masa.report.internal.text.Terminal;

/** A text is not a plan that can be read. The message says where and why, and is fit to show to a user. */
public final class PlanFileException extends Exception {
    private static final long serialVersionUID = 1;

    /** Creates one with a message. */
    public PlanFileException(String message) {
        super(Terminal.safe(message));
    }
}
