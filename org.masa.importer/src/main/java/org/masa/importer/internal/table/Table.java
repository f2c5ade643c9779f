package org.masa.importer.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.sheet.Sheet;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Meaning;
import org.masa.importer.internal.word.Phrase;
import org.masa.importer.internal.word.UnitWords;
import org.masa.importer.internal.word.Vocabulary;

/**
 * A sheet, split into its headings and its body.
 *
 * @param header its last row, if it has several; without cells, if the sheet has none
 * @param headings of every column that holds anything
 * @param body the rows below the header, without repeated headers
 * @param title the rows above the header
 */
public record Table(Sheet sheet, Row header, List<Heading> headings, List<Row> body, List<Row> title) {
    private static final int MOST_HEADER_ROWS = 3;

    static Table of(Sheet sheet, HeaderRow found) {
        List<Row> rows = sheet.rows();
        int first = (int) rows.stream()
                .takeWhile(row -> row.number() < found.row().number())
                .count();
        if (found.signs() == 0 && found.hasNumbers()) {
            Row none = new Row(found.row().number(), new TreeMap<>());
            List<Row> body = rows.subList(first, rows.size());
            return new Table(sheet, none, headings(none, body, Map.of()), body, rows.subList(0, first));
        }
        Map<Integer, String> units = new HashMap<>();
        if (first > 0) {
            addUnitsAbove(rows.get(first - 1), found.row(), units);
        }
        Row header = found.row();
        int next = first + 1;
        while (next < Math.min(rows.size(), first + MOST_HEADER_ROWS) && continuesHeader(rows.get(next), header)) {
            header = joined(header, rows.get(next++), units);
        }
        List<Row> headerRows = rows.subList(first, next);
        List<Row> body = rows.stream()
                .skip(next)
                .filter(row -> headerRows.stream().noneMatch(above -> repeats(row, above)))
                .toList();
        return new Table(sheet, header, headings(header, body, units), body, rows.subList(0, first));
    }

    /** A title also covers the names, and a label such as "Takt (s)" stands beside its value. */
    private static void addUnitsAbove(Row above, Row header, Map<Integer, String> units) {
        boolean isGroups = above.filled().stream()
                .noneMatch(cell -> TimeCells.looksLikeTime(cell)
                        || (!unitOf(cell).isEmpty() && meaningAt(header, cell).isText()));
        if (isGroups) {
            addGroupUnits(above, header, units);
        }
    }

    /** Text files cannot merge cells, so there a group runs on over the empty cells to its right. */
    private static void addGroupUnits(Row groups, Row names, Map<Integer, String> units) {
        String unit = "";
        for (Cell name : names.cells().values()) {
            Cell group = groups.cell(name.column());
            if (!group.isEmpty()) {
                unit = Heading.of(group).meaning() == Meaning.NOTES ? "" : unitOf(group);
            } else if (Heading.of(name).meaning() != Meaning.OTHER
                    || name.isEmpty()
                    || !groups.cells().containsKey(name.column())) {
                unit = "";
            }
            if (!unit.isEmpty()) {
                units.put(name.column(), unit);
            }
        }
    }

    private static String unitOf(Cell cell) {
        return isUnit(cell) ? bareText(cell) : Heading.of(cell).unit();
    }

    private static boolean isUnit(Cell cell) {
        return UnitWords.isKnown(bareText(cell));
    }

    private static String bareText(Cell cell) {
        return UnitWords.bare(cell.raw().replaceAll("[()\\[\\]\uFF08\uFF09]", ""));
    }

    private static Meaning meaningAt(Row header, Cell cell) {
        return Heading.of(header.cell(cell.column())).meaning();
    }

    /** Whether a row holds only units, or the names below a group such as "Time (min)". */
    private static boolean continuesHeader(Row row, Row header) {
        List<Cell> cells =
                row.filled().stream().filter(cell -> !cell.saysNothing()).toList();
        List<Cell> own = cells.stream()
                .filter(cell -> !cell.text().equals(header.cell(cell.column()).text()))
                .toList();
        if (own.size() < cells.size()
                && cells.stream()
                        .anyMatch(cell ->
                                !own.contains(cell) && meaningAt(header, cell).isLabel())) {
            return true;
        }
        boolean namesATask = own.stream().anyMatch(cell -> {
            Meaning above = meaningAt(header, cell);
            return above == Meaning.WORKPLACE || above.isLabel();
        });
        return !namesATask
                && (own.stream().allMatch(Table::isUnit)
                        || (own.size() > 1
                                && own.stream().noneMatch(TimeCells::looksLikeTime)
                                && own.stream()
                                        .anyMatch(cell -> header.cell(cell.column())
                                                        .isEmpty()
                                                || header.cell(cell.column()).spilled())));
    }

    private static Row joined(Row upper, Row lower, Map<Integer, String> units) {
        addGroupUnits(upper, lower, units);
        SortedMap<Integer, Cell> cells = new TreeMap<>(upper.cells());
        for (Cell cell : lower.cells().values()) {
            if (cell.saysNothing() || meaningAt(upper, cell).isOrder()) {
                continue;
            }
            if (isUnit(cell) && !upper.cell(cell.column()).spilled()) {
                units.put(cell.column(), bareText(cell));
            } else {
                cells.put(cell.column(), cell);
            }
        }
        return new Row(lower.number(), cells);
    }

    private static boolean repeats(Row row, Row header) {
        return header.cells().values().stream()
                .allMatch(cell -> cell.text().equals(row.cell(cell.column()).text()));
    }

    private static List<Heading> headings(Row header, List<Row> body, Map<Integer, String> units) {
        List<Heading> plain = Stream.concat(Stream.of(header), body.stream())
                .flatMap(row -> row.filled().stream())
                .map(Cell::column)
                .distinct()
                .sorted()
                .map(column -> Heading.of(header.cell(column)))
                .toList();
        List<Heading> headings = new ArrayList<>();
        for (Heading heading : plain) {
            Heading read = isEndOfRange(heading, plain)
                    ? new Heading(heading.cell(), Meaning.NOTES, heading.cell().text(), "", heading.reference())
                    : heading;
            if (!read.meaning().isText()) {
                read = read.withUnitIfNone(units.getOrDefault(heading.column(), ""));
            }
            if (read.isStandardMinutes()
                    && !read.name().equals("Sam")
                    && read.unknownUnit().isEmpty()) {
                read = read.withUnitIfNone("min");
            }
            String letter = heading.cell().letter();
            boolean isTaken =
                    plain.stream().anyMatch(other -> other.column() != heading.column() && other.isCalled(letter));
            headings.add(isTaken ? read.withReference(letter + ":" + letter) : read);
        }
        return headings;
    }

    /** Beside "time_max", "time_min" is no time in minutes. */
    private static boolean isEndOfRange(Heading heading, List<Heading> all) {
        List<String> words = Vocabulary.words(heading.cell().text());
        if (!words.contains("min") && !words.contains("max")) {
            return false;
        }
        int end = words.contains("max") ? words.indexOf("max") : words.indexOf("min");
        words.set(end, words.get(end).equals("max") ? "min" : "max");
        return all.stream()
                .anyMatch(other -> Vocabulary.words(other.cell().text()).equals(words));
    }

    /** Finds the columns that an option names: by their header, else by their letter, which may be written B:B. */
    List<Heading> called(String given) {
        List<Heading> named =
                headings.stream().filter(heading -> heading.isCalled(given)).toList();
        List<Heading> whole = named.stream()
                .filter(heading -> heading.cell().text().equals(CellText.tidy(given)))
                .toList();
        if (!named.isEmpty()) {
            return whole.isEmpty() ? named : whole;
        }
        return headings.stream()
                .filter(heading -> given.matches(
                        "(?i)" + heading.cell().letter() + "(:" + heading.cell().letter() + ")?"))
                .toList();
    }

    Table withBody(List<Row> rows) {
        return new Table(sheet, header, headings, rows, title);
    }

    /** Returns the cells of a column that say something. */
    public List<Cell> filled(Heading heading) {
        return body.stream()
                .map(row -> row.cell(heading))
                .filter(cell -> !cell.saysNothing())
                .toList();
    }

    /** Whether two columns share several rows, and in each the first's number is less by at least this factor. */
    boolean isFarBelow(Heading small, Heading large, int factor) {
        List<Boolean> rows = body.stream()
                .flatMap(row -> row
                        .cell(small)
                        .roughNumber()
                        .flatMap(less -> row.cell(large).roughNumber().map(more -> factor * less <= more))
                        .stream())
                .toList();
        return rows.size() > 1 && !rows.contains(false);
    }

    /** Returns the cell of a title or a footnote that gives a unit for all times, as "All times in minutes" does. */
    Optional<Heading> titleUnit() {
        return Stream.concat(
                        title.stream(), body.stream().filter(row -> row.filled().size() == 1))
                .filter(row -> row.filled().stream().noneMatch(TimeCells::looksLikeTime))
                .flatMap(row -> row.filled().stream())
                .filter(cell -> !Phrase.mentions(cell.text(), Vocabulary.FIGURE))
                .flatMap(cell -> UnitWords.mentionedIn(cell.text()).stream()
                        .map(unit -> new Heading(cell, Meaning.NOTES, cell.text(), unit, cell.letter())))
                .findFirst();
    }

    public String listOfHeaders() {
        return header.cells().isEmpty()
                ? "The table seems to have no header. Its columns go by their letters."
                : "The headers in row " + header.number() + " are: "
                        + headings.stream()
                                .filter(heading -> !heading.cell().isEmpty())
                                .map(heading ->
                                        heading.label() + " (" + heading.cell().letter() + ")")
                                .collect(Collectors.joining(", "))
                        + ".";
    }
}
