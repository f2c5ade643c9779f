package org.masa.importer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the cells that say which tasks come before a task. */
final class Predecessors {
    /** Tried in turn, since a name may itself hold a comma or a space. */
    private static final List<Pattern> SEPARATORS = Stream.of("\\R", ";", "\\|", ",", "[+&/]", "\\h+")
            .map(Pattern::compile)
            .toList();

    private final List<TaskIndex> indexes = new ArrayList<>();
    private final Optional<Heading> ids;
    private final Notes notes;

    Predecessors(List<TableTask> tasks, Optional<Heading> ids, Notes notes) {
        this.ids = ids;
        this.notes = notes;
        indexes.add(new TaskIndex(tasks, TableTask::name));
        ids.ifPresent(id -> indexes.add(
                new TaskIndex(tasks, task -> task.row().cell(id.column()).text())));
    }

    /** Returns the tasks of its own workplace that a task's cell names. */
    List<TableTask> read(TableTask task, Cell cell) {
        if (cell.name().isEmpty()
                || (cell.saysNothing() && local(task, cell.text()).isEmpty())) {
            return List.of();
        }
        List<String> names = split(cell.raw(), 0);
        if (names.size() == 1 && names.get(0).contains(",")) {
            requireNoList(task, cell, names.get(0));
        }
        return names.stream()
                .flatMap(name -> resolve(task, cell, name).stream())
                .distinct()
                .toList();
    }

    private List<String> split(String text, int level) {
        String name = CellText.tidy(text);
        if (name.isEmpty()) {
            return List.of();
        }
        if (level == SEPARATORS.size() || isKnown(name)) {
            return List.of(name);
        }
        Pattern separator = SEPARATORS.get(level);
        List<String> parts = separator
                .splitAsStream(text)
                .flatMap(part -> split(part, level + 1).stream())
                .toList();
        // A misspelt name is reported whole, not by its first word.
        boolean mayBeInName = level >= SEPARATORS.size() - 2;
        return mayBeInName && !parts.stream().allMatch(this::isKnown) ? List.of(name) : parts;
    }

    private void requireNoList(TableTask task, Cell cell, String name) {
        if (Arrays.stream(name.split(",", -1))
                .noneMatch(part -> local(task, CellText.tidy(part)).isEmpty())) {
            throw cell.error(
                    CellText.quote(name) + " is the name of a task, and also a list of others. Rename that task.");
        }
    }

    private boolean isKnown(String name) {
        return indexes.stream().anyMatch(index -> !index.anywhere(name).isEmpty());
    }

    private List<TableTask> local(TableTask task, String name) {
        return indexes.stream()
                .flatMap(index -> index.in(task.workplace(), name).stream())
                .distinct()
                .toList();
    }

    private Optional<TableTask> resolve(TableTask task, Cell cell, String name) {
        List<TableTask> found = local(task, name);
        if (found.size() > 1) {
            throw cell.error(CellText.quote(name) + " may mean the task in row "
                    + found.get(0).row().number() + " or the one in row "
                    + found.get(1).row().number() + ". Rename one"
                    + ids.map(id -> ", or pass " + id.ignoreFlag()).orElse("") + ".");
        }
        if (found.isEmpty()) {
            requireEarlierWorkplace(task, cell, name);
            notes.add(cell, "A predecessor in an earlier workplace is left out: workplaces already run in order.");
        } else if (indexes.get(0).in(task.workplace(), name).isEmpty()) {
            notes.add("Predecessors are looked up in the column "
                    + ids.orElseThrow().label() + ".");
        }
        return found.stream().findFirst();
    }

    private void requireEarlierWorkplace(TableTask task, Cell cell, String name) {
        if (!isKnown(name)) {
            String hint = cell.kind() == Cell.Kind.NUMBER && name.contains(".")
                    ? " If this was typed as a list, separate its tasks with semicolons."
                    : " Check the spelling, and separate several tasks with commas or semicolons.";
            throw cell.error("The predecessor " + CellText.quote(name) + " is no task of the table." + hint);
        }
        if (indexes.stream()
                .flatMap(index -> index.anywhere(name).stream())
                .allMatch(other -> other.workplace() > task.workplace())) {
            throw cell.error("The predecessor " + CellText.quote(name) + " belongs to a later workplace. Workplaces run"
                    + " in the order in which the table first names them.");
        }
    }
}
