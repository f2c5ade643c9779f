package org.masa.solver.internal.analysis;

import java.math.BigDecimal;
import org.masa.solver.Line;
import org.masa.solver.Product;

/** A line of fixed tasks as one product meets it: with its times, and without the rules that lapse for it. */
public record ProductLine(Product product, Line line) {
    /** For a line that does not tell products apart. */
    public static ProductLine sole(Line line) {
        return new ProductLine(new Product("product", BigDecimal.ONE), line);
    }
}
