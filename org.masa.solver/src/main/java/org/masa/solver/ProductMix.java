package org.masa.solver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.Products;

/** The products of a line, and the one time for each task and team that follows from them. */
record ProductMix(List<Product> products, Mix mix) {
    static final ProductMix NONE = new ProductMix(List.of(), Mix.AVERAGE);

    ProductMix {
        products = List.copyOf(products);
        Checks.require(
                products.size() <= Limits.PRODUCTS,
                "The line has %d products; the limit is %d.",
                products.size(),
                Limits.PRODUCTS);
        Checks.uniqueNames("Product", products, Product::name);
        Checks.require(
                products.isEmpty() || products.stream().anyMatch(Products::isBuilt),
                "Every product has a share of 0; give at least one a larger share.");
    }

    List<Task> applyTo(List<Task> tasks) {
        List<Task> mixed = new ArrayList<>(tasks.size());
        for (Task task : tasks) {
            mixed.add(task.variants().isEmpty() ? task : applyTo(task));
        }
        return mixed;
    }

    private Task applyTo(Task task) {
        Set<String> known = Checks.uniqueNames("Product", products, Product::name);
        task.variants().stream()
                .flatMap(variant -> variant.products().stream())
                .forEach(product -> Checks.require(
                        known.contains(product),
                        "Task '%s' mentions '%s', which is no product of the line.",
                        task.name(),
                        product));
        List<Skill> skills = new ArrayList<>();
        for (Skill first : task.variants().get(0).skills()) {
            List<Skill> ofEach = products.stream()
                    .map(product -> task.skillOf(first.team(), product.name()).orElse(first.withTimes(0, 0, 0)))
                    .toList();
            skills.add(first.withTimes(
                    time(ofEach, Skill::shortest), time(ofEach, Skill::longest), time(ofEach, Skill::expected)));
        }
        return task.withSkills(skills);
    }

    private long time(List<Skill> ofEach, ToLongFunction<Skill> time) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal shares = BigDecimal.ZERO;
        long worst = 0;
        for (int index = 0; index < ofEach.size(); index++) {
            Product product = products.get(index);
            long own = time.applyAsLong(ofEach.get(index));
            sum = sum.add(product.share().multiply(BigDecimal.valueOf(own)));
            shares = shares.add(product.share());
            worst = Math.max(worst, Products.isBuilt(product) ? own : 0);
        }
        return mix == Mix.WORST
                ? worst
                : sum.divide(shares, 0, RoundingMode.CEILING).longValueExact();
    }
}
