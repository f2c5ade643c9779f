package org.masa.report.internal.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.report.internal.Wording;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.TextWidth;

/** Sizes, colours and labels the tasks of the precedence diagram. A size never depends on the plan or on a time. */
final class TaskBoxes {
    private static final int HEIGHT = 36;
    private static final int PADDING = 18;
    private static final int LETTER = 7;
    private static final int SMALL_LETTER = 6;
    private static final int NUMBER_WIDTH = 26;
    private static final int WIDEST = 230;
    private static final int WIDEST_FOR_WORKPLACE = 136;

    /**
     * One task.
     *
     * @param workplace empty for a free task without a plan
     * @param colour a class of the style sheet; empty likewise
     * @param time in the plan, or else from its shortest to its longest
     */
    record Box(String task, boolean free, String workplace, String colour, String time, Layout.Size size) {}

    private final Wording words;
    private final Palette palette;
    private final Map<String, String> workplaceOfTask = new HashMap<>();
    private final Map<List<String>, PlannedTask> planned = new HashMap<>();
    private final int narrowest;

    TaskBoxes(Line line, Optional<Plan> plan) {
        words = new Wording(line.unit());
        palette = Palette.ofWorkplaces(line);
        for (WorkplacePlan workplace : plan.map(Plan::workplaces).orElse(List.of())) {
            for (PlannedTask task : workplace.tasks()) {
                workplaceOfTask.put(task.name(), workplace.name());
                planned.put(List.of(workplace.name(), task.name()), task);
            }
        }
        int letters = line.workplaces().stream()
                .mapToInt(workplace -> TextWidth.of(workplace.name()))
                .max()
                .orElse(0);
        int unit = line.unit().symbol().length();
        narrowest = Math.min(WIDEST_FOR_WORKPLACE, PADDING + (letters + unit) * SMALL_LETTER + NUMBER_WIDTH);
    }

    Box of(TaskGraph.Entry entry) {
        String name = entry.task().name();
        String workplace = entry.workplace().orElse(workplaceOfTask.getOrDefault(name, ""));
        PlannedTask done = planned.get(List.of(workplace, name));
        return new Box(
                name,
                entry.workplace().isEmpty(),
                workplace,
                palette.colourOf(workplace),
                done == null ? range(entry.task()) : words.time(done.end() - done.start()),
                new Layout.Size(Math.max(narrowest, Math.min(WIDEST, PADDING + TextWidth.of(name) * LETTER)), HEIGHT));
    }

    private String range(Task task) {
        long shortest = task.skills().stream().mapToLong(Skill::shortest).min().orElseThrow();
        long longest = task.skills().stream().mapToLong(Skill::longest).max().orElseThrow();
        return (shortest == longest ? "" : words.number(shortest) + "–") + words.time(longest);
    }
}
