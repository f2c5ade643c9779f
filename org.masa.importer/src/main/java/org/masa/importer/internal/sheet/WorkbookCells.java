package org.masa.importer.internal.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.masa.importer.internal.word.UnitWords;

/** Tells from a workbook cell's stored value and number format what it holds. */
final class WorkbookCells {
    /** Spreadsheets show 15 digits; what they store beyond that is binary noise. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int LARGEST_EXPONENT = 24;
    private static final Pattern QUOTES = Pattern.compile("[\"\\\\]");
    private static final Pattern NUMBER_AND_WORD = Pattern.compile("(?:general|[#0,.?]+)[_ ]*(\\p{L}+\\.?) ?");
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0_]+[!?])");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern ZEROS = Pattern.compile("0{2,}");

    /** A time alone, or on the day from which spreadsheets count. */
    private static final Pattern ISO_TIME =
            Pattern.compile("(?:1899-12-3[01]|1900-01-00|1904-01-01)?T?(\\d\\d:\\d\\d[\\d:.]*)Z?");

    private WorkbookCells() {}

    /**
     * @param textFormulas the addresses of formulas whose result is text, and so may be empty
     * @param isoDates the addresses of cells that store a date or a time as ISO text
     */
    static Cell convert(org.dhatim.fastexcel.reader.Cell source, Set<String> textFormulas, Set<String> isoDates) {
        Cell cell = Cell.ofText(source.getAddress().getRow() + 1, source.getColumnIndex() + 1, source.getText());
        boolean isFormula = source.getType() == CellType.FORMULA;
        if (source.getType() == CellType.ERROR
                || (isFormula && ERROR.matcher(cell.raw()).matches())) {
            return with(cell, Cell.Kind.UNUSABLE, "The cell holds the error " + source.getRawValue() + ". Correct it.");
        }
        if (isFormula
                && source.getValue() == null
                && !textFormulas.contains(source.getAddress().toString())) {
            return with(
                    cell,
                    Cell.Kind.UNUSABLE,
                    "The formula has no stored value. Open the workbook in a spreadsheet program and save it again.");
        }
        if (source.getValue() instanceof BigDecimal number) {
            String format = NumberFormats.of(source.getDataFormatId(), source.getDataFormatString(), number);
            return number(cell, number.round(SHOWN_DIGITS).stripTrailingZeros(), format);
        }
        if (!cell.isEmpty() && isoDates.contains(source.getAddress().toString())) {
            return isoDate(
                    cell, NumberFormats.of(source.getDataFormatId(), source.getDataFormatString(), BigDecimal.ZERO));
        }
        return with(
                cell,
                Cell.Kind.TEXT,
                ESCAPE.matcher(cell.raw())
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }

    private static Cell isoDate(Cell cell, String format) {
        Matcher time = ISO_TIME.matcher(cell.text());
        try {
            Duration length = time.matches()
                    ? Duration.ofNanos(LocalTime.parse(time.group(1)).toNanoOfDay())
                    : Duration.parse(cell.text());
            BigDecimal days = BigDecimal.valueOf(length.toMillis())
                    .divide(BigDecimal.valueOf(Duration.ofDays(1).toMillis()), SHOWN_DIGITS);
            return number(cell, days, format.contains(":") ? format : "h:mm:ss");
        } catch (DateTimeParseException date) {
            return with(cell, Cell.Kind.DATE, cell.raw());
        }
    }

    private static Cell number(Cell cell, BigDecimal number, String format) {
        int exponent = number.precision() - number.scale();
        if (exponent > LARGEST_EXPONENT) {
            return with(cell, Cell.Kind.UNUSABLE, "The number " + number + " is too large.");
        }
        String digits = exponent < -LARGEST_EXPONENT ? "0" : number.toPlainString();
        Optional<String> sign = number.signum() == 0 ? NumberFormats.signForZero(format) : Optional.empty();
        if (sign.isPresent()) {
            return with(cell, Cell.Kind.TEXT, sign.get());
        }
        String section = NumberFormats.usualSection(format);
        String codes = NumberFormats.codes(section);
        boolean hasClock = codes.contains("h") || codes.contains("s") || codes.contains("[m");
        if (codes.contains("d") || codes.contains("y") || (codes.contains("m") && !hasClock)) {
            return with(cell, Cell.Kind.DATE, digits);
        }
        if (hasClock) {
            boolean showsHours = codes.contains("h");
            boolean isTypedClock = codes.contains("am/pm") && Math.round(number.doubleValue() * 86_400) % 60 == 0;
            boolean hidesHours = !showsHours && !codes.contains("[") && number.doubleValue() * 24 >= 1;
            return with(
                    cell,
                    hidesHours || isTypedClock || (showsHours && !codes.contains("s"))
                            ? Cell.Kind.HOURS_AND_MINUTES
                            : Cell.Kind.TIME,
                    digits);
        }
        if (codes.contains("%")) {
            return with(
                    cell,
                    Cell.Kind.TEXT,
                    new BigDecimal(digits).movePointRight(2).toPlainString() + "%");
        }
        if (ZEROS.matcher(section).matches() && number.signum() >= 0 && number.scale() <= 0) {
            return with(cell, Cell.Kind.NUMBER, "0".repeat(Math.max(0, section.length() - digits.length())) + digits);
        }
        return with(cell, Cell.Kind.NUMBER, digits + shownUnit(section));
    }

    /** A format such as {@code 0.0 "min"} shows a unit that the value lacks. */
    private static String shownUnit(String format) {
        Matcher shown = NUMBER_AND_WORD.matcher(QUOTES.matcher(format).replaceAll(""));
        return shown.matches() && UnitWords.isKnown(shown.group(1)) ? " " + shown.group(1) : "";
    }

    private static Cell with(Cell cell, Cell.Kind kind, String raw) {
        return new Cell(cell.row(), cell.column(), kind, raw, false);
    }
}
