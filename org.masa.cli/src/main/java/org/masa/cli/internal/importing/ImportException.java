package org.masa.cli.internal.importing;

import java.util.List;

/** A file that cannot be imported without guessing. */
public final class ImportException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Finding> errors;

    ImportException(List<Finding> errors) {
        super(errors.get(0).message());
        this.errors = List.copyOf(errors);
    }

    ImportException(Finding error) {
        this(List.of(error));
    }

    ImportException(String message) {
        this(Finding.general(message));
    }

    public List<Finding> errors() {
        return errors;
    }
}
