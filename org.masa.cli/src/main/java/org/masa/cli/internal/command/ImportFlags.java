package org.masa.cli.internal.command;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Failure;
import org.masa.importer.internal.option.DecimalMark;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.option.SourceFormat;
import org.masa.solver.Unit;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.TimeText;
import org.masa.solver.internal.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options by which a user says how to read an imported file. */
final class ImportFlags {
    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            description =
                    "What a column holds, by header or letter: task, id, workplace, after, before, time, product, x,"
                            + " y or z. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--workplaces", paramLabel = "N", description = "For free tasks: so many workplaces in a row.")
    private @Nullable Integer workplaces;

    @Option(
            names = "--takt",
            paramLabel = "TIME",
            description = "The line's takt. Without --workplaces, free tasks get enough workplaces to meet it.")
    private @Nullable String takt;

    @Option(names = "--movable", description = "Let tasks leave the workplace that the table gives them.")
    private boolean movable;

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "What the file holds: table, fjsp, jobshop, openshop, alb, in2, alwabp or progen."
                    + " Default: the one that fits.")
    private @Nullable SourceFormat format;

    @Mixin
    private CountOption counts = new CountOption();

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description =
                    "ms, s, min or h: the line's unit, and that of times without one. Default: a header's, else s.")
    private @Nullable String unit;

    @Option(
            names = "--ignore",
            paramLabel = "COLUMN",
            description = "Leave out a column, by header or letter, or a sheet of orders. Repeatable.")
    private List<String> ignored = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, where several hold a task table.")
    private @Nullable String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "SIGN",
            description = "point or comma: what comes before a table's decimals.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "A text file's encoding, such as Shift_JIS. Default: Unicode or windows-1252, as it fits.")
    private @Nullable String encoding;

    ImportOptions options() {
        return new ImportOptions(
                Optional.ofNullable(format),
                Optional.ofNullable(unit).map(ImportFlags::unitOf),
                counts.counts(),
                ignored,
                Optional.ofNullable(sheet),
                Optional.ofNullable(decimalMark),
                Optional.ofNullable(encoding).map(ImportFlags::charsetOf),
                columnsByRole(),
                workplaceCount(),
                Optional.ofNullable(takt).map(text -> lineUnit -> taktOf(text, lineUnit)),
                movable);
    }

    private Map<Role, List<String>> columnsByRole() {
        Map<Role, List<String>> byRole = new EnumMap<>(Role.class);
        for (String value : columns) {
            String[] parts = value.split("=", 2);
            Role role = Role.of(parts[0])
                    .filter(unused -> parts.length == 2 && !parts[1].isBlank())
                    .orElseThrow(() -> Failure.wrongCall("--column '" + value + "' is not a role and a header.\n"
                            + "Write it like --column time=Duration. The roles are "
                            + Words.list(
                                    Stream.of(Role.values()).map(Role::word).toList(), "and") + "."));
            byRole.computeIfAbsent(role, unused -> new ArrayList<>()).add(parts[1].strip());
        }
        return byRole;
    }

    private OptionalInt workplaceCount() {
        if (workplaces == null) {
            return OptionalInt.empty();
        }
        if (workplaces < 1 || workplaces > Limits.WORKPLACES) {
            throw Failure.wrongCall("--workplaces is " + workplaces + "; use 1 to " + Limits.WORKPLACES + ".");
        }
        return OptionalInt.of(workplaces);
    }

    private static long taktOf(String text, Unit lineUnit) {
        try {
            return TimeText.parse(text, lineUnit);
        } catch (IllegalArgumentException malformed) {
            throw Failure.wrongCall("--takt " + malformed.getMessage());
        }
    }

    private static Unit unitOf(String symbol) {
        return Unit.ofSymbol(symbol.toLowerCase(Locale.ROOT))
                .orElseThrow(
                        () -> Failure.wrongCall("'" + symbol + "' is no unit of time.\nGive --unit ms, s, min or h."));
    }

    private static Charset charsetOf(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw Failure.wrongCall(
                    "'" + name + "' is no known encoding.\nGive one such as windows-1251 or Shift_JIS.");
        }
    }
}
