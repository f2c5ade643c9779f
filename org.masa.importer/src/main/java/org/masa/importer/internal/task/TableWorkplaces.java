package org.masa.importer.internal.task;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.masa.importer.internal.line.FreeLine;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.outcome.Errors;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.task.TableOrders.Order;
import org.masa.importer.internal.word.CellText;

/** The workplaces that a table names, in the order in which a product passes them. */
final class TableWorkplaces {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d+)");

    private final List<String> names;
    private final int[] places;
    private final boolean areFree;
    private final Notes notes;

    /** @param named in the order in which the table first names them */
    TableWorkplaces(List<String> named, List<Order> orders, boolean areFree, Notes notes) {
        this.areFree = areFree;
        this.notes = notes;
        names = new ArrayList<>(named);
        boolean runsBackwards = orders.stream()
                .anyMatch(order -> order.before().workplace() > order.after().workplace());
        if ((areFree || runsBackwards) && areNumbered(named)) {
            names.sort(Comparator.comparing(name -> new BigInteger(name.replaceAll("\\D", ""))));
            if (!names.equals(named)) {
                notes.add("The workplaces run in the order of their numbers.");
            }
        }
        places = named.stream().mapToInt(names::indexOf).toArray();
    }

    private static boolean areNumbered(List<String> names) {
        List<Matcher> parts = names.stream().map(NUMBERED::matcher).toList();
        return parts.stream().allMatch(Matcher::matches)
                && parts.stream()
                                .map(name -> CellText.key(name.group(1)))
                                .distinct()
                                .count()
                        == 1;
    }

    List<String> names() {
        return names;
    }

    /** Whether they are called 1, 2, 3 and so on, perhaps after the word that a row of workplaces has. */
    boolean areARow() {
        return IntStream.range(0, names.size())
                .allMatch(index -> names.get(index).matches("(?i)(" + FreeLine.ROW + "[ -]?)?0*" + (index + 1)));
    }

    /** Returns the place of a task's workplace, from 0. */
    int placeOf(TableTask task) {
        return places[task.workplace()];
    }

    /** Returns the orders that the line needs. Fixed workplaces already run in order. */
    List<Order> kept(List<Order> orders, Errors errors) {
        List<Order> kept = new ArrayList<>();
        for (Order order : orders) {
            int distance = names.isEmpty() ? 0 : placeOf(order.after()) - placeOf(order.before());
            if (distance == 0 || areFree) {
                kept.add(order);
            }
            if (distance > 0 && !areFree) {
                notes.add(
                        order.source(),
                        "A predecessor in an earlier workplace is left out: workplaces already run in order."
                                + " To keep it, and let tasks change workplaces, pass --movable.");
            } else if (distance < 0) {
                String problem =
                        "The predecessor " + CellText.quote(order.before().name()) + " belongs to a later workplace";
                if (areFree) {
                    notes.warn(order.source(), problem + ", so a task will have to move.");
                } else {
                    errors.add(order.source()
                            .error(problem + ". Workplaces run in the order in which the table first names them."
                                    + " To let tasks change workplaces, pass --movable.")
                            .suggesting(new Flag.Movable()));
                }
            }
        }
        return kept;
    }
}
