package org.masa.importer.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Meaning;
import org.masa.importer.internal.word.Phrase;
import org.masa.importer.internal.word.Vocabulary;

/** Chooses the columns of predecessors or successors: by their header, else by cells that list other rows. */
final class OrderColumns {
    private static final Pattern SEPARATORS = Pattern.compile("[,;|/+&\u3001\uFF0C\uFF1B\\v]");

    /** How the cells of a column refer to other rows, if all of them do. */
    private record References(int up, int down, boolean hasLists, boolean hasWords) {}

    private final Table table;
    private final Columns columns;
    private final List<Heading> labels;
    private final Notes notes;

    /** @param labels the columns by which a cell may name a task */
    OrderColumns(Table table, Columns columns, List<Heading> labels, Notes notes) {
        this.table = table;
        this.columns = columns;
        this.labels = labels;
        this.notes = notes;
    }

    static boolean listsTasks(Table table, Heading heading, List<Heading> labels) {
        return references(table, heading, labels).isPresent();
    }

    void choose() {
        if (columns.all(Role.AFTER, Role.BEFORE).isEmpty()) {
            assignAll(Meaning.AFTER, Role.AFTER);
        }
        // Beside predecessors, successors only repeat them.
        if (columns.all(Role.AFTER, Role.BEFORE).stream()
                .allMatch(heading -> table.filled(heading).isEmpty())) {
            assignAll(Meaning.BEFORE, Role.BEFORE);
        }
        if (columns.all(Role.AFTER, Role.BEFORE).isEmpty()) {
            columns.open(Meaning.OTHER::equals).stream()
                    .filter(heading -> heading.unit().isEmpty() && !heading.hasTimeWord() && !labels.contains(heading))
                    .forEach(this::inferRole);
        }
        addUnnamedNeighbours();
        columns.all(Role.AFTER).forEach(this::doubtDirection);
    }

    /** "After (s)" may be a plural, or the times after an improvement. */
    private void assignAll(Meaning meaning, Role role) {
        for (Heading heading : columns.open(meaning::equals)) {
            List<Cell> cells = table.filled(heading);
            if (heading.hasTimeUnit()
                    && !heading.isPlural()
                    && !cells.isEmpty()
                    && cells.stream().allMatch(TimeCells::looksLikeTime)
                    && !listsTasks(table, heading, labels)) {
                notes.doubt("The column " + heading.label() + " is left out, since it seems to hold times, not tasks."
                        + " To read it, pass " + heading.flag(Role.TIME).text() + " or "
                        + heading.flag(role).text() + ".");
            } else {
                columns.assign(heading, role);
            }
        }
    }

    /** Call it once the times are chosen. One misspelt name must not lose a whole column of orders unseen. */
    void warnOfOrdersLeftOut() {
        if (!columns.all(Role.AFTER, Role.BEFORE).isEmpty()) {
            return;
        }
        for (Heading heading : columns.open(Meaning.OTHER::equals)) {
            if (!labels.contains(heading) && heading.unit().isEmpty() && mayListTasks(heading)) {
                notes.doubt("The column " + heading.label() + " is left out, since not all of its cells name tasks."
                        + " If it holds predecessors, pass "
                        + heading.flag(Role.AFTER).text() + " to see which do not.");
            }
        }
    }

    private boolean mayListTasks(Heading heading) {
        List<Cell> cells = table.filled(heading);
        List<References> found = indexes(table, labels).stream()
                .map(index -> cells.stream()
                        .flatMap(cell -> references(List.of(cell), index).stream())
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        boolean isNamed =
                Phrase.mentions(heading.name(), Vocabulary.AFTER) || Phrase.mentions(heading.name(), Vocabulary.BEFORE);
        return isNamed
                ? !cells.isEmpty()
                : 2 * found.size() >= cells.size() && found.stream().anyMatch(cell -> cell.hasLists || cell.hasWords);
    }

    /** A header such as "Precedence" is used for either direction. */
    private void doubtDirection(Heading heading) {
        if (references(table, heading, labels)
                .filter(cells -> cells.up == 0 && cells.down > 1)
                .isPresent()) {
            notes.doubt("The column " + heading.label() + " is read as predecessors, though it lists only later rows."
                    + " If they are successors, pass "
                    + heading.flag(Role.BEFORE).text() + ".");
        }
    }

    /** A list often runs on into the next cells. */
    private void addUnnamedNeighbours() {
        Optional<Role> left = Optional.empty();
        for (Heading heading : table.headings()) {
            if (left.isPresent() && heading.cell().isEmpty() && columns.isOpen(heading) && continuesList(heading)) {
                columns.assign(heading, left.get());
                notes.warn("Column " + heading.cell().letter() + " has no header, and is read as more of the list"
                        + " to its left. If it is not, pass "
                        + heading.ignoreFlag().text() + ".");
            }
            left = columns.roleOf(heading).filter(role -> role == Role.AFTER || role == Role.BEFORE);
        }
    }

    private boolean continuesList(Heading heading) {
        return (!table.header().cells().containsKey(heading.column())
                        && table.sheet().name().isEmpty())
                || listsTasks(table, heading, labels);
    }

    private void inferRole(Heading heading) {
        Optional<References> found = references(table, heading, labels);
        if (found.isEmpty()) {
            return;
        }
        References cells = found.get();
        boolean timeIsNamed = !columns.times().isEmpty()
                || table.headings().stream().anyMatch(other -> other.hasTimeWord() || other.hasTimeUnit());
        boolean isEvident = cells.hasLists || cells.hasWords;
        if (cells.down == 0 && (isEvident || timeIsNamed || cells.up > 1)) {
            assignInferred(heading, Role.AFTER, "earlier rows, so it is read as predecessors");
        } else if (cells.up == 0 && (cells.hasWords || (timeIsNamed && (isEvident || cells.down > 1)))) {
            assignInferred(heading, Role.BEFORE, "later rows, so it is read as successors");
        } else if (isEvident
                && (cells.hasWords || timeIsNamed)
                && table.filled(heading).size() < table.body().size()) {
            Role likelier = cells.up >= cells.down ? Role.AFTER : Role.BEFORE;
            throw heading.cell()
                    .error(heading.label() + " lists other tasks, but not whether they come first. Pass "
                            + heading.flag(Role.AFTER).text() + " for predecessors, "
                            + heading.flag(Role.BEFORE).text() + " for successors, or "
                            + heading.ignoreFlag().text() + ".")
                    .suggesting(heading.flag(likelier));
        }
    }

    private void assignInferred(Heading heading, Role role, String reason) {
        columns.assign(heading, role);
        notes.doubt("The column " + heading.label() + " lists the tasks of " + reason + ". Confirm that with "
                + heading.flag(role).text() + ", or pass "
                + heading.ignoreFlag().text() + ".");
    }

    private static Optional<References> references(Table table, Heading heading, List<Heading> labels) {
        return indexes(table, labels).stream()
                .flatMap(index -> references(table.filled(heading), index).stream())
                .findFirst();
    }

    /** Returns the row of each label, for each column of labels. */
    private static List<Map<String, Integer>> indexes(Table table, List<Heading> labels) {
        List<Map<String, Integer>> indexes = new ArrayList<>();
        for (Heading label : labels) {
            Map<String, Integer> index = new HashMap<>();
            table.filled(label).forEach(cell -> index.putIfAbsent(CellText.looseKey(cell.text()), cell.row()));
            indexes.add(index);
        }
        if (labels.isEmpty()) {
            Map<String, Integer> index = new HashMap<>();
            table.body().forEach(row -> index.put(String.valueOf(index.size() + 1), row.number()));
            indexes.add(index);
        }
        return indexes;
    }

    private static Optional<References> references(List<Cell> cells, Map<String, Integer> rows) {
        int up = 0;
        int down = 0;
        boolean hasLists = false;
        boolean hasWords = false;
        for (Cell cell : cells) {
            List<String> names = names(cell, rows);
            hasLists |= names.size() > 1;
            for (String name : names) {
                int row = rows.getOrDefault(name, cell.row());
                if (row == cell.row()) {
                    return Optional.empty();
                }
                up += row < cell.row() ? 1 : 0;
                down += row > cell.row() ? 1 : 0;
                hasWords |= name.chars().anyMatch(Character::isLetter);
            }
        }
        return up + down == 0 ? Optional.empty() : Optional.of(new References(up, down, hasLists, hasWords));
    }

    private static List<String> names(Cell cell, Map<String, Integer> rows) {
        String whole = CellText.looseKey(cell.text());
        if (rows.containsKey(whole)) {
            return List.of(whole);
        }
        if (Vocabulary.NO_TASK.spells(whole)) {
            return List.of();
        }
        return SEPARATORS
                .splitAsStream(cell.raw())
                .flatMap(part ->
                        rows.containsKey(CellText.looseKey(part)) ? Stream.of(part) : Phrase.AND.splitAsStream(part))
                .map(CellText::looseKey)
                .flatMap(part -> rows.containsKey(part) ? Stream.of(part) : Stream.of(part.split("[ -]", -1)))
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
