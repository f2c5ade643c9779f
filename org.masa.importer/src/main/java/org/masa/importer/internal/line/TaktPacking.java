package org.masa.importer.internal.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.masa.dsl.internal.text.Variants;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Variant;

/** Counts workplaces that are sure to meet a takt, by filling each with one task after the other. */
final class TaktPacking {
    /** One in so many is added, so that there is a choice. */
    private static final int SPARE = 20;

    /** Two tasks that must share a workplace, with the least time between them. */
    record Tie(String first, String second, long lag) {}

    private final Map<String, Long> times = new LinkedHashMap<>();
    private final Map<String, List<String>> predecessors = new LinkedHashMap<>();
    private final long takt;

    TaktPacking(List<Task> tasks, Map<String, List<String>> orders, List<Tie> ties, long takt) {
        this.takt = takt;
        for (Task task : tasks) {
            times.put(task.name(), time(task));
        }
        orders.forEach((task, before) -> predecessors.put(task, new ArrayList<>(before)));
        for (Tie tie : ties) {
            times.merge(tie.second(), Math.max(0, tie.lag()), Long::sum);
            before(tie.first()).add(tie.second());
            before(tie.second()).add(tie.first());
        }
        // Tied tasks now form a circle, with all that must come between them.
        for (List<String> circle = Circles.find(predecessors); !circle.isEmpty(); circle = Circles.find(predecessors)) {
            join(circle.get(0), new LinkedHashSet<>(circle));
        }
    }

    private List<String> before(String task) {
        return predecessors.computeIfAbsent(task, unused -> new ArrayList<>());
    }

    /** Makes one task of several, which takes at most a whole workplace. */
    private void join(String name, Set<String> tasks) {
        long time = tasks.stream().mapToLong(times::remove).sum();
        times.put(name, Math.min(takt, time));
        Set<String> outside = new LinkedHashSet<>();
        tasks.forEach(task -> outside.addAll(predecessors.remove(task)));
        outside.removeAll(tasks);
        predecessors.values().forEach(before -> before.replaceAll(task -> tasks.contains(task) ? name : task));
        before(name).addAll(outside);
    }

    int ampleWorkplaces() {
        int packed = pack();
        return Math.min(times.size(), packed + 1 + packed / SPARE);
    }

    private int pack() {
        Map<String, Integer> waiting = new HashMap<>();
        Map<String, List<String>> successors = new HashMap<>();
        predecessors.forEach((task, before) -> {
            waiting.put(task, before.size());
            before.forEach(other ->
                    successors.computeIfAbsent(other, key -> new ArrayList<>()).add(task));
        });
        List<String> ready = new ArrayList<>(times.keySet());
        ready.removeIf(task -> waiting.getOrDefault(task, 0) > 0);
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
