package org.masa.solver.internal.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.masa.solver.Options;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.sat.DirectSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;

/** What tests need to ask one question without a whole search. */
final class Questions {
    static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(2));

    private Questions() {}

    static Question of(SerialLine line, Goal goal) {
        return new Question(
                line, new Side[] {new Side(line, true, effort()), new Side(line, false, effort())}, goal, List.of());
    }

    /** The optimum by one CP-SAT model. */
    static long direct(BalanceModel model, Objective objective) {
        Incumbent incumbent = new Incumbent(objective, standing -> {});
        DirectSearch.run(model, new Budget(PATIENT, 0), incumbent, 1);
        assertThat(incumbent.standing().isProven()).isTrue();
        return incumbent.standing().value();
    }

    static Effort effort() {
        return new Effort(new Budget(PATIENT, 0), () -> false);
    }
}
