package org.masa.importer.internal;

import java.util.List;

/** A file that cannot be imported without guessing. */
public final class ImportException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<ImportMessage> errors;

    ImportException(List<ImportMessage> errors) {
        super(errors.get(0).text());
        this.errors = List.copyOf(errors);
    }

    ImportException(ImportMessage error) {
        this(List.of(error));
    }

    ImportException(String message) {
        this(ImportMessage.general(message));
    }

    public List<ImportMessage> errors() {
        return errors;
    }
}
