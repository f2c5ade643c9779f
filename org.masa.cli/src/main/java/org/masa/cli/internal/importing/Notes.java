package org.masa.cli.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects notes on how a table was read, each kind once. */
final class Notes {
    private final Map<String, Finding> first = new LinkedHashMap<>();
    private final Map<String, Set<Cell>> cells = new HashMap<>();

    void add(String message) {
        first.putIfAbsent(message, Finding.general(message));
    }

    void add(Cell cell, String message) {
        first.putIfAbsent(message, cell.finding(message));
        cells.computeIfAbsent(message, unused -> new HashSet<>()).add(cell);
    }

    List<Finding> list() {
        List<Finding> notes = new ArrayList<>();
        first.forEach((message, note) -> {
            int others = cells.getOrDefault(message, Set.of()).size() - 1;
            String more = others > 0 ? " Likewise in " + others + (others == 1 ? " more cell." : " more cells.") : "";
            notes.add(new Finding(note.row(), note.column(), note.message() + more));
        });
        return notes;
    }
}
