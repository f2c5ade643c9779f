package org.masa.solver;

import java.math.BigDecimal;
import org.masa.solver.internal.Limits;

/**
 * One of the things that a line builds.
 *
 * @param name unique in the line
 * @param share its weight in the mix, from 0; only the proportions among the products matter
 */
public record Product(String name, BigDecimal share) {
    /** Checks the name and the share. */
    public Product {
        Checks.name("a product", name);
        String what = "The share of '" + name + "'";
        Checks.require(
                share.signum() >= 0 && share.compareTo(Limits.SHARE) <= 0,
                "%s is %s; use 0 to %s.",
                what,
                share,
                Limits.SHARE);
        share = Checks.canonical(what, share, Limits.SHARE_DECIMALS);
    }
}
