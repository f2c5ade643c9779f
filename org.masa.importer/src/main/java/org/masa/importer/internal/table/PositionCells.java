package org.masa.importer.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Numbers;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.UnitWords;
import org.masa.solver.Position;
import org.masa.solver.internal.Limits;

/** Reads the x, y and z cells of a row. */
public final class PositionCells {
    private static final Pattern LENGTH = Pattern.compile("(" + Numbers.PATTERN + ") ?(\\p{L}*)");

    private final Numbers numbers;
    private final Columns columns;
    private final List<Heading> axes;

    public PositionCells(Numbers numbers, Columns columns) {
        this.numbers = numbers;
        this.columns = columns;
        axes = columns.all(Role.X, Role.Y, Role.Z);
        boolean someUnit = axes.stream()
                .anyMatch(axis -> !axis.unit().isEmpty() && !axis.unit().equals("m"));
        for (Heading axis : axes) {
            if (axis.unit().isEmpty() ? someUnit : UnitWords.metres(axis.unit()).isEmpty()) {
                throw axis.cell()
                        .error("The unit of " + axis.label() + " is not clear. Put mm, cm, m, in or ft in brackets"
                                + " after each of x, y and z.");
            }
        }
    }

    public Optional<Position> read(Row row) {
        if (axes.stream().allMatch(axis -> row.cell(axis.column()).saysNothing())) {
            return Optional.empty();
        }
        Cell first = row.cell(axes.get(0).column());
        if (first.saysNothing()) {
            throw first.error("The position lacks its first coordinate. Fill it in, or leave all of them empty.");
        }
        return Optional.of(new Position(metres(row, Role.X), metres(row, Role.Y), metres(row, Role.Z)));
    }

    private BigDecimal metres(Row row, Role role) {
        return columns.all(role).stream()
                .filter(axis -> !row.cell(axis.column()).saysNothing())
                .map(axis -> metres(row.cell(axis.column()), axis))
                .findFirst()
                .orElse(BigDecimal.ZERO);
    }

    private BigDecimal metres(Cell cell, Heading axis) {
        cell.requireUsable();
        Matcher length = LENGTH.matcher(Numbers.spelling(cell));
        boolean isNumber = (cell.kind() == Cell.Kind.TEXT || cell.kind() == Cell.Kind.NUMBER) && length.matches();
        String columnUnit = axis.withUnitIfNone("m").unit();
        Optional<BigDecimal> factor = isNumber
                ? UnitWords.metres(length.group(2).isEmpty() ? columnUnit : length.group(2))
                : Optional.empty();
        if (factor.isEmpty()) {
            throw cell.error(CellText.quote(cell.text()) + " is not a length. Write one such as 2.5 or 250 cm.");
        }
        BigDecimal metres = numbers.read(cell, length.group(1)).multiply(factor.get());
        if (metres.abs().compareTo(Limits.METRES) > 0) {
            throw cell.error("The coordinate is beyond the limit of " + Limits.METRES + " m.");
        }
        return metres.setScale(Limits.METRE_DECIMALS, RoundingMode.HALF_EVEN);
    }
}
