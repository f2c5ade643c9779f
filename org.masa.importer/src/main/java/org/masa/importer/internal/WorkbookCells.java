package org.masa.importer.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;

/** Tells from a workbook cell's stored value and number format what it holds. */
final class WorkbookCells {
    /** Spreadsheets show 15 digits; what they store beyond that is binary noise. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int LARGEST_EXPONENT = 24;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
    private static final Pattern QUOTES = Pattern.compile("[\"\\\\]");
    private static final Pattern NUMBER_AND_WORD = Pattern.compile("(?:general|[#0,.?]+)[_ ]*(\\p{L}+\\.?) ?");
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0_]+[!?])");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern ZEROS = Pattern.compile("0{2,}");

    private WorkbookCells() {}

    /** @param textFormulas the addresses of formulas whose result is text, and so may be empty */
    static Cell convert(org.dhatim.fastexcel.reader.Cell source, Set<String> textFormulas) {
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
            String format = Objects.requireNonNullElse(source.getDataFormatString(), "");
            return number(cell, number.round(SHOWN_DIGITS).stripTrailingZeros(), format.toLowerCase(Locale.ROOT));
        }
        return with(
                cell,
                Cell.Kind.TEXT,
                ESCAPE.matcher(cell.raw())
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }

    private static Cell number(Cell cell, BigDecimal number, String format) {
        int exponent = number.precision() - number.scale();
        if (exponent > LARGEST_EXPONENT) {
            return with(cell, Cell.Kind.UNUSABLE, "The number " + number + " is too large.");
        }
        String digits = exponent < -LARGEST_EXPONENT ? "0" : number.toPlainString();
        String section = format.split(";", -1)[0];
        String codes = LITERALS.matcher(section).replaceAll("");
        boolean hasClock = codes.contains("h") || codes.contains("s") || codes.contains("[m");
        if (codes.contains("d") || codes.contains("y") || (codes.contains("m") && !hasClock)) {
            return with(cell, Cell.Kind.DATE, digits);
        }
        if (hasClock) {
            boolean showsHours = codes.contains("h");
            boolean hidesHours = !showsHours && !codes.contains("[") && number.doubleValue() * 24 >= 1;
            return with(
                    cell,
                    hidesHours || (showsHours && !codes.contains("s")) ? Cell.Kind.HOURS_AND_MINUTES : Cell.Kind.TIME,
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
