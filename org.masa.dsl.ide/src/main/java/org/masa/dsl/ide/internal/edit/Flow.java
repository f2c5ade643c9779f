package org.masa.dsl.ide.internal.edit;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.masa.solver.Rule;
import org.masa.solver.internal.Rules;

/** Which tasks orders put after which. An arrow between many tasks stays one step, so walks take linear time. */
final class Flow {
    /** For each task, the stages that follow it; all tasks of a stage share each list. */
    private final ListMultimap<String, List<String>> following =
            MultimapBuilder.hashKeys().arrayListValues().build();

    private final Set<String> followers = new HashSet<>();

    /** Adds the arrows among some tasks, under the names that they are to have; a task without one is left out. */
    void add(List<Rule> rules, Function<String, Optional<String>> naming, boolean backwards) {
        for (Rule.Order order : Rules.of(rules).orders()) {
            List<List<String>> stages = order.stages().stream()
                    .map(stage -> stage.stream()
                            .flatMap(task -> naming.apply(task).stream())
                            .toList())
                    .toList();
            for (int arrow = 1; arrow < stages.size(); arrow++) {
                List<String> to = stages.get(backwards ? arrow - 1 : arrow);
                List<String> from = stages.get(backwards ? arrow : arrow - 1);
                from.forEach(task -> following.put(task, to));
                followers.addAll(from.isEmpty() ? List.of() : to);
            }
        }
    }

    /** Returns a few of the tasks from which all of them are reached: those that follow none, and one of each circle. */
    List<String> roots(List<String> tasks) {
        List<String> roots = new ArrayList<>(
                tasks.stream().filter(task -> !followers.contains(task)).toList());
        Set<String> reached = reached(roots);
        for (String task : tasks) {
            if (!reached.contains(task)) {
                roots.add(task);
                reached.addAll(reached(List.of(task)));
            }
        }
        return roots;
    }

    /** Returns these tasks and all that follow them. */
    Set<String> reached(List<String> tasks) {
        Set<String> reached = new HashSet<>(tasks);
        Set<List<String>> passed = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<String> open = new ArrayDeque<>(tasks);
        while (!open.isEmpty()) {
            for (List<String> stage : following.get(open.pop())) {
                if (passed.add(stage)) {
                    stage.stream().filter(reached::add).forEach(open::push);
                }
            }
        }
        return reached;
    }
}
