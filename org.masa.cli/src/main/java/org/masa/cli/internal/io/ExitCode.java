package org.masa.cli.internal.io;

/** How a call ends. Scripts rely on the values. */
public enum ExitCode {
    DONE(0, "Done; there may be warnings."),
    BAD_FILE(1, "A file is malformed, unreadable or unwritable, or failed a check."),
    WRONG_CALL(2, "The call is wrong."),
    INFEASIBLE(3, "It is proven that no plan exists."),
    UNKNOWN(4, "No plan was found, and none was ruled out."),
    FAULT(70, "Masa itself failed, or ran out of memory."),
    INTERRUPTED(130, "Interrupted; the best plan so far is still written.");

    private final int value;
    private final String meaning;

    ExitCode(int value, String meaning) {
        this.value = value;
        this.meaning = meaning;
    }

    public int value() {
        return value;
    }

    public String meaning() {
        return meaning;
    }
}
