package org.masa.solver.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Statements;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;

class EveningTest {
    private static final String PHASE = "evening out the loads";

    private final List<String> phases = new ArrayList<>();

    private List<Long> makespans(int... seconds) {
        LineBuilder line = new LineBuilder("Three stations");
        line.agent("Fitter", 3);
        line.row("Station", 3).crew(0, 1);
        for (int task = 0; task < seconds.length; task++) {
            line.task("t" + task).takes("Fitter", Duration.ofSeconds(seconds[task]));
        }
        BalanceModel model = new BalanceModel(line.build(), Statements.ALL);
        Incumbent incumbent = new Incumbent(Objective.CycleTime.of(model), standing -> phases.add(standing.phase()));
        new BalanceSearch(model).run(new Budget(Options.defaults().withWorkLimit(100), 0), incumbent);
        return incumbent.standing().best().orElseThrow().schedules().stream()
                .map(Schedule::makespan)
                .toList();
    }

    @Test
    void theWorkBesideABottleneckIsSharedOut() {
        assertThat(makespans(20, 4, 3, 3, 2)).containsExactlyInAnyOrder(20L, 6L, 6L);
        assertThat(phases).contains(PHASE);
    }

    @Test
    void loadsThatAreEvenAlreadyAreLeftAlone() {
        assertThat(makespans(7, 4, 3, 3, 3)).containsExactlyInAnyOrder(7L, 7L, 6L);
        assertThat(phases).doesNotContain(PHASE);
    }
}
