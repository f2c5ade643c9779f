package org.masa.importer.internal.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.masa.importer.internal.sheet.Cell;

/** Splits the links, such as {@code 3FS+2}, off a cell that names tasks. */
final class LinkCells {
    /** The letters stand apart from a name unless it ends in a digit. */
    private static final Pattern WRITTEN = Pattern.compile("(.*\\d|.+(?= )) ?([FS][FS])(?: ?([-+]) ?(\\d.*))?");

    private static final Pattern COMMA_IN_LAG = Pattern.compile("[FS][FS] ?[-+] ?\\d+,\\d");

    /** @param lag with its unit, if it has one; empty for none */
    record Written(Cell task, String kind, boolean isLead, String lag) {}

    private final Cell rest;
    private final boolean mayCutALag;
    private final List<Written> links = new ArrayList<>();

    /** @param isName tells a task such as "Weld 304SS" from a link */
    LinkCells(Cell cell, Predicate<String> isName) {
        String separator = cell.raw().contains(";") ? ";" : ",";
        List<String> others = new ArrayList<>();
        for (String part : cell.text().split(separator, -1)) {
            Matcher link = WRITTEN.matcher(part.strip());
            if (link.matches() && !isName.test(part.strip()) && !isName.test(cell.text())) {
                links.add(new Written(
                        cell.withText(link.group(1)),
                        link.group(2),
                        "-".equals(link.group(3)),
                        Objects.requireNonNullElse(link.group(4), "")));
            } else {
                others.add(part);
            }
        }
        rest = links.isEmpty() ? cell : cell.withText(String.join(separator, others));
        mayCutALag = separator.equals(",")
                && !links.isEmpty()
                && COMMA_IN_LAG.matcher(cell.text()).find();
    }

    /** Whether it was split as in {@code 3FS+2,5}, where the comma may belong to the lag. */
    boolean mayCutALag() {
        return mayCutALag;
    }

    /** Returns the cell without its links. */
    Cell rest() {
        return rest;
    }

    List<Written> links() {
        return links;
    }

    /** Returns cells that name all its tasks. */
    Stream<Cell> names() {
        return Stream.concat(Stream.of(rest), links.stream().map(Written::task));
    }
}
