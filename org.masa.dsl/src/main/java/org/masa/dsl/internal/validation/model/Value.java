package org.masa.dsl.internal.validation.model;

import java.math.BigDecimal;
import org.eclipse.emf.ecore.EObject;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.QuantityRange;
import org.masa.dsl.internal.lowering.Quantities;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.solver.internal.Limits;

/**
 * A number in the file, with what it stands for.
 *
 * @param subject names it in a message, such as "a wait"
 * @param signed whether it may be negative
 */
record Value(Quantity quantity, Dimension dimension, String subject, boolean signed) {
    /** What a number measures, with its limit and the decimals that are kept, both of its {@link #amount}. */
    enum Dimension {
        TIME(BigDecimal.valueOf(Limits.MILLIS), 0),
        LENGTH(Limits.METRES, Limits.METRE_DECIMALS),
        COUNT(BigDecimal.valueOf(Limits.COUNT), 0),
        COST(Limits.COST, Limits.COST_DECIMALS),
        SHARE(Limits.SHARE, Limits.SHARE_DECIMALS);

        final BigDecimal limit;
        final int decimals;

        Dimension(BigDecimal limit, int decimals) {
            this.limit = limit;
            this.decimals = decimals;
        }
    }

    static Value of(Quantity number) {
        EObject written = number.eContainer() instanceof QuantityRange range ? range : number;
        EObject owner = written.eContainer();
        return switch (owner.eClass().getClassifierID()) {
            case AstPackage.TAKT_STATEMENT -> new Value(number, Dimension.TIME, "the takt", false);
            case AstPackage.CLEARANCE_STATEMENT -> new Value(number, Dimension.LENGTH, "a clearance", false);
            case AstPackage.COUNT_PART -> new Value(number, Dimension.COUNT, "a count", false);
            case AstPackage.KEEPOUT_PART -> new Value(number, Dimension.LENGTH, "a keep-out", false);
            case AstPackage.COST_PART -> new Value(number, Dimension.COST, "a cost", false);
            case AstPackage.SHARE_PART -> new Value(number, Dimension.SHARE, "a share", false);
            case AstPackage.CREW_STATEMENT -> new Value(number, Dimension.COUNT, "a crew limit", false);
            case AstPackage.AT_PART -> new Value(number, Dimension.LENGTH, "a position", true);
            case AstPackage.SKILL_ENTRY ->
                new Value(number, Dimension.TIME, written == number ? "an expected time" : "a task's time", false);
            case AstPackage.ORDER_STATEMENT -> new Value(number, Dimension.TIME, "a wait", false);
            case AstPackage.TEAM_MEMBER -> new Value(number, Dimension.COUNT, "a count in a team", false);
            case AstPackage.PLACE -> new Value(number, Dimension.COUNT, "a workplace's number", false);
            case AstPackage.REQUIRE_STATEMENT ->
                Syntax.isDistance(owner)
                        ? new Value(number, Dimension.COUNT, "a distance in workplaces", true)
                        : new Value(number, Dimension.TIME, "a required time", true);
            default -> throw Syntax.unhandled(owner);
        };
    }

    /** Returns it in milliseconds, in metres, or as the bare number. */
    BigDecimal amount(Quantities quantities) {
        return switch (dimension) {
            case TIME -> quantities.exactMillis(quantity);
            case LENGTH -> Quantities.metres(quantity);
            case COUNT, COST, SHARE -> Quantities.number(quantity);
        };
    }
}
