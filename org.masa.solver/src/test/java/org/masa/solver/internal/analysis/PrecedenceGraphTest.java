package org.masa.solver.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.masa.solver.PlannedTask;
import org.masa.solver.internal.check.PlannedLine;
import org.masa.solver.internal.model.Schedule;

class PrecedenceGraphTest {
    @Test
    void aReplayWithOtherTimesIsValidAndNoTaskOfItCouldBeEarlier() {
        int replayed = 0;
        for (int seed = 0; seed < 600; seed++) {
            PlannedLine planned = PlannedLine.random(seed);
            Random random = new Random(seed);
            long[] durations = planned.tasks().stream()
                    .mapToLong(task -> task.end() == task.start() ? 0 : 1 + random.nextInt(5))
                    .toArray();
            Roster roster = Roster.of(
                    planned.line(),
                    planned.workplace(),
                    planned.plan().workplaces().get(0));
            Optional<Schedule> replay = new PrecedenceGraph(roster).earliest(durations, durations);
            if (replay.isEmpty()) {
                continue;
            }
            replayed++;
            List<PlannedTask> tasks = new ArrayList<>();
            for (PlannedTask old : planned.tasks()) {
                long start = replay.get().start(tasks.size());
                tasks.add(new PlannedTask(
                        old.name(), old.type(), old.agent(), start, start + durations[tasks.size()], 0));
            }
            assertThat(planned.with(tasks).isValid()).as("seed %d", seed).isTrue();
            for (int task = 0; task < tasks.size(); task++) {
                List<PlannedTask> earlier = new ArrayList<>(tasks);
                earlier.set(task, PlannedLine.shifted(tasks.get(task), -1));
                assertThat(planned.with(earlier).isValid())
                        .as("seed %d, task %d", seed, task)
                        .isFalse();
            }
        }
        assertThat(replayed).isBetween(300, 599);
    }
}
