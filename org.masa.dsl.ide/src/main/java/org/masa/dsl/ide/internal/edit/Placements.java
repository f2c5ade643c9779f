package org.masa.dsl.ide.internal.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.masa.dsl.ide.internal.client.Refusal;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.ast.AstPackage.Literals;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.Line;
import org.masa.solver.On;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Row;
import org.masa.solver.Task;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.WorkplaceRange;

/** Writes the {@code on} and the {@code now} of free tasks. Workplaces are named as in plans. */
public final class Placements {
    private static final String ON = "on";
    private static final String NOW = "now";

    private final Snapshot snapshot;
    private final Map<String, WorkplaceRange> workplaces = new HashMap<>();
    private final Map<String, Task> tasks = new LinkedHashMap<>();
    private final Map<String, Statement> statements;

    /** Takes the line that the text describes. */
    public Placements(Snapshot snapshot, Line line) {
        this.snapshot = snapshot;
        statements = snapshot.outline().visible(Literals.TASK_DECLARATION, null);
        line.freeTasks().forEach(task -> tasks.put(task.name(), task));
        line.workplaces().forEach(workplace -> workplaces.put(workplace.name(), WorkplaceRange.of(workplace.name())));
        for (Row row : line.rows()) {
            for (int number = 1; number <= row.count(); number++) {
                workplaces.put(row.nameOf(number), WorkplaceRange.of(row.name(), number));
            }
        }
    }

    /** Keeps a free task to one workplace. There is no change if it says just that already. */
    public List<Change> pin(String task, String workplace) {
        Task free = tasks.get(task);
        WorkplaceRange range = workplaces.get(workplace);
        if (free == null) {
            throw new Refusal(
                    snapshot.outline()
                                    .namesakes(Literals.TASK_DECLARATION, task)
                                    .isEmpty()
                            ? "The line has no task '" + task + "'."
                            : "Task '" + task + "' is fixed to its workplace. Free that workplace's tasks first.");
        } else if (range == null) {
            throw new Refusal("The line has no workplace '" + workplace + "'.");
        }
        return free.on().map(On::workplaces).equals(Optional.of(List.of(range))) ? List.of() : set(task, ON, range);
    }

    /** Gives each free task the workplace that it has in a plan of this line as its {@code now}. */
    public List<Change> adopt(Plan plan) {
        List<Change> changes = new ArrayList<>();
        for (WorkplacePlan workplace : plan.workplaces()) {
            for (PlannedTask planned : workplace.tasks()) {
                Task task = tasks.get(planned.name());
                if (task != null && !task.now().equals(Optional.of(workplace.name()))) {
                    changes.addAll(set(task.name(), NOW, Objects.requireNonNull(workplaces.get(workplace.name()))));
                }
            }
        }
        changes.sort(Comparator.comparingInt(Change::start));
        return changes;
    }

    /** Returns the part that says of a task that it is in a workplace outside the rows. */
    static Change addNow(String source, Statement task, String workplace) {
        return append(source, task, NOW + " " + Names.quote(workplace));
    }

    private List<Change> set(String task, String keyword, WorkplaceRange workplace) {
        Statement statement = Objects.requireNonNull(statements.get(task));
        String part =
                keyword + " " + Names.quote(workplace.name()) + (workplace.isWhole() ? "" : " " + workplace.first());
        List<Word> old = statement.part(keyword);
        if (!old.isEmpty()) {
            return replace(old, part);
        }
        // By custom, `on` comes first.
        return List.of(statement.part(NOW).stream()
                .findFirst()
                .map(now -> Change.spaced(snapshot.text(), now.start(), now.start(), part))
                .orElseGet(() -> append(snapshot.text(), statement, part)));
    }

    private static Change append(String source, Statement task, String part) {
        String text = Change.spaced(source, task.end(), task.end(), part).text();
        return new Change(task.end(), task.end(), " " + text.stripLeading());
    }

    /** Comments between the words stay. */
    private List<Change> replace(List<Word> words, String part) {
        List<Change> changes = new ArrayList<>();
        int start = words.get(0).start();
        for (int next = 1; next <= words.size(); next++) {
            int end = words.get(next - 1).end();
            int resume = next < words.size() ? words.get(next).start() : end;
            if (next == words.size() || snapshot.text().substring(end, resume).contains("/")) {
                changes.add(
                        changes.isEmpty()
                                ? Change.spaced(snapshot.text(), start, end, part)
                                : new Change(start, end, ""));
                start = resume;
            }
        }
        return changes;
    }
}
