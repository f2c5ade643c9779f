package org.masa.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.masa.solver.LineBuilder;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.WorkplaceModel;

class AssignmentMilpTest {
    @Test
    void agreesWithTryingEveryAssignment() {
        for (int seed = 0; seed < 60; seed++) {
            LineModel line = new LineModel(new Recipe(1, 8, 4).line("Small", seed));
            Crew crew = Crew.of(seed % 3, 1 + seed % 2);

            long load = AssignmentMilp.leastLoad(line, 0, crew, Lines.ampleBudget());

            assertThat(load)
                    .as("seed %d", seed)
                    .isEqualTo(line.step() * leastLoad(line.workplaces().get(0), crew, 0, new long[crew.size()]));
        }
    }

    @Test
    void usesExpectedTimesThatAreNoWholeSteps() {
        LineBuilder line = Lines.withAgents(1);
        line.workplace("W")
                .task("t")
                .takes("A", Duration.ofSeconds(2), Duration.ofSeconds(4), Duration.ofMillis(2_345));

        assertThat(AssignmentMilp.leastLoad(new LineModel(line.build()), 0, Crew.of(1), Lines.ampleBudget()))
                .isEqualTo(2_345);
    }

    private static long leastLoad(WorkplaceModel workplace, Crew crew, int task, long[] loads) {
        if (task == workplace.taskCount()) {
            return Arrays.stream(loads).max().orElseThrow();
        }
        long least = Long.MAX_VALUE;
        for (int agent = 0; agent < loads.length; agent++) {
            long time = workplace.modes(task)[agent < crew.get(0) ? 0 : 1].shortest();
            loads[agent] += time;
            least = Math.min(least, leastLoad(workplace, crew, task + 1, loads));
            loads[agent] -= time;
        }
        return least;
    }
}
