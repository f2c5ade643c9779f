package org.masa.solver.internal.sat;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.masa.solver.Options;
import org.masa.solver.internal.search.Budget;

class SatTest {
    private static final int MOST_SAVING = 50;

    private final Budget budget = new Budget(Options.defaults().withTimeLimit(Duration.ofMinutes(2)), 0);
    private final CpModel model = Sat.newModel();
    private final IntVar saving = model.newIntVar(0, MOST_SAVING, "");

    /** The hint makes the first solution the worst one. */
    private Sat savingOn(long cost) {
        IntVar fixed = model.newIntVar(cost, cost, "");
        model.addHint(saving, 0);
        model.minimize(LinearExpr.newBuilder().add(fixed).addTerm(saving, -1));
        return Sat.withoutPresolve(model);
    }

    @Test
    void optimalIsExactWhereDoublesAreNot() {
        Sat sat = savingOn(1L << 60);

        assertThat(sat.solve(budget)).isEqualTo(CpSolverStatus.OPTIMAL);
        assertThat(sat.solver().value(saving)).isEqualTo(MOST_SAVING);
    }

    @RepeatedTest(5)
    void aListenerThatStopsTheBudgetHearsOfNoMoreSolutions() {
        Sat sat = savingOn(100);
        AtomicInteger heard = new AtomicInteger();
        sat.onSolution((values, bound) -> {
            heard.incrementAndGet();
            budget.stop();
        });

        assertThat(sat.solve(budget)).isEqualTo(CpSolverStatus.FEASIBLE);
        assertThat(heard).hasValue(1);
    }
}
