package org.masa.solver.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.search.Budget;

class LearnersTest {
    private static final Crew CREW = Crew.of(new int[] {1});

    private final Budget budget = new Budget(Options.defaults().withTimeLimit(Duration.ofHours(1)), 0);

    private static Ledger ledger() {
        LineBuilder line = new LineBuilder("Line");
        line.agent("A", 20);
        WorkplaceBuilder workplace = line.workplace("W");
        for (int task = 0; task < 20; task++) {
            workplace.task("t" + task).takes("A", Duration.ofSeconds(1 + task));
        }
        return new Ledger(new LineModel(line.build()).workplaces().get(0));
    }

    private Learner used(Learners learners, Ledger ledger) {
        Learner learner = learners.of(ledger, CREW);
        learner.decide(ledger.horizon(), budget);
        return learner;
    }

    @Test
    void forgetsTheLongestUnusedOfAllWorkplacesOnceTheMemoryIsFull() {
        long bytes = used(new Learners(0), ledger()).bytes();
        Learners learners = new Learners(bytes * 7 / 2);
        List<Ledger> ledgers = Stream.generate(LearnersTest::ledger).limit(6).toList();
        List<Learner> first =
                ledgers.stream().map(ledger -> used(learners, ledger)).toList();
        for (int workplace = 5; workplace >= 0; workplace--) {
            assertThat(learners.of(ledgers.get(workplace), CREW) == first.get(workplace))
                    .as("workplace %d", workplace)
                    .isEqualTo(workplace >= 2);
        }
    }

    @Test
    void keepsAFewCrewsOfEachWorkplace() {
        Learners learners = new Learners(Long.MAX_VALUE);
        Ledger quiet = ledger();
        Learner ofQuiet = learners.of(quiet, CREW);
        Ledger busy = ledger();
        List<Learner> ofBusy = IntStream.rangeClosed(0, Learners.MOST_PER_WORKPLACE)
                .mapToObj(more -> learners.of(busy, CREW.plus(0, more)))
                .toList();
        assertThat(learners.of(busy, CREW.plus(0, 1))).isSameAs(ofBusy.get(1));
        assertThat(learners.of(busy, CREW)).isNotSameAs(ofBusy.get(0));
        assertThat(learners.of(quiet, CREW)).isSameAs(ofQuiet);
    }
}
