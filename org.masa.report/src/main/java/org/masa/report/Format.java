package org.masa.report;

/** A way to write a {@link Report}. Later releases may add more. */
public enum Format {
    /** For a terminal. */
    TEXT,
    /** For programs; {@link PlanFile} reads it back. */
    JSON,
    /** A row per task, for spreadsheets. */
    CSV,
    /** One self-contained page with charts. */
    HTML
}
