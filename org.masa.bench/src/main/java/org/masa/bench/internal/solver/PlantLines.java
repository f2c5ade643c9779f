package org.masa.bench.internal.solver;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.OrderBuilder;
import org.masa.solver.TaskBuilder;
import org.masa.solver.WorkplaceBuilder;

/**
 * Invented lines that are closer to a plant than the paper's: four types with partial skills, precedence graphs with
 * waits, and keep-out around robots.
 */
final class PlantLines {
    /** How long a type takes, as a share of a fitter's time. */
    private record Pace(String type, double low, double high) {}

    private static final Pace FITTER = new Pace("Fitter", 1, 1);
    private static final List<Pace> MACHINING =
            List.of(new Pace("Robot", 0.5, 0.7), new Pace("Cobot", 0.9, 1.3), FITTER);
    private static final List<Pace> FITTING = List.of(FITTER, new Pace("Electrician", 1.1, 1.6));
    private static final List<Pace> WIRING = List.of(new Pace("Electrician", 0.45, 0.65), FITTER);
    private static final List<Pace> HANDLING =
            List.of(new Pace("Cobot", 1.2, 1.8), FITTER, new Pace("Electrician", 1, 1.5));
    /** A kind of task stands here as often as it is common. */
    private static final List<List<Pace>> KINDS =
            List.of(MACHINING, MACHINING, MACHINING, FITTING, FITTING, WIRING, HANDLING);

    /** With nearer ones, a single long chain decides the cycle time, and placement does not matter. */
    private static final int FARTHEST_PREDECESSOR = 30;

    private PlantLines() {}

    static Line line(String name, int workplaces, long seed) {
        Random random = new Random(new SplittableRandom(seed * 1000 + workplaces).nextLong());
        LineBuilder line = new LineBuilder(name).clearance(1);
        line.agent("Robot", (int) Math.round(1.3 * workplaces)).keepOut(3);
        line.agent("Cobot", workplaces);
        line.agent("Fitter", 2 * workplaces);
        line.agent("Electrician", (int) Math.round(1.2 * workplaces));
        for (int workplace = 1; workplace <= workplaces; workplace++) {
            fill(line.workplace("W" + workplace), 25 + random.nextInt(35), random);
        }
        return line.build();
    }

    private static void fill(WorkplaceBuilder workplace, int tasks, Random random) {
        for (int index = 0; index < tasks; index++) {
            TaskBuilder task = workplace.task("t" + index).at(random.nextInt(20));
            int fitterSeconds = 20 + random.nextInt(240);
            for (Pace pace : KINDS.get(random.nextInt(KINDS.size()))) {
                double share = pace.low() + random.nextDouble() * (pace.high() - pace.low());
                task.takes(pace.type(), Duration.ofSeconds(Math.round(fitterSeconds * share)));
            }
            int predecessors = index < 8 ? 0 : random.nextInt(3);
            for (int count = 0; count < predecessors; count++) {
                int before = index - 1 - random.nextInt(Math.min(index, FARTHEST_PREDECESSOR));
                OrderBuilder order = workplace.order("t" + before).then("t" + index);
                double kind = random.nextDouble();
                if (kind < 0.12) {
                    order.waiting(Duration.ofSeconds(30L + random.nextInt(150)));
                } else if (kind < 0.25 && predecessors == 1 && before % 4 == index % 4) {
                    order.waiting(Duration.ZERO, Duration.ofSeconds(10L + random.nextInt(50)));
                }
            }
        }
    }
}
