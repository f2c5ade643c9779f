package org.masa.importer.internal.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.masa.importer.internal.line.FreeLine;
import org.masa.importer.internal.line.LineDraft;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.word.CellText;
import org.masa.solver.Line;
import org.masa.solver.Product;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Unit;

/** What a faultless table holds, and the two lines that can be made of it. */
record TableLine(
        TimeTeams teams,
        List<Product> products,
        Map<TableTask, Task> tasks,
        Map<TableTask, List<TableTask>> predecessors,
        List<Link> links,
        TableWorkplaces workplaces,
        ImportOptions options,
        Notes notes) {

    Line fixed(String name, Unit unit) {
        LineDraft draft = new LineDraft(name, unit);
        draft.products(products);
        options.taktIn(unit).ifPresent(draft::takt);
        List<List<TableTask>> byPlace = Stream.<List<TableTask>>generate(ArrayList::new)
                .limit(workplaces.names().size())
                .toList();
        tasks.keySet().forEach(task -> byPlace.get(workplaces.placeOf(task)).add(task));
        Map<String, Integer> needed = new HashMap<>();
        for (int place = 0; place < byPlace.size(); place++) {
            List<Task> work = byPlace.get(place).stream().map(this::built).toList();
            List<Rule> rules = new ArrayList<>();
            byPlace.get(place).stream()
                    .filter(predecessors::containsKey)
                    .forEach(task ->
                            rules.add(draft.order(namesBefore(task), built(task).name())));
            for (Link link : links) {
                if (workplaces.placeOf(link.after()) == place) {
                    rules.add(link.rule(draft, task -> built(task).name()));
                }
            }
            draft.workplace(workplaces.names().get(place), work, rules);
            LineDraft.largestNeeds(work).forEach((type, count) -> needed.merge(type, count, Integer::sum));
        }
        teams.types().forEach(type -> draft.agent(type, count(type, needed.getOrDefault(type, 0))));
        return draft.build();
    }

    /** What each workplace could use is the least that is sure to give a plan. */
    private int count(String type, int needed) {
        return options.countOf(type).orElseGet(() -> {
            notes.add(CellText.quote(type) + " gets the count " + needed
                    + ", enough for each workplace where it has a time. Set it with --count TYPE=N.");
            return needed;
        });
    }

    Line free(String name, Unit unit) {
        FreeLine line = new FreeLine(name, unit, options, notes);
        teams.types().forEach(line::type);
        line.draft().products(products);
        if (teams.choices().size() == 1
                && teams.choices().stream().allMatch(team -> team.size() == 1)
                && options.counts().isEmpty()) {
            line.oneAgentEach();
        }
        List<String> today = today(line);
        tasks.forEach((task, built) ->
                line.add(today.isEmpty() ? built : built.withNow(today.get(workplaces.placeOf(task)))));
        predecessors
                .keySet()
                .forEach(task -> line.order(namesBefore(task), built(task).name()));
        for (Link link : links) {
            Rule rule = link.rule(line.draft(), task -> built(task).name());
            line.tie(rule, built(link.before()).name(), built(link.after()).name(), link.lag());
        }
        return line.build();
    }

    /** Returns the line's name for each of the table's workplaces. Only a row can be shorter than it is today. */
    private List<String> today(FreeLine line) {
        List<String> names = workplaces.names();
        if (names.isEmpty()) {
            return names;
        }
        if (!workplaces.areARow() && options.workplaces().orElse(names.size()) >= names.size()) {
            line.workplaces(names);
            return names;
        }
        line.workplaces(names.size());
        if (!workplaces.areARow()) {
            notes.add("The workplaces " + CellText.list(names) + " become the row '" + FreeLine.ROW
                    + "', counted from 1.");
        }
        return Stream.iterate(1, number -> number + 1)
                .limit(names.size())
                .map(number -> FreeLine.ROW + "-" + number)
                .toList();
    }

    private Task built(TableTask task) {
        return Objects.requireNonNull(tasks.get(task));
    }

    private List<String> namesBefore(TableTask task) {
        return predecessors.getOrDefault(task, List.of()).stream()
                .map(other -> built(other).name())
                .toList();
    }
}
