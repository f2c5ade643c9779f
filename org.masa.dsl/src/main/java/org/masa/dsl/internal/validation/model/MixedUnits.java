package org.masa.dsl.internal.validation.model;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.internal.ast.AtPart;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.QuantityRange;
import org.masa.dsl.internal.ast.SkillEntry;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.lowering.Quantities;

/** A bare number beside one in another unit than the default, which it does not share. */
final class MixedUnits implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        for (Value value : review.values()) {
            Quantity bare = value.quantity();
            boolean isTime = value.dimension() == Value.Dimension.TIME;
            if (Quantities.unitOf(bare) != null || !(isTime || value.dimension() == Value.Dimension.LENGTH)) {
                continue;
            }
            String usual = isTime ? review.quantities().defaultUnit().symbol() : "m";
            for (Quantity neighbour : neighbours(bare)) {
                if (neighbour.getUnit() != null && !neighbour.getUnit().equals(usual) && review.isReadable(neighbour)) {
                    report(review, bare, usual, neighbour.getUnit());
                    break;
                }
            }
        }
    }

    private static List<Quantity> neighbours(Quantity quantity) {
        EObject parent = quantity.eContainer();
        if (parent instanceof AtPart at) {
            return at.getCoordinates().size() > Coordinates.MOST ? List.of() : at.getCoordinates();
        }
        if (parent instanceof SkillEntry skill) {
            return List.of(Quantities.high(skill.getTime()), skill.getTime().getLow());
        }
        if (parent instanceof QuantityRange range && quantity.equals(Quantities.high(range))) {
            return range.eContainer() instanceof SkillEntry skill && skill.getExpected() != null
                    ? List.of(range.getLow(), skill.getExpected())
                    : List.of(range.getLow());
        }
        return List.of();
    }

    private static void report(ModelReview review, Quantity bare, String usual, String other) {
        String number = Wording.shorten(review.source().quote(bare));
        int end = review.source().rangeOf(bare).end();
        review.report(
                        Code.MIXED_UNITS,
                        bare,
                        "the bare " + number + " means " + number + " " + usual
                                + ", although the number beside it is in " + other,
                        "Give it a unit of its own.")
                .fix("Write '" + number + " " + other + "'", new Edit(end, 0, " " + other))
                .fix("Write '" + number + " " + usual + "'", new Edit(end, 0, " " + usual));
    }
}
