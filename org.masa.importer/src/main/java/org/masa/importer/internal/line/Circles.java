package org.masa.importer.internal.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds tasks that wait for each other. */
public final class Circles {
    private Circles() {}

    /** Returns tasks of which each comes after the next, and the last after the first; or none. */
    public static <T> List<T> find(Map<T, List<T>> predecessors) {
        Set<T> seen = new HashSet<>();
        Set<T> onPath = new HashSet<>();
        List<T> path = new ArrayList<>();
        Deque<Iterator<T>> pending = new ArrayDeque<>();
        pending.push(predecessors.keySet().iterator());
        while (!path.isEmpty() || pending.element().hasNext()) {
            if (!pending.element().hasNext()) {
                pending.pop();
                onPath.remove(path.remove(path.size() - 1));
                continue;
            }
            T task = pending.element().next();
            if (onPath.contains(task)) {
                return path.subList(path.indexOf(task), path.size());
            }
            if (seen.add(task)) {
                path.add(task);
                onPath.add(task);
                pending.push(predecessors.getOrDefault(task, List.of()).iterator());
            }
        }
        return List.of();
    }
}
