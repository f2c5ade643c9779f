package org.masa.importer.internal.option;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.importer.internal.word.CellText;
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
 * @param columns the headers or letters of table columns, by what they hold
 * @param workplaces how many stand in the row for free tasks
 * @param takt in milliseconds, given the line's unit
 * @param movable whether a table's workplaces only say where its tasks are today
 */
public record ImportOptions(
        Optional<SourceFormat> format,
        Optional<Unit> unit,
        Map<String, Integer> counts,
        List<String> ignored,
        Optional<String> sheet,
        Optional<DecimalMark> decimalMark,
        Optional<Charset> encoding,
        Map<Role, List<String>> columns,
        OptionalInt workplaces,
        Optional<ToLongFunction<Unit>> takt,
        boolean movable) {
    public static final ImportOptions DEFAULTS = new ImportOptions(
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            OptionalInt.empty(),
            Optional.empty(),
            false);

    /** Returns these options with more flags. */
    public ImportOptions with(List<Flag> flags) {
        Map<Role, List<String>> allColumns = new EnumMap<>(Role.class);
        columns.forEach((role, names) -> allColumns.put(role, new ArrayList<>(names)));
        all(flags, Flag.Column.class)
                .forEach(flag -> allColumns
                        .computeIfAbsent(flag.role(), role -> new ArrayList<>())
                        .add(flag.column()));
        return new ImportOptions(
                format,
                unit.or(() ->
                        all(flags, Flag.TimeUnit.class).map(Flag.TimeUnit::unit).findFirst()),
                counts,
                Stream.concat(ignored.stream(), all(flags, Flag.Ignore.class).map(Flag.Ignore::column))
                        .toList(),
                sheet.or(() -> all(flags, Flag.SheetName.class)
                        .map(Flag.SheetName::name)
                        .findFirst()),
                decimalMark.or(() ->
                        all(flags, Flag.Decimal.class).map(Flag.Decimal::mark).findFirst()),
                encoding,
                allColumns,
                workplaces,
                takt,
                movable || flags.contains(new Flag.Movable()));
    }

    private static <T> Stream<T> all(List<Flag> flags, Class<T> kind) {
        return flags.stream().filter(kind::isInstance).map(kind::cast);
    }

    public OptionalLong taktIn(Unit lineUnit) {
        return takt.stream().mapToLong(time -> time.applyAsLong(lineUnit)).findFirst();
    }

    /** Returns the count given for a type, in any letter case. */
    public Optional<Integer> countOf(String type) {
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
