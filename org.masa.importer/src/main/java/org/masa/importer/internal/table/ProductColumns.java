package org.masa.importer.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Phrase;
import org.masa.importer.internal.word.Vocabulary;

/** What headers and cells show about columns of products. */
public final class ProductColumns {
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern ENDS = Pattern.compile("^[ _:,/-]+|[ _:,/-]+$");

    private ProductColumns() {}

    /** Whether headers read like "Model A" and "Model B". */
    public static boolean areNamedSo(List<Heading> times) {
        return times.size() > 1
                && times.stream().allMatch(heading -> Phrase.mentions(heading.name(), Vocabulary.PRODUCT));
    }

    static List<Flag> flags(List<Heading> times) {
        return times.stream().map(heading -> heading.flag(Role.PRODUCT)).toList();
    }

    public static String advice(List<Heading> times) {
        return "If they are products, pass " + times.get(0).flag(Role.PRODUCT).text() + " and so on.";
    }

    /** Whether the products' columns only tick tasks off, while others hold the times. */
    static boolean holdMarks(Table table, Columns columns) {
        return columns.all(Role.PRODUCT).stream()
                        .flatMap(product -> table.filled(product).stream())
                        .allMatch(cell -> isTick(cell) || isCross(cell))
                && columns.open().stream().anyMatch(other -> other.hasTimeWord() || other.hasTimeUnit());
    }

    public static boolean isTick(Cell cell) {
        return Vocabulary.MARK.spells(CellText.looseKey(cell.text()));
    }

    public static boolean isCross(Cell cell) {
        return cell.saysNothing() || Vocabulary.NO_MARK.spells(cell.text());
    }

    /** Finds "Model A" in "Time (Model A)". */
    public static String name(Heading column) {
        String rest = WORD.matcher(column.name()).replaceAll(word -> Vocabulary.TIME.has(word.group()) ? "" : "$0");
        String name = ENDS.matcher(CellText.tidy(rest)).replaceAll("").replaceFirst("^\\(([^()]+)\\)$", "$1");
        if (name.isEmpty()) {
            return column.name().isEmpty() ? column.cell().letter() : column.name();
        }
        return rest.equals(column.name()) ? rest : name;
    }
}
