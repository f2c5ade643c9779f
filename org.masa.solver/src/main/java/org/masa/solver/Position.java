package org.masa.solver;

import java.math.BigDecimal;

/**
 * Where a task is done, local to its workplace.
 *
 * @param x metres
 * @param y metres
 * @param z metres
 */
public record Position(BigDecimal x, BigDecimal y, BigDecimal z) {
    /** Checks the coordinates. */
    public Position {
        x = Checks.metres("A coordinate", x);
        y = Checks.metres("A coordinate", y);
        z = Checks.metres("A coordinate", z);
    }
}
