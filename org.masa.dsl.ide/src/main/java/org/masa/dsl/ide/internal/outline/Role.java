package org.masa.dsl.ide.internal.outline;

/** What a piece of text is, given where it stands. */
public enum Role {
    KEYWORD,
    LINE_NAME,
    WORKPLACE_NAME,
    TYPE_NAME,
    TASK_NAME,
    NUMBER,
    UNIT,
    SYMBOL,
    /** Text that fits nowhere. */
    STRAY;

    public boolean isName() {
        return this == LINE_NAME || this == WORKPLACE_NAME || this == TYPE_NAME || this == TASK_NAME;
    }
}
