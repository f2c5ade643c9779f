package org.masa.importer.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Sheet;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Meaning;

/** The role of each column of a table, as far as it is decided. */
public final class Columns {
    private final List<Heading> headings;
    private final SortedMap<Integer, Role> roles = new TreeMap<>();
    private final Set<Integer> ignored = new HashSet<>();

    /** Starts with what the options say. */
    Columns(Table table, List<Sheet> otherSheets, ImportOptions options) {
        headings = table.headings();
        Predicate<String> isSheet =
                given -> table.called(given).isEmpty() && otherSheets.stream().anyMatch(sheet -> sheet.isCalled(given));
        options.ignored().stream()
                .filter(isSheet.negate())
                .flatMap(given -> require(table, "--ignore", given).stream())
                .forEach(heading -> ignored.add(heading.column()));
        options.columns()
                .forEach((role, names) -> names.stream()
                        .filter(given -> role != Role.AFTER || !isSheet.test(given))
                        .forEach(given -> choose(role, given, require(table, "--column", given))));
    }

    private static List<Heading> require(Table table, String flag, String given) {
        List<Heading> called = table.called(given);
        if (called.isEmpty()) {
            throw new ImportException(flag + " names " + CellText.quote(given) + ", which is no column of the table.");
        }
        return called;
    }

    private void choose(Role role, String given, List<Heading> called) {
        if (called.size() > 1 && role != Role.AFTER && role != Role.BEFORE) {
            throw new ImportException("--column names " + CellText.quote(given)
                    + ", which is the header of several columns. Give a letter, as in "
                    + called.get(0).flag(role).text() + ".");
        }
        for (Heading heading : called) {
            if (roleOf(heading).equals(Optional.of(role))) {
                continue;
            }
            if (!isOpen(heading)) {
                throw new ImportException("The options give the column " + heading.label() + " two roles.");
            }
            if (!role.repeats() && find(role).isPresent()) {
                throw new ImportException("--column gives the role '" + role.word() + "' to two columns.");
            }
            assign(heading, role);
        }
    }

    public void assign(Heading heading, Role role) {
        roles.put(heading.column(), role);
    }

    public Optional<Role> roleOf(Heading heading) {
        return Optional.ofNullable(roles.get(heading.column()));
    }

    boolean isOpen(Heading heading) {
        return !roles.containsKey(heading.column()) && !ignored.contains(heading.column());
    }

    /** Returns the columns that have no role yet, and that the options do not leave out. */
    public List<Heading> open() {
        return headings.stream().filter(this::isOpen).toList();
    }

    public List<Heading> open(Predicate<Meaning> meaning) {
        return open().stream()
                .filter(heading -> meaning.test(heading.meaning()))
                .toList();
    }

    public List<Heading> all(Role... wanted) {
        return Stream.of(wanted)
                .flatMap(role -> headings.stream().filter(heading -> roles.get(heading.column()) == role))
                .toList();
    }

    /** Returns the columns whose cells are times: those of agents if there are any, else those of products. */
    public List<Heading> times() {
        return all(Role.TIME).isEmpty() ? all(Role.PRODUCT) : all(Role.TIME);
    }

    public Optional<Heading> find(Role role) {
        return all(role).stream().findFirst();
    }

    /** Says what each column is used for. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        Map<Role, List<Heading>> byRole = new TreeMap<>();
        roles.values().forEach(role -> byRole.put(role, all(role)));
        lines.add("Columns: "
                + byRole.entrySet().stream()
                        .map(role -> role.getKey().word() + " " + labels(role.getValue()))
                        .collect(Collectors.joining("; "))
                + ".");
        List<Heading> unused =
                headings.stream().filter(heading -> roleOf(heading).isEmpty()).toList();
        if (!unused.isEmpty()) {
            lines.add("Ignored columns: " + labels(unused) + ".");
        }
        return lines;
    }

    static String labels(List<Heading> headings) {
        return headings.stream().map(Heading::label).collect(Collectors.joining(", "));
    }

    public static ImportException sameAs(Heading heading, Heading earlier) {
        return heading.cell()
                .error(heading.label() + " means the same as " + earlier.label() + " in column "
                        + earlier.cell().letter() + ". Rename one, or pass "
                        + heading.ignoreFlag().text() + ".")
                .suggesting(heading.ignoreFlag());
    }
}
