package org.masa.dsl.internal.validation.model;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.AtPart;
import org.masa.dsl.internal.ast.ClearanceStatement;
import org.masa.dsl.internal.ast.CostPart;
import org.masa.dsl.internal.ast.CountPart;
import org.masa.dsl.internal.ast.CrewStatement;
import org.masa.dsl.internal.ast.KeepoutPart;
import org.masa.dsl.internal.ast.OrderStatement;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.QuantityRange;
import org.masa.dsl.internal.ast.RequireStatement;
import org.masa.dsl.internal.ast.SkillEntry;
import org.masa.dsl.internal.ast.TakesPart;
import org.masa.dsl.internal.ast.TaktStatement;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.lowering.Quantities;

/**
 * A number in the file, with what it stands for.
 *
 * @param subject names it in a message, such as "a wait"
 * @param signed whether it may be negative
 */
record Value(Quantity quantity, Dimension dimension, String subject, boolean signed) {
    /** What a number measures. */
    enum Dimension {
        TIME,
        LENGTH,
        COUNT,
        COST
    }

    /** Adds the numbers of a statement, not those of statements inside it. */
    static void collect(EObject statement, List<Value> values) {
        if (statement instanceof TaktStatement takt) {
            add(values, takt.getValue(), Dimension.TIME, "the takt", false);
        } else if (statement instanceof ClearanceStatement clearance) {
            add(values, clearance.getValue(), Dimension.LENGTH, "a clearance", false);
        } else if (statement instanceof AgentDeclaration agent) {
            agent.getParts().forEach(part -> collect(part, values));
        } else if (statement instanceof CountPart count) {
            add(values, count.getValue(), Dimension.COUNT, "a count", false);
        } else if (statement instanceof KeepoutPart keepOut) {
            add(values, keepOut.getValue(), Dimension.LENGTH, "a keep-out", false);
        } else if (statement instanceof CostPart cost) {
            add(values, cost.getValue(), Dimension.COST, "a cost", false);
        } else if (statement instanceof CrewStatement crew) {
            addRange(values, crew.getSize(), Dimension.COUNT, "a crew limit", false);
        } else if (statement instanceof TaskDeclaration task) {
            task.getParts().forEach(part -> collect(part, values));
        } else if (statement instanceof AtPart at) {
            at.getCoordinates().forEach(coordinate -> add(values, coordinate, Dimension.LENGTH, "a position", true));
        } else if (statement instanceof TakesPart takes) {
            for (SkillEntry skill : takes.getSkills()) {
                addRange(values, skill.getTime(), Dimension.TIME, "a task's time", false);
                add(values, skill.getExpected(), Dimension.TIME, "an expected time", false);
            }
        } else if (statement instanceof OrderStatement order) {
            addRange(values, order.getGap(), Dimension.TIME, "a wait", false);
        } else if (statement instanceof RequireStatement require) {
            add(values, require.getLimit(), Dimension.TIME, "a required time", true);
            addRange(values, require.getWindow(), Dimension.TIME, "a required time", true);
        }
    }

    private static void addRange(
            List<Value> values, @Nullable QuantityRange range, Dimension dimension, String subject, boolean signed) {
        if (range != null) {
            add(values, range.getLow(), dimension, subject, signed);
            add(values, range.getHigh(), dimension, subject, signed);
        }
    }

    private static void add(
            List<Value> values, @Nullable Quantity quantity, Dimension dimension, String subject, boolean signed) {
        if (quantity != null) {
            values.add(new Value(quantity, dimension, subject, signed));
        }
    }

    /** Returns it in milliseconds, in metres, or as the bare number. */
    BigDecimal amount(Quantities quantities) {
        return switch (dimension) {
            case TIME -> quantities.exactMillis(quantity);
            case LENGTH -> Quantities.metres(quantity);
            case COUNT, COST -> Quantities.number(quantity);
        };
    }
}
