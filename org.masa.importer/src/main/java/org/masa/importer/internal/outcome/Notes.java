package org.masa.importer.internal.outcome;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.masa.importer.internal.option.Flag;
import org.masa.solver.internal.Words;

/** Collects notes on how a file was read, each kind once. */
public final class Notes {
    private final Map<String, ImportMessage> first = new LinkedHashMap<>();
    private final Map<String, Set<Place>> cells = new HashMap<>();
    private Optional<String> doubt = Optional.empty();
    private List<Flag> asProducts = List.of();
    private boolean lacksUnit;

    public void add(String message) {
        first.putIfAbsent(message, ImportMessage.general(message));
    }

    public void warn(String message) {
        first.putIfAbsent(message, ImportMessage.general(message).asWarning());
    }

    public void add(Place cell, String message) {
        first.putIfAbsent(message, cell.message(message));
        cells.computeIfAbsent(message, unused -> new HashSet<>()).add(cell);
    }

    public void warn(Place cell, String message) {
        first.putIfAbsent(message, cell.message(message).asWarning());
        add(cell, message);
    }

    /** Warns of a guess at a column's role. */
    public void doubt(String message) {
        warn(message);
        doubt = doubt.or(() -> Optional.of(message));
    }

    public Optional<String> doubt() {
        return doubt;
    }

    /** Remembers the flags that read some columns as products. */
    public void mayBeProducts(List<Flag> flags) {
        asProducts = flags;
    }

    public List<Flag> asProducts() {
        return asProducts;
    }

    /** Remembers that only the options can give the unit of some times. */
    public void missUnit() {
        lacksUnit = true;
    }

    public boolean lacksUnit() {
        return lacksUnit;
    }

    /** Returns a summary, then the notes, then the warnings, which so stay in sight. */
    public List<ImportMessage> listAfter(List<String> summary) {
        List<ImportMessage> notes = new ArrayList<>();
        summary.forEach(line -> notes.add(ImportMessage.general(line)));
        first.forEach((message, note) -> {
            int others = cells.getOrDefault(message, Set.of()).size() - 1;
            String more = others > 0 ? " Likewise in " + Words.count(others, "more cell") + "." : "";
            notes.add(note.withText(note.text() + more));
        });
        notes.sort(Comparator.comparing(ImportMessage::isWarning));
        return notes;
    }
}
