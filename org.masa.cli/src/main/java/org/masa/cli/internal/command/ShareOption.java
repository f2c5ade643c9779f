package org.masa.cli.internal.command;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.Failure;
import org.masa.dsl.internal.text.Spelling;
import org.masa.solver.Line;
import org.masa.solver.Product;
import org.masa.solver.internal.Words;
import picocli.CommandLine.Option;

/** The option {@code --share NAME=N}. */
final class ShareOption {
    private static final NamedNumbers SHARES = new NamedNumbers(
            "-?(?:\\d*\\.)?\\d+",
            value -> "--share '" + value + "' is not a product and a number.\n"
                    + "Write it like --share Cargo=2 or --share Cargo=0.25.");

    @Option(
            names = "--share",
            paramLabel = "NAME=N",
            description = "A product's weight in the mix, such as Cargo=2. May be repeated.")
    private List<String> values = new ArrayList<>();

    Line applyTo(Line line, Console console) {
        Map<String, BigDecimal> shares = SHARES.parse(values, (product, digits) -> new BigDecimal(digits));
        if (shares.isEmpty()) {
            return line;
        }
        List<String> products = line.products().stream().map(Product::name).toList();
        if (products.isEmpty()) {
            console.note("masa: --share changes nothing, as the line has no products");
            return line;
        }
        for (String name : shares.keySet()) {
            if (!products.contains(name)) {
                throw Failure.wrongCall("--share names '" + name + "', which is no product of the line.\n"
                        + Spelling.nearest(name, products)
                                .map(nearest -> "Did you mean '" + nearest + "'?")
                                .orElse("It builds " + Words.list(products, "and") + "."));
            }
        }
        try {
            return line.withShares(shares);
        } catch (IllegalArgumentException refused) {
            throw Failure.wrongCall("--share is not possible. " + refused.getMessage());
        }
    }
}
