package org.masa.solver.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.masa.solver.Line;
import org.masa.solver.Product;
import org.masa.solver.Task;
import org.masa.solver.Variant;
import org.masa.solver.Workplace;

/** Gives a random line of fixed tasks three products, which skip some tasks and have other times for others. */
public final class RandomProducts {
    private RandomProducts() {}

    public static Line line(long seed) {
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        Line line = RandomFreeLines.line(seed, RandomFreeLines.FIXED);
        List<Product> products = List.of(
                new Product("A", BigDecimal.valueOf(1L + random.nextInt(3))),
                new Product("B", BigDecimal.valueOf(random.nextInt(3))),
                new Product("C", BigDecimal.ONE));
        List<Workplace> workplaces = line.workplaces().stream()
                .map(old -> new Workplace(
                        old.name(),
                        old.clearance(),
                        old.crewLimits(),
                        old.tasks().stream().map(task -> varied(task, random)).toList(),
                        old.rules()))
                .toList();
        return new Line(line.name(), line.unit(), line.takt(), line.clearance(), line.types(), workplaces, products);
    }

    private static Task varied(Task task, Random random) {
        if (random.nextInt(3) == 0) {
            return task;
        }
        List<Variant> variants = new ArrayList<>();
        for (String product : List.of("A", "B", "C")) {
            int factor = random.nextInt(4);
            if (factor > 0) {
                variants.add(new Variant(
                        List.of(product),
                        task.skills().stream()
                                .map(skill -> skill.withTimes(
                                        factor * skill.shortest(), factor * skill.longest(), factor * skill.expected()))
                                .toList()));
            }
        }
        return variants.isEmpty() ? task : task.withVariants(variants);
    }
}
