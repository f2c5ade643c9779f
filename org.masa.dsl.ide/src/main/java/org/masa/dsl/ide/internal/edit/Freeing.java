package org.masa.dsl.ide.internal.edit;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.ast.AstPackage.Literals;
import org.masa.dsl.internal.formatting.LineFormatter;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Limits;

/**
 * Makes the tasks of a workplace free, and keeps their place in the product's flow: they follow the last tasks of the
 * nearest earlier workplace that has fixed tasks, and precede the first tasks of the nearest later one. Tasks that were
 * freed before got their orders then. Today's plan keeps all these orders.
 */
public final class Freeing {
    /** Tasks of one workplace that are to precede tasks of another. */
    private record Handover(Workplace from, List<String> last, Workplace to, List<String> first) {}

    private final Snapshot snapshot;
    private final Line line;
    private final Workplace workplace;
    private final Map<String, Statement> blocks;
    private final Multiset<String> taskNames = HashMultiset.create();

    /** By workplace, the new name of each task that gets one. */
    private final Map<String, Map<String, String>> newNames = new HashMap<>();

    private Freeing(Snapshot snapshot, Line line, Workplace workplace) {
        this.snapshot = snapshot;
        this.line = line;
        this.workplace = workplace;
        blocks = snapshot.outline().visible(Literals.WORKPLACE_DECLARATION, null);
        line.freeTasks().forEach(task -> taskNames.add(task.name()));
        line.workplaces().forEach(each -> taskNames.addAll(tasksOf(each)));
    }

    /** Takes the line that the text describes. There is no change for a workplace without tasks, or with too many. */
    public static Optional<Supplier<Change>> of(Snapshot snapshot, Line line, String workplace) {
        return line.workplaces().stream()
                .filter(known ->
                        known.name().equals(workplace) && !known.tasks().isEmpty())
                .filter(known -> known.tasks().size() + line.freeTasks().size() <= Limits.FREE_TASKS)
                .findFirst()
                .map(known -> () -> new Freeing(snapshot, line, known).change());
    }

    private Change change() {
        makeUnique(workplace, tasksOf(workplace));
        List<Handover> handovers = handovers();
        for (Handover handover : handovers) {
            makeUnique(handover.from(), handover.last());
            makeUnique(handover.to(), handover.first());
        }
        String source = snapshot.text();
        List<Change> changes = new ArrayList<>();
        for (String name : newNames.keySet()) {
            if (!name.equals(workplace.name())) {
                changes.addAll(editsIn(name));
            }
        }
        List<String> orders = handovers.stream().map(this::order).toList();
        changes.add(new MoveOut(snapshot, block(workplace.name()), editsIn(workplace.name())).change(orders));
        changes.sort(Comparator.comparingInt(Change::start));
        String freed = Change.apply(source, 0, source.length(), changes);
        // New names and parts shift the columns, so a file that was laid out is laid out again.
        boolean wasLaidOut = LineFormatter.format(source).equals(Optional.of(source));
        return Change.between(source, wasLaidOut ? LineFormatter.format(freed).orElse(freed) : freed);
    }

    private List<Handover> handovers() {
        List<Workplace> busy = line.workplaces().stream()
                .filter(each -> !each.tasks().isEmpty())
                .toList();
        int index = busy.indexOf(workplace);
        List<Handover> handovers = new ArrayList<>();
        for (int later = Math.max(1, index); later <= index + 1 && later < busy.size(); later++) {
            Workplace from = busy.get(later - 1);
            Workplace to = busy.get(later);
            Handover handover = new Handover(from, ends(from, true), to, ends(to, false));
            if (!isImplied(handover)) {
                handovers.add(handover);
            }
        }
        return handovers;
    }

    /** Returns the tasks that come last in a workplace, or first. */
    private List<String> ends(Workplace of, boolean last) {
        Set<String> own = new HashSet<>(tasksOf(of));
        Flow flow = new Flow();
        for (List<Rule> rules : List.of(of.rules(), line.rules())) {
            flow.add(rules, task -> Optional.of(task).filter(own::contains), last);
        }
        return flow.roots(tasksOf(of));
    }

    /** Rules outside the workplaces name only unique tasks, so a name there is never another workplace's task. */
    private boolean isImplied(Handover handover) {
        Flow flow = new Flow();
        flow.add(line.rules(), Optional::of, false);
        return Collections.disjoint(new HashSet<>(handover.last()), handover.first())
                && handover.last().stream()
                        .allMatch(task -> flow.reached(List.of(task)).containsAll(handover.first()));
    }

    private void makeUnique(Workplace of, List<String> tasks) {
        Map<String, String> renamed = newNames.computeIfAbsent(of.name(), name -> new HashMap<>());
        for (String task : tasks) {
            if (taskNames.count(task) > 1 && !renamed.containsKey(task)) {
                String wanted = task + (Names.quote(task).equals(task) ? "_" : " ") + of.name();
                String name = wanted;
                for (int number = 2; taskNames.contains(name); number++) {
                    name = wanted + "_" + number;
                }
                taskNames.remove(task);
                taskNames.add(name);
                renamed.put(task, name);
            }
        }
    }

    /** Returns the renamings in a workplace and, in the one that is freed, each task's {@code now}; in order. */
    private List<Change> editsIn(String name) {
        Map<String, String> renamed = newNames.getOrDefault(name, Map.of());
        List<Change> changes = new ArrayList<>();
        for (Statement statement : block(name).body()) {
            for (Word word : statement.words()) {
                String newName = renamed.get(word.text());
                if (newName != null && word.state().names(Literals.TASK_DECLARATION) && word.isName()) {
                    changes.add(Change.renaming(snapshot.text(), word, newName));
                }
            }
            if (name.equals(workplace.name()) && statement.name().isPresent()) {
                changes.add(Placements.addNow(snapshot.text(), statement, name));
            }
        }
        return changes;
    }

    private String order(Handover handover) {
        return "order " + names(handover.from(), handover.last()) + " -> " + names(handover.to(), handover.first());
    }

    private String names(Workplace of, List<String> tasks) {
        Map<String, String> renamed = newNames.getOrDefault(of.name(), Map.of());
        return tasks.stream()
                .map(task -> Names.quote(renamed.getOrDefault(task, task)))
                .collect(Collectors.joining(", "));
    }

    private Statement block(String name) {
        return Objects.requireNonNull(blocks.get(name));
    }

    private static List<String> tasksOf(Workplace workplace) {
        return workplace.tasks().stream().map(Task::name).toList();
    }
}
