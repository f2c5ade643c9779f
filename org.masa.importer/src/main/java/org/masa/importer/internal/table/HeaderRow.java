package org.masa.importer.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.word.Meaning;

/**
 * A row that may be a table's header, with what speaks for it.
 *
 * @param isPlain whether it has both a "Workplace" and a "Task", which leaves no doubt
 * @param signs how many of a workplace, a task, a time and an order it names, and of the columns that the options name
 * @param hasTime whether one of them is a time
 */
public record HeaderRow(Row row, boolean isPlain, int signs, boolean hasTime) {
    /** Of equals, the first is taken. */
    static final Comparator<HeaderRow> LIKELIHOOD = Comparator.comparing(HeaderRow::isPlain)
            .thenComparingInt(HeaderRow::signs)
            .thenComparingInt(header -> header.row.filled().size());

    public static final int MOST_TITLE_ROWS = 200;

    /** Without any sign, it is the first full row, which may well be no header. */
    static Optional<HeaderRow> find(List<Row> all, ImportOptions options) {
        List<Row> rows = all.stream()
                .filter(row -> !row.isEmpty())
                .limit(MOST_TITLE_ROWS)
                .toList();
        int width = rows.stream().mapToInt(row -> row.filled().size()).max().orElse(0);
        Optional<HeaderRow> best = Optional.empty();
        for (Row row : rows) {
            HeaderRow header = of(row, options);
            if (header.isPlain) {
                return Optional.of(header);
            }
            if (row.filled().size() >= Math.min(2, width)
                    && best.map(header::beatsEarlier).orElse(true)) {
                best = Optional.of(header);
            }
        }
        return best;
    }

    private boolean beatsEarlier(HeaderRow earlier) {
        if (signs != earlier.signs) {
            return signs > earlier.signs;
        }
        return !hasNumbers() && (earlier.hasNumbers() ? signs > 0 || isWider(earlier) : isWider(earlier) && signs > 0);
    }

    private boolean isWider(HeaderRow other) {
        return row.filled().size() > other.row.filled().size();
    }

    private static HeaderRow of(Row row, ImportOptions options) {
        List<Heading> headings = row.filled().stream()
                .filter(cell -> cell.kind() == Cell.Kind.TEXT && !TimeCells.looksLikeTime(cell))
                .map(Heading::of)
                .toList();
        boolean isPlain = headings.stream().anyMatch(is(Meaning.WORKPLACE).and(Heading::isPlain))
                && headings.stream()
                        .anyMatch(heading ->
                                heading.isPlain() && heading.meaning().isLabel());
        Predicate<Heading> time = heading -> !heading.meaning().isText()
                && heading.meaning() != Meaning.NOTES
                && !heading.name().isEmpty()
                && (heading.hasTimeUnit() || heading.hasTimeWord());
        long known = Stream.<Predicate<Heading>>of(
                        is(Meaning.WORKPLACE),
                        heading -> heading.meaning().isLabel(),
                        heading -> heading.meaning().isOrder(),
                        time)
                .filter(sign -> headings.stream().anyMatch(sign))
                .count();
        long named = options.columns().values().stream()
                .flatMap(List::stream)
                .filter(given -> !given.matches("[A-Z]") && headings.stream().anyMatch(one -> one.isCalled(given)))
                .count();
        HeaderRow header = new HeaderRow(
                row, isPlain, (int) (known + named), headings.stream().anyMatch(time));
        // A lone sign among numbers is more likely a task, or a label such as "Cycle time" before its value.
        boolean isValues = header.signs == 1 && named == 0 && header.hasNumbers() && !header.numbersCountUp();
        return isValues ? new HeaderRow(row, false, 0, false) : header;
    }

    private static Predicate<Heading> is(Meaning meaning) {
        return heading -> heading.meaning() == meaning;
    }

    public boolean hasNumbers() {
        return row.filled().stream().anyMatch(TimeCells::looksLikeTime);
    }

    private boolean numbersCountUp() {
        List<String> numbers = row.filled().stream()
                .filter(TimeCells::looksLikeTime)
                .map(Cell::text)
                .toList();
        return numbers.size() > 1 && numbers.subList(0, 2).equals(List.of("1", "2"));
    }
}
