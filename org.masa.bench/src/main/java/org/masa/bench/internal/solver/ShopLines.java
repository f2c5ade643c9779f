package org.masa.bench.internal.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.TaskBuilder;
import org.masa.solver.WorkplaceBuilder;

/** Square job shops with times from 1 to 99. In a flexible one, an operation has more than one machine to choose from. */
final class ShopLines {
    private ShopLines() {}

    static Line line(String name, int size, int choices, Random random) {
        LineBuilder line = new LineBuilder(name);
        List<String> route = new ArrayList<>();
        for (int machine = 1; machine <= size; machine++) {
            route.add("M" + machine);
            line.agent("M" + machine, 1);
        }
        WorkplaceBuilder shop = line.workplace("Shop");
        for (int job = 1; job <= size; job++) {
            Collections.shuffle(route, random);
            String prefix = "j" + job + "_";
            for (int step = 0; step < size; step++) {
                TaskBuilder task = shop.task(prefix + step);
                for (int choice = 0; choice < Math.min(choices, size); choice++) {
                    task.takes(route.get((step + choice) % size), Duration.ofSeconds(1L + random.nextInt(99)));
                }
                if (step > 0) {
                    shop.order(prefix + (step - 1)).then(prefix + step);
                }
            }
        }
        return line.build();
    }
}
