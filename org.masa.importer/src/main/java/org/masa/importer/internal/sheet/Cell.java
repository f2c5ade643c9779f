package org.masa.importer.internal.sheet;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.ImportMessage;
import org.masa.importer.internal.outcome.Place;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Vocabulary;
import org.masa.solver.Unit;
import org.masa.solver.internal.Times;

/**
 * One cell of a table.
 *
 * @param row from 1, as a spreadsheet counts
 * @param column from 1
 * @param raw its content, with any line breaks; for a number, a plain decimal; for a time, a plain decimal of days
 * @param spilled whether it only repeats the merged cell to its left
 */
public record Cell(int row, int column, Kind kind, String raw, boolean spilled) implements Place {
    public enum Kind {
        TEXT,
        NUMBER,
        /** A number that is shown with seconds, such as 1:30 or 0:01:30. */
        TIME,
        /** A time shown without its seconds or without its hours: what spreadsheets make of a typed 1:30. */
        HOURS_AND_MINUTES,
        DATE,
        /** An error value, a formula without a result or a huge number; the text says which. */
        UNUSABLE
    }

    private static final Pattern NUMBER = Pattern.compile("(?:(\\d+):)?(\\d+(?:[.,]\\d+)?)(?: ?\\p{L}+)?");
    private static final double MILLIS_A_DAY = 86_400_000;

    public static Cell ofText(int row, int column, String text) {
        return new Cell(row, column, Kind.TEXT, text, false);
    }

    /** Returns a part of it, which keeps its place for messages. */
    public Cell withText(String part) {
        return ofText(row, column, part);
    }

    public String text() {
        return CellText.tidy(raw);
    }

    public boolean isEmpty() {
        return raw.isEmpty() || text().isEmpty();
    }

    /** Whether it is empty, or holds a dash or the like that stands for nothing. */
    public boolean saysNothing() {
        return isEmpty() || Vocabulary.NOTHING.spells(raw);
    }

    /** Returns its number, well enough to compare it with the others of its column. */
    public Optional<Double> roughNumber() {
        Matcher number = NUMBER.matcher(text());
        if (!number.matches()) {
            return Optional.empty();
        }
        double minutes = number.group(1) == null ? 0 : Double.parseDouble(number.group(1));
        return Optional.of(60 * minutes + Double.parseDouble(number.group(2).replace(',', '.')));
    }

    /** Returns it as a person would know it again. */
    public String shown() {
        return switch (kind) {
            case TIME, HOURS_AND_MINUTES ->
                Times.rounded(Math.round(Double.parseDouble(raw) * MILLIS_A_DAY), Unit.SECONDS);
            case DATE -> "(a date)";
            case UNUSABLE -> "(an error)";
            default -> text();
        };
    }

    /** Returns the text of a cell that names something. */
    public String name() {
        requireUsable();
        if (kind == Kind.TIME || kind == Kind.HOURS_AND_MINUTES) {
            throw error("Expected a name, but found a time. Format the cell as text and type it again.");
        }
        return text();
    }

    public void requireUsable() {
        if (kind == Kind.DATE) {
            throw error("The cell holds a date. Format it as text and type it again.");
        }
        if (kind == Kind.UNUSABLE) {
            throw error(raw);
        }
    }

    /** Returns the column as a spreadsheet labels it. */
    public String letter() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString();
    }

    @Override
    public ImportMessage message(String text) {
        return new ImportMessage(row, column, "Row " + row + ", column " + letter() + ": " + text);
    }

    public ImportException error(String message) {
        return new ImportException(message(message));
    }
}
