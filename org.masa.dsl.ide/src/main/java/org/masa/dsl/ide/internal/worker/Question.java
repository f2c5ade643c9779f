package org.masa.dsl.ide.internal.worker;

/** What a job asks of the solver. */
public enum Question {
    SOLVE,
    STAFF,
    WHAT_IF
}
