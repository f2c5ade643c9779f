package org.masa.importer.internal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.masa.solver.Line;
import org.masa.solver.Unit;

/**
 * What the user says about a file.
 *
 * @param format without one, it is detected
 * @param unit of the line, and of times that have none of their own
 * @param counts of agents, by type
 * @param ignored headers or letters of table columns to leave out
 * @param sheet of a workbook
 * @param decimalMark of a table's numbers
 * @param encoding of a text file; without one, it is detected
 */
public record ImportOptions(
        Optional<SourceFormat> format,
        Optional<Unit> unit,
        Map<String, Integer> counts,
        List<String> ignored,
        Optional<String> sheet,
        Optional<DecimalMark> decimalMark,
        Optional<Charset> encoding) {
    public static final ImportOptions DEFAULTS = new ImportOptions(
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    /** Returns the count given for a type, in any letter case. */
    Optional<Integer> countOf(String type) {
        return Optional.ofNullable(counts.get(type))
                .or(() -> counts.entrySet().stream()
                        .filter(count -> CellText.key(count.getKey()).equals(CellText.key(type)))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    /** Returns the types that were given a count, but that the line does not have. */
    public List<String> unknownTypes(Line line) {
        Set<String> known =
                line.types().stream().map(type -> CellText.key(type.name())).collect(Collectors.toSet());
        return counts.keySet().stream()
                .filter(type -> !known.contains(CellText.key(type)))
                .toList();
    }
}
