package org.masa.bench.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Skill;
import org.masa.solver.Status;

class SolverBenchmarkTest {
    @ParameterizedTest
    @ValueSource(strings = {"B1:1", "G3:1", "F4:1", "S1:1-2"})
    void generatedLinesHavePlansWithAndWithoutJitter(String lines) throws Exception {
        Options brief = Options.defaults().withWorkLimit(1);
        for (Subjects.Subject subject : Subjects.of(lines)) {
            assertThat(Masa.solve(subject.line(), brief).plan()).isPresent();
            assertThat(Masa.solve(Jitter.of(subject.line(), 1), brief).plan()).isPresent();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"G4:1", "P2:1"})
    void jitterIsSmallRepeatableAndLeavesNoCommonDivisor(String name) throws Exception {
        Line line = Subjects.of(name).get(0).line();
        long[] before = times(line);
        long[] after = times(Jitter.of(line, 1));

        assertThat(IntStream.range(0, before.length).mapToLong(index -> after[index] - before[index]))
                .allMatch(offset -> Math.abs(offset) < 500)
                .anyMatch(offset -> offset < 0)
                .anyMatch(offset -> offset > 0);
        assertThat(LongStream.of(after).mapToObj(BigInteger::valueOf).reduce(BigInteger::gcd))
                .contains(BigInteger.ONE);
        assertThat(Jitter.of(line, 1)).isEqualTo(Jitter.of(line, 1));
    }

    @Test
    void theSummaryLeavesOutWhatWasNotMeasured() {
        double none = Double.NaN;
        List<Measurement> all = List.of(
                new Measurement(Status.OPTIMAL, 100, 100, 0.01, List.of(), 0.01, 200),
                new Measurement(Status.FEASIBLE, 110, 100, 10.2, List.of(), 0.49, 300),
                new Measurement(Status.UNKNOWN, none, 100, 10.1, List.of(), none, none));

        assertThat(Tables.summary("auto@10", 10, all))
                .isEqualTo("| auto@10 | 1 of 3 | 2 | 105.0 | 5.00% | 10.00% | 1.000 | 0.25 | 0.49 | 300 |");
    }

    private static long[] times(Line line) {
        return Stream.concat(
                        line.freeTasks().stream(), line.workplaces().stream().flatMap(one -> one.tasks().stream()))
                .flatMap(task -> task.skills().stream())
                .mapToLong(Skill::shortest)
                .toArray();
    }
}
