package org.masa.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.masa.solver.Line;
import org.masa.solver.Mix;
import org.masa.solver.Product;
import org.masa.solver.Task;
import org.masa.solver.internal.Products;
import org.masa.solver.internal.Words;

/** Names the mix that a plan is made for. Every status and bound holds for that mix alone. */
public final class MixWording {
    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final int MOST_NAMES = 4;

    private MixWording() {}

    /** Returns, for example, {@code average mix}. */
    public static String name(Line line) {
        return Wording.id(line.mix()) + " mix";
    }

    /** Returns words to follow a status, with the space before them; none for a line without products. */
    public static String forMix(Line line) {
        return line.products().isEmpty() ? "" : " for the " + name(line);
    }

    /** Returns a product's part of all that is built, such as {@code 25%}. */
    public static String percent(Line line, Product product) {
        BigDecimal all = line.products().stream().map(Product::share).reduce(BigDecimal.ZERO, BigDecimal::add);
        return Wording.decimal(product.share().movePointRight(2).divide(all, THREE_DIGITS)) + "%";
    }

    /** Returns, for example, {@code only for Cargo}; nothing for a task that no product skips. */
    public static String onlyFor(Line line, Task task) {
        Map<Boolean, List<String>> skips = line.products().stream()
                .map(Product::name)
                .collect(Collectors.partitioningBy(
                        product -> task.skillsFor(product).isEmpty()));
        List<String> skipping = skips.getOrDefault(true, List.of());
        List<String> needing = skips.getOrDefault(false, List.of());
        if (skipping.isEmpty()) {
            return "";
        }
        return needing.size() <= Math.max(MOST_NAMES, skipping.size())
                ? "only for " + Wording.names(needing)
                : "not for " + Wording.names(skipping);
    }

    /** Says which times the plan is made for. */
    public static Optional<Fact> fact(Line line) {
        if (line.products().isEmpty()) {
            return Optional.empty();
        }
        boolean worst = line.mix() == Mix.WORST;
        List<String> built = line.products().stream()
                .filter(Products::isBuilt)
                .map(product -> (worst ? "" : percent(line, product) + " ") + product.name())
                .toList();
        String products = built.size() <= MOST_NAMES
                ? Wording.names(built)
                : Words.count(built.size(), "product") + (worst ? "" : ", by share");
        String time = worst ? "longest time among " : "mean time over ";
        return Optional.of(new Fact("Mix", Wording.id(line.mix()), "each task's " + time + products));
    }
}
