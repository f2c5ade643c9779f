package org.masa.importer.internal.task;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Numbers;
import org.masa.importer.internal.table.Columns;
import org.masa.importer.internal.table.ProductColumns;
import org.masa.importer.internal.table.TableLayout;
import org.masa.importer.internal.word.CellText;
import org.masa.solver.Product;
import org.masa.solver.Skill;
import org.masa.solver.Variant;
import org.masa.solver.internal.Limits;

/** A table's products: their shares, and each task's times for them. */
final class TableProducts {
    private static final Pattern SHARE = Pattern.compile("(" + Numbers.PATTERN + ") ?%?");

    private final Map<Heading, String> names = new LinkedHashMap<>();
    private final List<Product> products = new ArrayList<>();

    TableProducts(TableLayout layout, Numbers numbers, Notes notes) {
        Map<String, Heading> seen = new HashMap<>();
        for (Heading column : layout.columns().all(Role.PRODUCT)) {
            String name = ProductColumns.name(column);
            Heading earlier = seen.putIfAbsent(CellText.key(name), column);
            if (earlier != null) {
                throw Columns.sameAs(column, earlier);
            }
            names.put(column, name);
            products.add(new Product(
                    name,
                    layout.shares().map(row -> share(row.cell(column), numbers)).orElse(BigDecimal.ONE)));
        }
        if (layout.shares().isPresent()) {
            notes.add(layout.shares().get().filled().get(0), "This row gives the products' shares.");
        } else if (products.size() > 1) {
            notes.add("Each product gets the share 1. Change that in the line, or add a row 'Share' to the table.");
        }
    }

    private static BigDecimal share(Cell cell, Numbers numbers) {
        cell.requireUsable();
        Matcher number = SHARE.matcher(Numbers.spelling(cell));
        BigDecimal share = number.matches() ? numbers.read(cell, number.group(1)) : BigDecimal.ONE.negate();
        if (share.signum() < 0 || share.compareTo(Limits.SHARE) > 0) {
            throw cell.error("A share is a number from 0, such as 3 or 60%, not " + CellText.quote(cell.text()) + ".");
        }
        return share.setScale(Limits.SHARE_DECIMALS, RoundingMode.HALF_UP);
    }

    List<Product> products() {
        return products;
    }

    /** Takes the time in each product's column that has one. A 0 beside other times says that the product skips it. */
    List<Variant> fromTimes(Map<Heading, Skill> times) {
        boolean takesTime = times.values().stream().anyMatch(skill -> skill.longest() > 0);
        Map<Skill, List<String>> byTime = new LinkedHashMap<>();
        times.forEach((column, skill) -> {
            if (skill.longest() > 0 || !takesTime) {
                byTime.computeIfAbsent(skill, unused -> new ArrayList<>()).add(names.get(column));
            }
        });
        return byTime.entrySet().stream()
                .map(time -> variant(time.getValue(), List.of(time.getKey())))
                .toList();
    }

    /** Gives the same times to the products that a row marks. */
    List<Variant> fromMarks(TableTask task, List<Skill> skills) {
        List<String> marked = new ArrayList<>();
        names.forEach((column, name) -> {
            Cell cell = task.row().cell(column);
            if (ProductColumns.isTick(cell)) {
                marked.add(name);
            } else if (!ProductColumns.isCross(cell)) {
                throw cell.error("Beside a column of times, a product's cell is a mark such as x, or empty. If the"
                        + " products' columns hold the times, name no other with --column time= or --count.");
            }
        });
        if (marked.isEmpty() && !names.isEmpty()) {
            throw task.row()
                    .cell(names.keySet().iterator().next())
                    .error("No product needs the task " + CellText.quote(task.name())
                            + ". Mark one, or delete the row.");
        }
        return List.of(variant(marked, skills));
    }

    private Variant variant(List<String> served, List<Skill> skills) {
        return new Variant(served.size() == names.size() ? List.of() : served, skills);
    }
}
