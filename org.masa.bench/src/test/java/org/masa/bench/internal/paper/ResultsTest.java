package org.masa.bench.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.masa.solver.Method;

class ResultsTest {
    private static final double FAILED = Double.NaN;
    private static final List<Problem> PROBLEMS = List.of(
            problem(1, 45, 50), problem(2, 40, 50), problem(3, 40, 40), problem(4, 50, 44), problem(5, 40, FAILED));

    @Test
    void tableOneCountsAsThePaperDoes() {
        assertThat(TableOne.of(PROBLEMS))
                .contains("| MASA vs. A-MILP | 3 (99) | 15.0 ± 7.1% (15.3 ± 8.2%) | 1 (1) | 0:1 (0:4) | 1 |");
    }

    @Test
    void theFindingsHaveAColumnForEachCondition() {
        Map<Condition, List<Problem>> results =
                new EnumMap<>(Map.of(Condition.BASE, PROBLEMS.subList(2, 3), Condition.ONE_PASS, PROBLEMS));

        assertThat(Findings.of(results))
                .contains("| Finding | Paper | Base | One pass |")
                .contains("| MASA vs. A-MILP | 99:0, 15.3% | 0:0 | 3:1, 15.0% (20.0) |")
                .contains("| Failures: HC-R/A-MILP/HC-S/MASA | 12/4/0/0 | 0/0/0/0 | 0/1/0/0 |")
                .contains("| Lead over A-MILP at 3/6 workplaces | 14/22% | 0.0/–% | 4.9/–% |")
                .contains("| A-MILP above the bound |  | 0.0% (0.0) | 15.0% (25.0) |")
                .contains("may have cut short: 1.");
    }

    @Test
    void savedResultsAreReadBackWithTheirFailures() {
        Results results = new Results();
        PROBLEMS.forEach(problem -> results.add(Condition.ONE_PASS, problem));

        Results read = Results.parse(results.csv());

        assertThat(read.byCondition()).isEqualTo(Map.of(Condition.ONE_PASS, PROBLEMS));
        assertThat(read.has(Condition.ONE_PASS, "S1", 5)).isTrue();
        assertThat(read.has(Condition.ONE_PASS, "S1", 6)).isFalse();
        assertThat(read.has(Condition.BASE, "S1", 5)).isFalse();
    }

    @Test
    void otherFilesAreNotTakenForResults() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Results.parse(List.of("a,b")))
                .withMessageContaining("header");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Results.parse(List.of(new Results().csv().get(0), "BASE,S1")))
                .withMessageContaining("Row 2");
    }

    @Test
    void newResultsReplaceOnlyTheOldOnes() {
        String page = "Before\n<!-- results: start -->\nold\n<!-- results: end -->\nAfter\n";

        assertThat(Marked.replace(page, "new\n")).isEqualTo(page.replace("old", "\nnew\n"));
    }

    @Test
    void theFiguresNameEveryMethod() throws IOException {
        assertThat(Figures.quality(PROBLEMS))
                .contains("<svg", "HC-R", "A-MILP", "HC-S", "MASA", "auto", "proven bound");
        assertThat(Figures.speed(PROBLEMS)).contains("MASA").doesNotContain("proven");
    }

    private static Problem problem(int seed, double masa, double aMilp) {
        Map<Method, Run> runs = new EnumMap<>(Method.class);
        Problem.METHODS.forEach(method -> runs.put(method, run(40)));
        runs.put(Method.MASA, run(masa));
        runs.put(Method.A_MILP, run(aMilp));
        return new Problem("S1", 3, seed, runs, 40, false);
    }

    private static Run run(double cycleTime) {
        boolean failed = Double.isNaN(cycleTime);
        return new Run(failed ? OptionalDouble.empty() : OptionalDouble.of(cycleTime), 1, failed);
    }
}
