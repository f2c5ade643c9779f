package org.masa.solver.internal.paper;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.solver.TimePoint.end;
import static org.masa.solver.TimePoint.start;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.masa.solver.Cancellation;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Masa;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.Result;
import org.masa.solver.Status;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.answer.Plans;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.testing.RandomLines;

class PaperSearchTest {
    private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(5));

    static List<Method> methods() {
        return List.of(Method.MASA, Method.A_MILP, Method.HC_R, Method.HC_S);
    }

    @Test
    void neverContradictsTheCompleteSearchAndNearlyAlwaysFindsAPlan() {
        int solvable = 0;
        int solved = 0;
        for (int seed = 0; seed < 200; seed++) {
            Line line = RandomLines.line(seed, seed % 3 == 0 ? RandomLines.SMALL : RandomLines.TINY);
            Result exact = Masa.solve(line, PATIENT);
            Standing found = search(methods().get(seed % 4), line);
            if (exact.plan().isEmpty()) {
                assertThat(found.best()).as("seed %d", seed).isEmpty();
                continue;
            }
            solvable++;
            assertThat(found.status()).as("seed %d", seed).isNotEqualTo(Status.INFEASIBLE);
            if (found.best().isPresent()) {
                solved++;
                Plan plan =
                        Plans.checked(new LineModel(line), line, found.best().get());
                assertThat(plan.cycleTime()).as("seed %d", seed).isGreaterThanOrEqualTo(exact.lowerBound());
            }
        }
        assertThat(solvable).isGreaterThan(50);
        assertThat(solved).isGreaterThan(solvable * 9 / 10);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void comesNearTheOptimumOnALineOfThePaper(Method method) {
        Line line = Scenario.S1.recipe().line("S1", 1);

        Result result = Masa.solve(line, PATIENT.withMethod(method));

        assertThat(result.ending()).isEqualTo(Ending.FINISHED);
        assertThat(result.plan().orElseThrow().cycleTime())
                .isLessThanOrEqualTo(Masa.solve(line).lowerBound() * 11 / 10);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aWorkLimitRepeatsThePlan(Method method) {
        Line line = new Recipe(3, 60, 7).line("Scarce", 2);
        Options options = PATIENT.withMethod(method).withWorkLimit(1).withSeed(7);

        assertThat(Masa.solve(line, options).plan())
                .isPresent()
                .isEqualTo(Masa.solve(line, options).plan());
    }

    @Test
    void hasAPlanWhenCancelledAfterPhaseOne() {
        Cancellation cancellation = new Cancellation();
        Options options = PATIENT.withMethod(Method.MASA)
                .withCancellation(cancellation)
                .withListener(progress -> {
                    if (progress.phase().startsWith("phase 2")) {
                        cancellation.cancel();
                    }
                });

        Result result = Masa.solve(new Recipe(4, 200, 12).line("Scarce", 1), options);

        assertThat(result.ending()).isEqualTo(Ending.CANCELLED);
        assertThat(result.plan()).isPresent();
    }

    @Test
    void stretchesATaskThatMustSpanAnother() {
        LineBuilder line = Lines.withAgents(2);
        WorkplaceBuilder workplace = line.workplace("W");
        workplace.task("hold").takes("A", ofSeconds(0), ofSeconds(9));
        workplace.task("weld").takes("A", ofSeconds(7));
        workplace.require(start("weld"), start("hold")).atLeast(ofSeconds(1));
        workplace.require(end("hold"), end("weld")).atLeast(ofSeconds(1));

        assertThat(search(Method.MASA, line.build()).value()).isEqualTo(9);
    }

    @Test
    void delaysAStartWhoseDeadlineCouldNotBeKept() {
        // The spot is taken from 2 to 6, so the coat lasts from 6 to 9, and the mix must end right before it.
        LineBuilder line = Lines.withAgents(2).clearance(1);
        WorkplaceBuilder workplace = line.workplace("W");
        workplace.task("mix").takes("A", ofSeconds(1));
        workplace.task("coat").at(0).takes("A", ofSeconds(3));
        workplace.task("scan").at(0).takes("A", ofSeconds(4));
        workplace.order("mix").then("coat").waiting(Duration.ZERO, Duration.ZERO);
        workplace.require(start("scan")).exactly(ofSeconds(2));

        assertThat(search(Method.MASA, line.build()).value()).isEqualTo(9);
    }

    @Test
    void aTaskOfZeroTimeFitsInsideAnother() {
        LineBuilder line = Lines.withAgents(1);
        WorkplaceBuilder workplace = line.workplace("W");
        workplace.task("cure").takes("A", ofSeconds(5));
        workplace.task("glance").takes("A", Duration.ZERO);
        workplace.apart("cure", "glance");
        workplace.require(start("glance"), start("cure")).exactly(ofSeconds(2));

        assertThat(search(Method.MASA, line.build()).value()).isEqualTo(5);
    }

    @Test
    void climbsOutOfSeveralFailedWorkplacesWhereTheTopDownMethodFails() {
        // By load, nearly all agents go to the busy workplace; but each of the others needs three at once.
        LineBuilder line = Lines.withAgents(10);
        Lines.addLoads(line, "Busy", 60);
        for (String name : List.of("Lift", "Turn")) {
            WorkplaceBuilder workplace = Lines.addLoads(line, name, 3);
            workplace.require(start("A1"), start("A0")).exactly(Duration.ZERO);
            workplace.require(start("A2"), start("A0")).exactly(Duration.ZERO);
        }

        assertThat(search(Method.MASA, line.build()).value()).isEqualTo(15);
        assertThat(search(Method.A_MILP, line.build()).status()).isEqualTo(Status.UNKNOWN);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void onlyAnImpossiblePlacementIsAProof(Method method) {
        LineBuilder line = Lines.withAgents(1);
        Lines.addLoads(line, "W", 2).require(start("A1"), start("A0")).exactly(Duration.ZERO);
        assertThat(search(method, line.build()).status()).isEqualTo(Status.UNKNOWN);

        Lines.addLoads(line, "Second", 1);
        assertThat(search(method, line.build()).status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void solvesALineWithNothingToDo(Method method) {
        LineBuilder line = Lines.withAgents();
        assertThat(search(method, line.build()).status()).isEqualTo(Status.OPTIMAL);

        line.workplace("Empty");
        assertThat(search(method, line.build()).status()).isEqualTo(Status.OPTIMAL);
    }

    private static Standing search(Method method, Line line) {
        LineModel model = new LineModel(line);
        Incumbent incumbent = new Incumbent(Objective.CycleTime.of(model), standing -> {});
        PaperSearch.run(method, model, Lines.ampleBudget(), incumbent);
        return incumbent.close();
    }
}
