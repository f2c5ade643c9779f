package org.masa.dsl.internal.lowering;

import java.math.BigDecimal;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.ProductDeclaration;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.QuantityRange;
import org.masa.dsl.internal.ast.TeamMember;
import org.masa.dsl.internal.ast.UnitStatement;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.solver.Unit;
import org.masa.solver.internal.LengthUnit;

/** Reads the numbers of one file, exactly. */
public final class Quantities {
    private final Unit defaultUnit;

    public Quantities(LineModel model) {
        defaultUnit = Syntax.first(model.getStatements(), UnitStatement.class)
                .flatMap(statement -> Unit.ofSymbol(statement.getSymbol()))
                .orElse(Unit.SECONDS);
    }

    /** Returns what a bare time means. */
    public Unit defaultUnit() {
        return defaultUnit;
    }

    public static boolean isLengthUnit(String symbol) {
        return LengthUnit.ofSymbol(symbol).isPresent();
    }

    /** Returns the unit written after a number or, at the low end of a range, after the high end. */
    public static @Nullable String unitOf(Quantity quantity) {
        if (quantity.getUnit() == null
                && quantity.eContainer() instanceof QuantityRange range
                && range.getHigh() != null) {
            return range.getHigh().getUnit();
        }
        return quantity.getUnit();
    }

    /** Returns the high end of a range; a single value is both ends. */
    public static Quantity high(QuantityRange range) {
        return range.getHigh() == null ? range.getLow() : range.getHigh();
    }

    public static BigDecimal number(Quantity quantity) {
        BigDecimal magnitude = new BigDecimal(quantity.getDigits());
        return quantity.isNegative() ? magnitude.negate() : magnitude;
    }

    public static BigDecimal metres(Quantity quantity) {
        String unit = quantity.getUnit();
        return unit == null
                ? number(quantity)
                : number(quantity)
                        .multiply(LengthUnit.ofSymbol(unit).orElseThrow().metres());
    }

    public BigDecimal exactMillis(Quantity quantity) {
        String symbol = unitOf(quantity);
        Unit unit = symbol == null ? defaultUnit : Unit.ofSymbol(symbol).orElseThrow();
        return number(quantity).multiply(BigDecimal.valueOf(unit.millis()));
    }

    public long millis(Quantity quantity) {
        return exactMillis(quantity).longValueExact();
    }

    OptionalLong optionalMillis(@Nullable Quantity quantity) {
        return quantity == null ? OptionalLong.empty() : OptionalLong.of(millis(quantity));
    }

    public static BigDecimal share(ProductDeclaration product) {
        return product.getParts().isEmpty()
                ? BigDecimal.ONE
                : number(product.getParts().get(0).getValue());
    }

    public static int count(TeamMember member) {
        return member.getCount() == null ? 1 : count(member.getCount());
    }

    public static int count(Quantity quantity) {
        return number(quantity).intValueExact();
    }
}
