package org.masa.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.masa.solver.LineBuilder;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;

class TercioTest {
    @Test
    void laterPassesShortenWhatOnePassFinds() {
        long once = 0;
        long often = 0;
        for (WorkplaceModel workplace : new LineModel(Scenario.S1.recipe().line("S1", 1)).workplaces()) {
            once += makespan(workplace, 1);
            often += makespan(workplace, PaperSearch.PASSES);
        }

        assertThat(often).isLessThan(once);
    }

    @Test
    void anEmptyWorkplaceMayBeAskedForJustAsTheTimeRunsOut() {
        LineBuilder line = Lines.withAgents(1);
        line.workplace("Empty");
        Budget budget = Lines.ampleBudget();
        budget.stop();
        Tercio tercio = new Tercio(new LineModel(line.build()).workplaces().get(0), budget, PaperSearch.PASSES);

        assertThat(tercio.improve(Crew.of(1), Outcome.failed(0))).isEqualTo(Outcome.failed(0));
    }

    private static long makespan(WorkplaceModel workplace, int passes) {
        Tercio tercio = new Tercio(workplace, Lines.ampleBudget(), passes);
        Crew crew = Crew.of(4, 4);
        return tercio.improve(crew, tercio.sketch(crew)).value();
    }
}
