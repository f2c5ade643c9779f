package org.masa.importer.internal.sheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.importer.internal.option.DecimalMark;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.word.CellText;

/** Reads the numbers of one table, with a point or a comma before the decimals. */
public final class Numbers {
    /** Loose on purpose: {@link #read} says what is wrong with a number that only looks like one. */
    public static final String PATTERN = "[-+]?[.,]?\\d(?:\\d|[.,' ]\\d){0,40}(?:e[-+]?\\d{1,2})?";

    private static final Pattern PLAIN = Pattern.compile("[-+]?\\d*(?:([.,])\\d+)?(?:e[-+]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern ANY = Pattern.compile(PATTERN);

    private final Optional<DecimalMark> given;
    private final Optional<DecimalMark> evident;

    /**
     * @param cells all that hold numbers: one clear 2,5 shows what 1,250 means
     * @param usual the mark to trust where no cell shows one
     */
    public Numbers(Optional<DecimalMark> given, List<Cell> cells, Optional<DecimalMark> usual) {
        this.given = given;
        List<DecimalMark> seen = cells.stream()
                .filter(cell -> cell.kind() == Cell.Kind.TEXT)
                .flatMap(cell ->
                        ANY.matcher(spelling(cell).replace("..", " to ")).results())
                .flatMap(number -> clearMark(number.group()).stream())
                .distinct()
                .toList();
        evident = seen.isEmpty() ? usual : seen.size() == 1 ? Optional.of(seen.get(0)) : Optional.empty();
    }

    /** Returns a cell's text in lower case, with plain digits, minus signs and apostrophes. */
    public static String spelling(Cell cell) {
        return Normalizer.normalize(CellText.key(cell.raw()), Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2019', '\'');
    }

    private static Optional<DecimalMark> clearMark(String number) {
        Matcher plain = PLAIN.matcher(number);
        return plain.matches()
                        && plain.group(1) != null
                        && !AMBIGUOUS.matcher(number).matches()
                ? Optional.of(DecimalMark.of(plain.group(1).charAt(0)))
                : Optional.empty();
    }

    public boolean mayHaveDecimalCommas() {
        return !given.or(() -> evident).equals(Optional.of(DecimalMark.POINT));
    }

    /** Reads a part of a cell's {@link #spelling} that matches {@link #PATTERN}. */
    public BigDecimal read(Cell cell, String number) {
        if (cell.kind() == Cell.Kind.NUMBER) {
            return new BigDecimal(number);
        }
        if (PLAIN.matcher(number).matches() && !groupsThousands(cell, number)) {
            return new BigDecimal(number.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(number);
        if (!grouped.matches()) {
            throw cell.error(CellText.quote(cell.text()) + " is not a number.");
        }
        String decimals = grouped.group(3) == null ? "" : "." + grouped.group(3);
        return new BigDecimal(grouped.group(1).replace(grouped.group(2), "") + decimals);
    }

    private boolean groupsThousands(Cell cell, String number) {
        Matcher ambiguous = AMBIGUOUS.matcher(number);
        if (!ambiguous.matches()) {
            return false;
        }
        DecimalMark mark = DecimalMark.of(ambiguous.group(1).charAt(0));
        if (given.isPresent()) {
            return given.get() != mark;
        }
        if (evident.equals(Optional.of(mark))) {
            return false;
        }
        throw cell.error(CellText.quote(number) + " may mean " + number.replaceAll("[.,]", "")
                        + " or a number with three"
                        + " decimals. Say which sign comes before decimals, with --decimal point or --decimal comma.")
                .suggesting(new Flag.Decimal(evident.orElse(mark)));
    }
}
