package org.masa.importer.internal;

import java.util.List;
import java.util.Optional;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.table.TableLayout;

/**
 * How a table would be read, for a program that lets its user correct that.
 *
 * @param sheets those to choose from, if several may hold the table; there are no columns until one is chosen
 * @param question why the columns' roles should be confirmed, if they should
 * @param needsUnit whether some times have no unit
 */
public record TableOutline(List<String> sheets, List<Column> columns, Optional<String> question, boolean needsUnit) {
    static final TableOutline NO_TABLE = new TableOutline(List.of(), List.of(), Optional.empty(), false);

    private static final int SHOWN_VALUES = 4;

    /**
     * One column.
     *
     * @param reference how {@code --column} and {@code --ignore} name it
     * @param role the likeliest; none if it is left out
     * @param values its first few
     */
    public record Column(String reference, String header, Optional<Role> role, List<String> values) {}

    static List<Column> columnsOf(TableLayout layout, List<Flag> remedy) {
        return layout.table().headings().stream()
                .map(heading -> new Column(
                        heading.reference(),
                        heading.cell().text(),
                        roleOf(heading, layout, remedy),
                        layout.table().filled(heading).stream()
                                .limit(SHOWN_VALUES)
                                .map(Cell::shown)
                                .toList()))
                .toList();
    }

    private static Optional<Role> roleOf(Heading heading, TableLayout layout, List<Flag> remedy) {
        // A refusal may come before the ids are chosen.
        boolean isLikelyId =
                layout.columns().find(Role.ID).isEmpty() && layout.ids().indexOf(heading) == 0;
        return List.of(Role.values()).stream()
                .filter(role -> remedy.contains(heading.flag(role)))
                .findFirst()
                .or(() -> layout.columns().roleOf(heading))
                .or(() -> Optional.of(Role.ID).filter(unused -> isLikelyId))
                .filter(role -> !remedy.contains(heading.ignoreFlag()));
    }
}
