package org.masa.solver.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.learn.LearningSearch;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.search.Budget;

/** Workplaces in milliseconds whose horizon is beyond the range of the learning search. */
class LearnerTest {
    private final Budget budget = new Budget(Options.defaults().withTimeLimit(Duration.ofHours(1)), 0);

    /** Thirty tasks of three hours and a millisecond. */
    private static LineModel longTasks(int agents) {
        LineBuilder line = new LineBuilder("Long");
        line.agent("A", agents);
        WorkplaceBuilder workplace = line.workplace("W");
        for (int task = 0; task < 30; task++) {
            workplace.task("t" + task).takes("A", Duration.ofHours(3).plusMillis(task % 2));
        }
        return new LineModel(line.build());
    }

    @Test
    void findsAFirstScheduleWithinItsRange() {
        LineModel model = longTasks(3);
        Ledger ledger = new Ledger(model.workplaces().get(0));
        Learner learner = new Learner(ledger, model.agents());
        assertThat(ledger.horizon()).isGreaterThan(LearningSearch.LATEST);
        assertThat(learner.suits(ledger.horizon())).isTrue();
        learner.decide(ledger.horizon(), budget);
        assertThat(ledger.makespan(model.agents())).isLessThanOrEqualTo(LearningSearch.LATEST);
    }

    @Test
    void provesNothingBeyondItsRange() {
        LineModel model = longTasks(1);
        Ledger ledger = new Ledger(model.workplaces().get(0));
        Learner learner = new Learner(ledger, model.agents());
        assertThat(learner.suits(ledger.horizon())).isFalse();
        learner.decide(ledger.horizon(), budget);
        assertThat(ledger.isDecided(model.agents(), ledger.horizon())).isFalse();
    }
}
