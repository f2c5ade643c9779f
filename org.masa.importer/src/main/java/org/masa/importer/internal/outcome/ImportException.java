package org.masa.importer.internal.outcome;

import java.util.List;
import java.util.Optional;
import org.masa.importer.internal.option.Flag;

/** A file that cannot be imported without guessing. */
public final class ImportException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<ImportMessage> errors;
    private final transient List<Flag> remedy;
    private final transient Optional<String> headers;

    private ImportException(List<ImportMessage> errors, List<Flag> remedy, Optional<String> headers) {
        super(errors.get(0).text());
        this.errors = List.copyOf(errors);
        this.remedy = remedy;
        this.headers = headers;
    }

    public ImportException(List<ImportMessage> errors) {
        this(errors, List.of(), Optional.empty());
    }

    public ImportException(ImportMessage error) {
        this(List.of(error));
    }

    public ImportException(String message) {
        this(ImportMessage.general(message));
    }

    public ImportException suggesting(Flag... flags) {
        return new ImportException(errors, List.of(flags), headers);
    }

    public ImportException withHeaders(String list) {
        return new ImportException(errors, remedy, Optional.of(list));
    }

    public List<ImportMessage> errors() {
        return errors;
    }

    /** Returns the likeliest flags that settle it, if any. {@code Importer.read} gives only flags that it has tried. */
    public List<Flag> remedy() {
        return remedy;
    }

    /** Returns a sentence that lists the table's headers, if they were found. */
    public Optional<String> headers() {
        return headers;
    }
}
