package org.masa.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Task;
import org.masa.solver.WorkplacePlan;

/** The work in one workplace today and in a plan. Both count each task at its planned time, in milliseconds. */
public record LoadChange(String workplace, long today, long planned) {
    /** Returns the workplaces that have work in either, in order, and last those that the line no longer has. */
    public static List<LoadChange> of(Line line, Plan plan) {
        Map<String, String> movedFrom = new HashMap<>();
        Moves.of(line, plan).forEach(move -> movedFrom.put(move.task(), move.from()));
        Labour labour = new Labour(line);
        Map<String, LoadChange> loads = new LinkedHashMap<>();
        line.workplaces().forEach(workplace -> add(loads, workplace.name(), 0, 0));
        for (WorkplacePlan workplace : plan.workplaces()) {
            for (PlannedTask task : workplace.tasks()) {
                add(loads, movedFrom.getOrDefault(task.name(), workplace.name()), labour.work(task), 0);
                add(loads, workplace.name(), 0, labour.work(task));
            }
        }
        return loads.values().stream()
                .filter(load -> load.today() > 0 || load.planned() > 0)
                .toList();
    }

    /** Says in what today's loads may differ from the real ones; empty where they cannot. */
    public static String caveat(Line line) {
        List<String> guesses = new ArrayList<>();
        if (Stream.concat(
                        line.freeTasks().stream(),
                        line.workplaces().stream().flatMap(workplace -> workplace.tasks().stream()))
                .anyMatch(LoadChange::hasChoiceOfTime)) {
            guesses.add("counts each task at its planned time, though today it may take another");
        }
        if (line.freeTasks().stream().anyMatch(task -> task.now().isEmpty())) {
            guesses.add("counts a task without 'now' where it is planned");
        }
        return guesses.isEmpty() ? "" : "Today's work " + String.join(", and ", guesses) + ".";
    }

    private static boolean hasChoiceOfTime(Task task) {
        return task.skills().size() > 1 || task.skills().stream().anyMatch(skill -> skill.shortest() < skill.longest());
    }

    private static void add(Map<String, LoadChange> loads, String workplace, long today, long planned) {
        loads.merge(
                workplace,
                new LoadChange(workplace, today, planned),
                (old, more) -> new LoadChange(workplace, old.today() + today, old.planned() + planned));
    }

    /** Returns, for example, {@code +5 s}; empty where nothing changes. */
    public String change(Wording words) {
        return planned == today ? "" : (planned > today ? "+" : "-") + words.time(Math.abs(planned - today));
    }
}
