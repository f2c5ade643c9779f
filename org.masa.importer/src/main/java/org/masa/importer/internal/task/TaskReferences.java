package org.masa.importer.internal.task;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Phrase;
import org.masa.importer.internal.word.Vocabulary;

/** Reads the cells that name other tasks, by their names or by their ids. */
final class TaskReferences {
    /** Tried in turn, since a name may itself hold a comma or a space. */
    private static final List<Pattern> SEPARATORS = Stream.of(
                    "\\R", "[;\uFF1B]", "\\|", "[,\u3001\uFF0C]", "[+&/\u30FB]", Phrase.AND.pattern(), "\\h+")
            .map(Pattern::compile)
            .toList();

    private static final int FIRST_SEPARATOR_IN_NAMES = 4;
    private static final Pattern DASH = Pattern.compile(" ?[-\u2013] ?");
    private static final Pattern WRAPPING = Pattern.compile("^[\\[({'\"]+|[\\])}'\"]+$");

    private final List<TaskIndex> indexes;
    private final Optional<Heading> ids;
    private final boolean areFree;

    /** @param indexes the first that knows a label wins, unless {@code ids} is given: then a clash is an error */
    TaskReferences(List<TaskIndex> indexes, Optional<Heading> ids, boolean areFree) {
        this.indexes = indexes;
        this.ids = ids;
        this.areFree = areFree;
    }

    /** Returns how many of the labels in these cells name a task. */
    long countKnown(List<Cell> cells) {
        return cells.stream()
                .flatMap(cell -> split(cell.raw(), 0).stream())
                .filter(this::isKnown)
                .count();
    }

    boolean isKnown(String name) {
        return indexes.stream().anyMatch(index -> !index.anywhere(name).isEmpty());
    }

    /**
     * Returns the tasks that a cell names.
     *
     * @param from the task in whose row it stands, whose workplace is searched first
     * @param looksBack whether it names predecessors, which are not in later workplaces
     */
    List<TableTask> read(Optional<TableTask> from, Cell cell, boolean looksBack) {
        return readWithRepeats(from, cell, looksBack).stream().distinct().toList();
    }

    /** As {@link #read}, with a task as often as it is named. */
    List<TableTask> readWithRepeats(Optional<TableTask> from, Cell cell, boolean looksBack) {
        if (cell.name().isEmpty()
                || (cell.saysNothing() && local(from, cell.text()).isEmpty())) {
            return List.of();
        }
        List<String> names = split(cell.raw(), 0);
        if (names.size() == 1 && names.get(0).contains(",")) {
            requireNoList(from, cell, names.get(0));
        }
        return names.stream()
                .filter(name -> isKnown(name) || !(Vocabulary.NO_TASK.spells(name) || Vocabulary.NOTHING.spells(name)))
                .map(name -> resolve(from, cell, name, looksBack))
                .toList();
    }

    private List<String> split(String text, int level) {
        String name = CellText.tidy(text);
        if (name.isEmpty()) {
            return List.of();
        }
        if (isKnown(name)) {
            return List.of(name);
        }
        String unwrapped = WRAPPING.matcher(name).replaceAll("");
        if (isKnown(unwrapped)) {
            return List.of(unwrapped);
        }
        if (level == SEPARATORS.size()) {
            return dashed(name);
        }
        List<String> parts = SEPARATORS
                .get(level)
                .splitAsStream(text)
                .flatMap(part -> split(part, level + 1).stream())
                .toList();
        // A misspelt name is reported whole, not by its first word.
        return level >= FIRST_SEPARATOR_IN_NAMES && !parts.stream().allMatch(this::isKnown) ? List.of(name) : parts;
    }

    /** "2-3" and "1-3-4" are lists. "1-3" may also be a range, and so stays unknown. */
    private List<String> dashed(String name) {
        List<String> parts = List.of(DASH.split(name, -1));
        if (!parts.stream().allMatch(this::isKnown)) {
            return List.of(name);
        }
        boolean mayBeRange = parts.size() == 2
                && Math.abs(anywhere(parts.get(0)).get(0).row().number()
                                - anywhere(parts.get(1)).get(0).row().number())
                        > 1;
        return mayBeRange ? List.of(name) : parts;
    }

    private void requireNoList(Optional<TableTask> from, Cell cell, String name) {
        if (Arrays.stream(name.split(",", -1))
                .noneMatch(part -> local(from, CellText.tidy(part)).isEmpty())) {
            throw cell.error(
                    CellText.quote(name) + " is the name of a task, and also a list of others. Rename that task.");
        }
    }

    private List<TableTask> local(Optional<TableTask> from, String name) {
        return from.map(task -> gather(indexes.stream().map(index -> index.in(task.workplace(), name))))
                .orElse(List.of());
    }

    private List<TableTask> anywhere(String name) {
        return gather(indexes.stream().map(index -> index.anywhere(name)));
    }

    private List<TableTask> gather(Stream<List<TableTask>> found) {
        return found.filter(tasks -> !tasks.isEmpty())
                .limit(ids.isPresent() ? indexes.size() : 1)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private TableTask resolve(Optional<TableTask> from, Cell cell, String name, boolean looksBack) {
        List<TableTask> found = local(from, name);
        if (found.isEmpty()) {
            List<TableTask> all = anywhere(name);
            List<TableTask> onItsSide = all.stream()
                    .filter(other -> from.map(task -> (other.workplace() < task.workplace()) == looksBack)
                            .orElse(true))
                    .toList();
            found = onItsSide.isEmpty() ? all : onItsSide;
            if (!areFree && from.isPresent() && !found.isEmpty()) {
                // Between fixed workplaces the order is dropped, whichever task is meant.
                return found.get(0);
            }
        }
        if (found.isEmpty()) {
            throw unknown(cell, name, looksBack);
        }
        if (found.size() > 1) {
            throw cell.error(CellText.quote(name) + " may mean the task in row "
                    + found.get(0).row().number() + " or the one in row "
                    + found.get(1).row().number() + ". Rename one"
                    + ids.map(id -> ", or pass " + id.flag(Role.ID).text() + " or "
                                    + id.ignoreFlag().text())
                            .orElse("")
                    + ".");
        }
        return found.get(0);
    }

    private ImportException unknown(Cell cell, String name, boolean looksBack) {
        String hint = " Check the spelling, and separate several tasks with commas or semicolons.";
        if (cell.kind() == Cell.Kind.NUMBER && name.contains(".")) {
            hint = " If this was typed as a list, separate its tasks with semicolons.";
        } else if (DASH.splitAsStream(name).allMatch(this::isKnown)) {
            hint = " It may mean two tasks, or all from one to the other: list them with commas.";
        }
        return cell.error("The " + (looksBack ? "predecessor " : "successor ") + CellText.quote(name)
                + " is no task of the table." + hint);
    }
}
