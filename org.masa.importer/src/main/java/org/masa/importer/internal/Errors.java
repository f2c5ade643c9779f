package org.masa.importer.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the errors of a table, so that one run shows all bad cells. */
final class Errors {
    private final List<ImportException> found = new ArrayList<>();

    void attempt(Runnable step) {
        try {
            step.run();
        } catch (ImportException bad) {
            add(bad);
        }
    }

    void add(ImportException error) {
        found.add(error);
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new ImportException(found.stream()
                            .flatMap(error -> error.errors().stream())
                            .sorted(Comparator.comparingInt(ImportMessage::row).thenComparingInt(ImportMessage::column))
                            .distinct()
                            .toList())
                    .suggesting(found.get(0).remedy().toArray(Flag[]::new));
        }
    }
}
