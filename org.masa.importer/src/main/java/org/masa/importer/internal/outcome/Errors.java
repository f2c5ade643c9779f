package org.masa.importer.internal.outcome;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.masa.importer.internal.option.Flag;

/** Collects the errors of a table, so that one run shows all bad cells. */
public final class Errors {
    private final List<ImportException> found = new ArrayList<>();

    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (ImportException bad) {
            add(bad);
        }
    }

    public void add(ImportException error) {
        found.add(error);
    }

    public void throwIfAny() {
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
