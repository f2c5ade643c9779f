package org.masa.importer.internal.option;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a column is used for, as {@code --column} names it. */
public enum Role {
    TASK("The task's name", false),
    ID("A number or code by which other rows name the task", false),
    WORKPLACE("Where the task is done", false),
    AFTER("Tasks that must end first", true),
    BEFORE("Tasks that must wait for this one", true),
    TIME("The time of one agent type or team", true),
    PRODUCT("The times of one product, or beside a time column, marks for its tasks", true),
    X("The position's first coordinate", false),
    Y("The position's second coordinate", false),
    Z("The position's third coordinate", false);

    private final String description;
    private final boolean repeats;

    Role(String description, boolean repeats) {
        this.description = description;
        this.repeats = repeats;
    }

    public static Optional<Role> of(String word) {
        return Arrays.stream(values())
                .filter(role -> role.word().equalsIgnoreCase(word.strip()))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    /** Returns whether several columns may have it. */
    public boolean repeats() {
        return repeats;
    }
}
