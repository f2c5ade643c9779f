package org.masa.solver.internal;

import org.masa.solver.Product;

/** What the solver and the report both ask of a product. */
public final class Products {
    private Products() {}

    /** One with a share of 0 is only replayed: it is in no mix, and no simulation draws it. */
    public static boolean isBuilt(Product product) {
        return product.share().signum() > 0;
    }
}
