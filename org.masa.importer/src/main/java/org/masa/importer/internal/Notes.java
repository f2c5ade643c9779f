package org.masa.importer.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.masa.solver.internal.Words;

/** Collects notes on how a file was read, each kind once. */
final class Notes {
    private final Map<String, ImportMessage> first = new LinkedHashMap<>();
    private final Map<String, Set<Cell>> cells = new HashMap<>();

    void add(String message) {
        first.putIfAbsent(message, ImportMessage.general(message));
    }

    void warn(String message) {
        first.putIfAbsent(message, ImportMessage.general(message).asWarning());
    }

    void add(Cell cell, String message) {
        first.putIfAbsent(message, cell.message(message));
        cells.computeIfAbsent(message, unused -> new HashSet<>()).add(cell);
    }

    List<ImportMessage> list() {
        List<ImportMessage> notes = new ArrayList<>();
        first.forEach((message, note) -> {
            int others = cells.getOrDefault(message, Set.of()).size() - 1;
            String more = others > 0 ? " Likewise in " + Words.count(others, "more cell") + "." : "";
            notes.add(note.withText(note.text() + more));
        });
        return notes;
    }
}
