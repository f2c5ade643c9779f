package org.masa.dsl.internal.validation.model;

import java.util.ArrayList;
import java.util.List;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.internal.ast.AtPart;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.scoping.Syntax;

/** A position with more than three coordinates, or with a comma that may be meant as a decimal point. */
final class Coordinates implements ModelValidator {
    static final int MOST = 3;

    @Override
    public void validate(ModelReview review) {
        for (TaskDeclaration task : review.all(TaskDeclaration.class)) {
            for (AtPart at : Syntax.all(task.getParts(), AtPart.class)) {
                if (at.getCoordinates().size() >= MOST && !review.isDoubtful(task)) {
                    check(review, at);
                }
            }
        }
    }

    /** In {@code (2,5, 1)}, the comma without a space differs from the other. */
    private static void check(ModelReview review, AtPart at) {
        List<Quantity> coordinates = at.getCoordinates();
        List<Integer> tightCommas = new ArrayList<>();
        for (int i = 1; i < coordinates.size(); i++) {
            int comma = review.source().rangeOf(coordinates.get(i - 1)).end();
            boolean digits = coordinates.get(i - 1).getUnit() == null
                    && !coordinates.get(i - 1).getDigits().contains(".")
                    && !coordinates.get(i).isNegative();
            if (digits && review.source().rangeOf(coordinates.get(i)).offset() == comma + 1) {
                tightCommas.add(comma);
            }
        }
        boolean mixed = !tightCommas.isEmpty()
                && tightCommas.size() < coordinates.size() - 1
                && at.getCoordinates().stream()
                        .noneMatch(coordinate -> coordinate.getDigits().contains("."));
        String counted = "this position has " + coordinates.size() + " coordinates";
        Finding finding;
        if (coordinates.size() > MOST) {
            finding = review.report(
                    Code.TOO_MANY_COORDINATES,
                    at,
                    counted + ", but three is the most",
                    "Write (x, y) or (x, y, z). Numbers take a decimal point, not a comma.");
        } else if (mixed && review.source().quote(at).contains(", ")) {
            finding = review.report(
                    Code.AMBIGUOUS_COMMA,
                    at,
                    counted + ", though one comma looks like a decimal comma",
                    "Write a decimal point, or a space after each comma.");
        } else {
            return;
        }
        if (mixed) {
            tightCommas.forEach(comma -> finding.fix("Write decimal points", new Edit(comma, 1, ".")));
        }
    }
}
