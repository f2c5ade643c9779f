package org.masa.bench.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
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
        assertThat(Tables.of(PROBLEMS, Duration.ofSeconds(30)))
                .contains("| MASA vs. A-MILP | 3 (99) | 15.0 ± 7.1% (15.3 ± 8.2%) | 1 (1) | 0:1 (0:4) | 1 |")
                .contains("Runs capped at 30 s: A-MILP on S1 seed 5.")
                .contains("| All: 5 | 0.0%, 5 | 15.0%, 1 | 0.0%, 5 | 7.5%, 3 | 0.0%, 5 |");
    }

    @Test
    void theFindingsHaveAColumnForEachCondition() {
        Map<Condition, List<Problem>> results =
                new EnumMap<>(Map.of(Condition.BASE, PROBLEMS.subList(2, 3), Condition.ONE_PASS, PROBLEMS));

        assertThat(Findings.of(results))
                .contains("| Finding | Paper | Base | One pass |")
                .contains("| MASA vs. A-MILP | 99:0, 15.3% | 0:0 | 3:1, 15.0% |")
                .contains("| Failures: HC-R/A-MILP/HC-S/MASA | 12/4/0/0 | 0/0/0/0 | 0/1/0/0 |")
                .contains("| Lead over A-MILP at 3/6 workplaces | 14/22% | 0.0/–% | 4.9/–% |")
                .contains("| Lines with a capped run |  | 0 | 1 |");
    }

    @Test
    void newResultsReplaceOnlyTheOldOnes() {
        String page = "Before\n<!-- results: start -->\nold\n<!-- results: end -->\nAfter\n";

        assertThat(Marked.replace(page, "new\n")).isEqualTo(page.replace("old", "\nnew\n"));
    }

    @Test
    void theFiguresNameEveryMethod() throws IOException {
        assertThat(Figures.quality(PROBLEMS))
                .contains("<svg", "HC-R", "A-MILP", "HC-S", "MASA", "auto", "proven optimum");
        assertThat(Figures.speed(PROBLEMS)).contains("MASA").doesNotContain("optimum");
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
