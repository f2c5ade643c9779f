package org.masa.importer.internal.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.dsl.internal.text.Variants;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Variant;

/** Counts workplaces that are sure to meet a takt, by filling each with one task after the other. */
final class TaktPacking {
    /** One in so many is added, so that there is a choice. */
    private static final int SPARE = 20;

    private final List<Task> tasks;
    private final Map<String, List<String>> predecessors;
    private final long takt;

    /** @param predecessors by task, without a circle */
    TaktPacking(List<Task> tasks, Map<String, List<String>> predecessors, long takt) {
        this.tasks = tasks;
        this.predecessors = predecessors;
        this.takt = takt;
    }

    int ampleWorkplaces() {
        int packed = pack();
        return Math.min(tasks.size(), packed + 1 + packed / SPARE);
    }

    private int pack() {
        Map<String, Long> times = new HashMap<>();
        Map<String, Integer> waiting = new HashMap<>();
        Map<String, List<String>> successors = new HashMap<>();
        tasks.forEach(task -> times.put(task.name(), time(task)));
        predecessors.forEach((task, before) -> {
            waiting.put(task, before.size());
            before.forEach(other ->
                    successors.computeIfAbsent(other, key -> new ArrayList<>()).add(task));
        });
        List<String> ready = new ArrayList<>();
        tasks.stream()
                .map(Task::name)
                .filter(task -> !waiting.containsKey(task))
                .forEach(ready::add);
        int workplaces = 1;
        long room = takt;
        while (!ready.isEmpty()) {
            long left = room;
            Optional<String> longest = ready.stream()
                    .filter(task -> times.getOrDefault(task, 0L) <= left)
                    .max(Comparator.comparing(times::get));
            if (longest.isEmpty()) {
                workplaces++;
                room = takt;
                continue;
            }
            ready.remove(longest.get());
            room -= times.getOrDefault(longest.get(), 0L);
            for (String next : successors.getOrDefault(longest.get(), List.of())) {
                if (waiting.merge(next, -1, Integer::sum) == 0) {
                    ready.add(next);
                }
            }
        }
        return workplaces;
    }

    /** The longest of any product, so that every mix fits. */
    private long time(Task task) {
        return Variants.of(task).stream().mapToLong(this::time).max().orElseThrow();
    }

    /** The slowest way that fits, since the faster ones may need agents that are scarce. */
    private long time(Variant variant) {
        return variant.skills().stream()
                .mapToLong(Skill::longest)
                .filter(time -> time <= takt)
                .max()
                .orElse(takt);
    }
}
