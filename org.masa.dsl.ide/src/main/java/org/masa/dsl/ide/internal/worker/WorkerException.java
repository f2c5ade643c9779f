package org.masa.dsl.ide.internal.worker;

/** A search ended without an answer. The message is fit to show to the user. */
public final class WorkerException extends Exception {
    private static final long serialVersionUID = 1L;

    WorkerException(String message) {
        super(message);
    }
}
