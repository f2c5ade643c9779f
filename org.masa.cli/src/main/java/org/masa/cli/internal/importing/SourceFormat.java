package org.masa.cli.internal.importing;

import java.util.Locale;

/** What an imported file holds. */
public enum SourceFormat {
    TABLE("a task table"),
    FJSP("a flexible job shop"),
    JOBSHOP("a job shop"),
    OPENSHOP("an open shop");

    private final String description;

    SourceFormat(String description) {
        this.description = description;
    }

    /** Returns the value of {@code --from}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String description() {
        return description;
    }
}
