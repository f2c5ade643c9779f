package org.masa.bench.internal.simulate;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofSeconds;

import java.util.List;
import java.util.SplittableRandom;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.TaskBuilder;
import org.masa.solver.WorkplaceBuilder;

/** Invented lines of three products, with a range for every time, safety distances and pot lives. */
final class MixedLines {
    private static final List<String> PRODUCTS = List.of("City", "Cargo", "Tandem");
    private static final int TASKS_PER_POT_LIFE = 10;

    private MixedLines() {}

    static Line line(long seed, int workplaces, int tasksOfEach) {
        SplittableRandom random = new SplittableRandom(seed);
        LineBuilder line = new LineBuilder("M" + seed).clearance(1).takt(ofSeconds(12L * tasksOfEach));
        PRODUCTS.forEach(product -> line.product(product, 1 + random.nextInt(5)));
        line.agent("Fitter", 4 * workplaces);
        for (int number = 1; number <= workplaces; number++) {
            WorkplaceBuilder workplace = line.workplace("W" + number);
            for (int index = 0; index < tasksOfEach; index++) {
                addTimes(workplace.task("t" + index).at(random.nextInt(30)), random);
                if (index % TASKS_PER_POT_LIFE == 1) {
                    workplace.order("t" + (index - 1)).then("t" + index).waiting(ZERO, ofSeconds(30));
                } else if (index > 0 && random.nextBoolean()) {
                    workplace.order("t" + random.nextInt(index)).then("t" + index);
                }
            }
        }
        return line.build();
    }

    /** Half of the tasks take each product the same time. The others have a time for each, or are skipped. */
    private static void addTimes(TaskBuilder task, SplittableRandom random) {
        if (random.nextBoolean()) {
            addRange(task, random);
            return;
        }
        int skipping = random.nextInt(2 * PRODUCTS.size());
        for (int product = 0; product < PRODUCTS.size(); product++) {
            if (product != skipping) {
                addRange(task.forProducts(PRODUCTS.get(product)), random);
            }
        }
    }

    private static void addRange(TaskBuilder task, SplittableRandom random) {
        long shortest = random.nextLong(10, 60);
        long spread = random.nextLong(1, shortest);
        task.takes("Fitter", ofSeconds(shortest), ofSeconds(shortest + spread), ofSeconds(shortest + spread / 3));
    }
}
