package org.masa.importer.internal.option;

/** What an imported file holds. */
public enum SourceFormat {
    TABLE("a task table"),
    FJSP("a flexible job shop"),
    JOBSHOP("a job shop"),
    OPENSHOP("an open shop"),
    ALB("a tagged line-balancing file"),
    IN2("an IN2 precedence graph"),
    ALWABP("an ALWABP file"),
    PROGEN("a ProGen/max project");

    private final String description;

    SourceFormat(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
