package org.masa.dsl.internal.validation.model;

import java.util.List;
import java.util.Locale;
import org.masa.dsl.internal.ast.ProductDeclaration;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.lowering.Quantities;
import org.masa.solver.internal.Limits;

/** Products that make no mix: too many, or none with a share above 0. */
final class Shares implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        List<ProductDeclaration> products = review.products();
        if (products.size() > Limits.PRODUCTS) {
            review.report(
                    Code.NUMBER_TOO_LARGE,
                    products.get(Limits.PRODUCTS),
                    String.format(Locale.ROOT, "this product is past the limit of %,d", Limits.PRODUCTS),
                    "Merge products whose times are alike, and add up their shares.");
        } else if (!products.isEmpty() && review.knowsMix() && products.stream().noneMatch(Shares::isBuilt)) {
            Quantity share = products.get(0).getParts().get(0).getValue();
            review.report(
                            Code.ZERO_SHARES,
                            share,
                            "every product has a share of 0, so the line builds nothing",
                            "Give at least one a share above 0.")
                    .fix("Write 'share 1'", review.source().rangeOf(share), "1");
        }
    }

    static boolean isBuilt(ProductDeclaration product) {
        return Quantities.share(product).signum() > 0;
    }
}
