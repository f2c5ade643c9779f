package org.masa.importer.internal.line;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.word.CellText;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Unit;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;

/** A line of free tasks. Chooses the workplaces, agents and crews that its source and the options leave open. */
public final class FreeLine {
    public static final String WORKER = "Worker";
    public static final String ROW = "Station";

    /** Without a takt, so many tasks leave each workplace something to balance. */
    private static final int TASKS_PER_WORKPLACE = 5;

    private enum Crew {
        ANY,
        ONE_AGENT,
        ONE_OF_EACH_TYPE
    }

    private final LineDraft draft;
    private final Unit unit;
    private final ImportOptions options;
    private final Notes notes;
    private final Map<String, Optional<Integer>> types = new LinkedHashMap<>();
    private final List<Task> tasks = new ArrayList<>();
    private final Map<String, List<String>> predecessors = new LinkedHashMap<>();
    private final List<TaktPacking.Tie> ties = new ArrayList<>();
    private List<String> namedWorkplaces = List.of();
    private OptionalInt statedWorkplaces = OptionalInt.empty();
    private OptionalLong statedTakt = OptionalLong.empty();
    private Crew crew = Crew.ANY;

    public FreeLine(String name, Unit unit, ImportOptions options, Notes notes) {
        draft = new LineDraft(name, unit);
        this.unit = unit;
        this.options = options;
        this.notes = notes;
    }

    /** For what needs no choice. */
    public LineDraft draft() {
        return draft;
    }

    /** Adds a type of which every workplace can have as many as a task needs. */
    public void type(String name) {
        types.put(name, Optional.empty());
    }

    public void type(String name, int count) {
        types.put(name, Optional.of(count));
    }

    public void oneAgentEach() {
        crew = Crew.ONE_AGENT;
    }

    public void oneOfEachType() {
        crew = Crew.ONE_OF_EACH_TYPE;
    }

    public void workplaces(int count) {
        statedWorkplaces = OptionalInt.of(count);
    }

    /** Puts these workplaces in place of the row. Any that are wanted beyond them follow in a row. */
    public void workplaces(List<String> names) {
        namedWorkplaces = names;
        workplaces(names.size());
    }

    public void takt(long millis) {
        statedTakt = OptionalLong.of(millis);
    }

    public void add(Task task) {
        tasks.add(task);
    }

    public void order(List<String> before, String task) {
        predecessors.put(task, before);
    }

    /** Adds a rule on the times of two tasks, which keeps them in one workplace. */
    public void tie(Rule rule, String first, String second, long lag) {
        draft.freeRule(rule);
        ties.add(new TaktPacking.Tie(first, second, lag));
    }

    public Line build() {
        OptionalLong takt = options.takt().isPresent() ? options.taktIn(unit) : statedTakt;
        takt.ifPresent(draft::takt);
        int count = workplaceCount(takt);
        Map<String, Integer> needed = LineDraft.largestNeeds(tasks);
        types.forEach((type, stated) -> draft.agent(
                type,
                options.countOf(type)
                        .or(() -> stated)
                        .orElseGet(() -> defaultCount(type, count, needed.getOrDefault(type, 0)))));
        addWorkplaces(count);
        tasks.forEach(draft::freeTask);
        predecessors.forEach(draft::freeOrder);
        Line line = draft.build();
        takt.ifPresent(millis -> warnOfLongTask(line, millis));
        return line;
    }

    private void warnOfLongTask(Line line, long takt) {
        line.freeTasks().stream()
                .filter(task -> task.skills().stream().allMatch(skill -> skill.shortest() > takt))
                .findFirst()
                .ifPresent(task ->
                        notes.warn("The task " + CellText.quote(task.name()) + " alone takes longer than the takt of "
                                + Times.exact(takt, unit) + ", so no plan meets it."));
    }

    private int defaultCount(String type, int workplaces, int each) {
        int count = Math.min(workplaces * each, Limits.COUNT);
        notes.add(CellText.quote(type) + " gets the count " + count
                + (each > 0 ? ", " + (each == 1 ? "one" : each) + " for each workplace" : "")
                + ". Set it with --count TYPE=N.");
        return count;
    }

    private int workplaceCount(OptionalLong takt) {
        if (options.workplaces().isPresent()) {
            return options.workplaces().getAsInt();
        }
        if (statedWorkplaces.isPresent() && options.takt().isEmpty()) {
            return statedWorkplaces.getAsInt();
        }
        if (takt.isEmpty()) {
            int count = Math.min(tasks.size(), Math.max(2, (tasks.size() - 1) / TASKS_PER_WORKPLACE + 1));
            notes.add("Nothing says how long the line is, so it gets " + Words.count(count, "workplace")
                    + ". Pass --workplaces N, or --takt TIME for enough to meet that.");
            return count;
        }
        TaktPacking packing = new TaktPacking(tasks, predecessors, ties, takt.getAsLong());
        int count = Math.max(packing.ampleWorkplaces(), statedWorkplaces.orElse(1));
        notes.add("The line gets " + Words.count(count, "workplace")
                + " to choose from. 'masa staff' finds how many the takt needs.");
        return count;
    }

    private void addWorkplaces(int count) {
        List<Optional<String>> limited =
                switch (crew) {
                    case ANY -> List.of();
                    case ONE_AGENT -> List.of(Optional.empty());
                    case ONE_OF_EACH_TYPE ->
                        types.keySet().stream().map(Optional::of).toList();
                };
        namedWorkplaces.forEach(name -> draft.emptyWorkplace(name, limited));
        if (count > namedWorkplaces.size()) {
            draft.row(rowName(), count - namedWorkplaces.size(), limited);
        }
    }

    private String rowName() {
        String name = namedWorkplaces.isEmpty() ? ROW : "New";
        while (namedWorkplaces.stream().anyMatch(isIn(name))) {
            name += "_";
        }
        return name;
    }

    private static Predicate<String> isIn(String row) {
        return workplace -> workplace.equals(row) || workplace.startsWith(row + "-");
    }
}
