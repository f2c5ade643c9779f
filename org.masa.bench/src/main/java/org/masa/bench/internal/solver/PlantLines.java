package org.masa.bench.internal.solver;

import java.time.Duration;
import java.util.List;
import java.util.Random;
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
    private static final List<Pace> MACHINING = List.of(Pace.ROBOT, new Pace("Cobot", 0.9, 1.3), Pace.FITTER);
    private static final List<Pace> HANDLING =
            List.of(new Pace("Cobot", 1.2, 1.8), Pace.FITTER, new Pace("Electrician", 1, 1.5));
    /** A kind of task stands here as often as it is common. */
    private static final List<List<Pace>> KINDS =
            List.of(MACHINING, MACHINING, MACHINING, Pace.FITTING, Pace.FITTING, Pace.WIRING, HANDLING);

    /** With nearer ones, a single long chain decides the cycle time, and placement does not matter. */
    private static final int FARTHEST_PREDECESSOR = 30;

    private PlantLines() {}

    static Line line(String name, int workplaces, Random random) {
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
            KINDS.get(random.nextInt(KINDS.size())).forEach(pace -> pace.teach(task, fitterSeconds, random));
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
