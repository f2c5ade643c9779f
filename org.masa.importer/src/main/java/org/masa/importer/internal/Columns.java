package org.masa.importer.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what each column of a table is for. */
final class Columns {
    private final Table table;
    private final ImportOptions options;
    private final Map<Role, Heading> byRole = new EnumMap<>(Role.class);
    private final Map<String, Heading> types = new LinkedHashMap<>();
    private final List<Heading> ignored = new ArrayList<>();

    Columns(Table table, ImportOptions options) {
        this.table = table;
        this.options = options;
        List<Heading> headings = headings();
        for (String given : options.ignored()) {
            if (headings.stream().noneMatch(heading -> heading.isCalled(given))) {
                throw new ImportException(
                        "--ignore names " + CellText.quote(given) + ", which is no column of the table.");
            }
        }
        headings.stream().filter(heading -> !onlyRepeatsItsNeighbour(heading)).forEach(this::classify);
        if (!byRole.containsKey(Role.TASK) && byRole.containsKey(Role.TASK_ID)) {
            byRole.put(Role.TASK, byRole.remove(Role.TASK_ID));
        }
        if (!byRole.containsKey(Role.TASK) || !byRole.containsKey(Role.WORKPLACE)) {
            throw new ImportException("The workplace and task columns cannot be ignored.");
        }
        if (types.isEmpty()) {
            throw required(Role.TASK)
                    .cell()
                    .error("No column holds times. Add one for each agent type, with a header such as Robot (min).");
        }
    }

    Optional<Heading> find(Role role) {
        return Optional.ofNullable(byRole.get(role));
    }

    Heading required(Role role) {
        return find(role).orElseThrow();
    }

    List<Heading> types() {
        return List.copyOf(types.values());
    }

    List<Heading> coordinates() {
        return Stream.of(Role.X, Role.Y, Role.Z)
                .flatMap(role -> find(role).stream())
                .toList();
    }

    /** Returns the column of numbers by which predecessors may name a task. */
    Optional<Heading> ids() {
        return find(Role.TASK_ID).or(() -> find(Role.ROW_ID));
    }

    List<Heading> ignored() {
        return Stream.of(ignored.stream(), find(Role.TASK_ID).stream(), find(Role.ROW_ID).stream())
                .flatMap(Function.identity())
                .sorted(Comparator.comparingInt(Heading::column))
                .toList();
    }

    private List<Heading> headings() {
        return Stream.concat(Stream.of(table.header()), table.body().stream())
                .flatMap(row -> row.cells().values().stream())
                .filter(cell -> !cell.isEmpty())
                .map(Cell::column)
                .distinct()
                .sorted()
                .map(table::heading)
                .toList();
    }

    private void classify(Heading heading) {
        Role role = heading.role();
        if (options.ignored().stream().anyMatch(heading::isCalled)) {
            ignored.add(heading);
        } else if (options.countOf(heading.name()).isPresent() || (role == Role.OTHER && holdsTimes(heading))) {
            addType(heading);
        } else if (role == Role.OTHER || role == Role.NOTES || (role == Role.ROW_ID && byRole.containsKey(role))) {
            ignored.add(heading);
        } else {
            requireFirst(heading, byRole.putIfAbsent(role, heading));
        }
    }

    private boolean onlyRepeatsItsNeighbour(Heading heading) {
        return heading.cell().spilled()
                && table.filled(heading.column()).stream().allMatch(Cell::spilled);
    }

    private void addType(Heading heading) {
        if (heading.name().isEmpty()) {
            throw heading.cell().error("This column of times names no agent type. Write a header such as Robot (min).");
        }
        if (!heading.unit().isEmpty() && !heading.hasTimeUnit()) {
            throw heading.cell()
                    .error(CellText.quote(heading.unit()) + " is no unit of time here. Use ms, s, min or h, or pass "
                            + heading.ignoreFlag() + ".");
        }
        requireFirst(heading, types.putIfAbsent(CellText.key(heading.name()), heading));
    }

    private static void requireFirst(Heading heading, @Nullable Heading earlier) {
        if (earlier != null) {
            throw heading.cell()
                    .error(heading.label() + " means the same as " + earlier.label() + " in column "
                            + earlier.cell().letter() + ". Rename one, or pass " + heading.ignoreFlag() + ".");
        }
    }

    private boolean holdsTimes(Heading heading) {
        return heading.hasTimeUnit()
                || UnitWords.isOtherTime(heading.unit())
                || (heading.unit().isEmpty() && cellsShowTimes(heading));
    }

    private boolean cellsShowTimes(Heading heading) {
        List<Cell> cells = table.filled(heading.column()).stream()
                .filter(cell -> !cell.spilled())
                .toList();
        List<Cell> times = cells.stream().filter(TimeCells::looksLikeTime).toList();
        // Exports often number their rows in a first column that has no header.
        if (heading.cell().isEmpty() && !byRole.containsKey(Role.WORKPLACE)) {
            return false;
        }
        if (times.isEmpty()) {
            requireNotes(heading, cells);
            return false;
        }
        Cell time = times.get(0);
        if (heading.cell().isEmpty()) {
            throw time.error(CellText.quote(time.text()) + " stands in a column without a header. Name the agent type"
                    + " above it, or pass " + heading.ignoreFlag() + ".");
        }
        if (2 * times.size() < cells.size()) {
            throw time.error(CellText.quote(time.text()) + " may be a time, but most of " + heading.label()
                    + " is text." + " If these are notes, pass " + heading.ignoreFlag()
                    + ". If not, correct the other cells.");
        }
        return true;
    }

    /** Taking a column of faulty times for notes would lose an agent type. */
    private static void requireNotes(Heading heading, List<Cell> cells) {
        List<Cell> faulty = cells.stream().filter(TimeCells::mayBeFaultyTime).toList();
        if (heading.cell().isEmpty() || 2 * faulty.size() < Math.max(1, cells.size())) {
            return;
        }
        Cell first = faulty.get(0);
        String fault = first.kind() == Cell.Kind.UNUSABLE
                ? first.raw()
                : CellText.quote(first.text()) + " is not a time. Write one such as 4, 90 s or 1:30.";
        throw first.error(fault + " If " + heading.label() + " is no agent type, pass " + heading.ignoreFlag() + ".");
    }
}
