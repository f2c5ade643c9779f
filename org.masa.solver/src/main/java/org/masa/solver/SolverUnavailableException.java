package org.masa.solver;

import org.jspecify.annotations.Nullable;

/** The search needs OR-Tools' native libraries, and they cannot be loaded. The message gives the cause and a remedy. */
public final class SolverUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates one with a message that a user can act on. */
    public SolverUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
