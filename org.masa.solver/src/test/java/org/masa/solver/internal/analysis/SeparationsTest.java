package org.masa.solver.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Rivals;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.testing.RandomLines;

class SeparationsTest {
    @Test
    void knowsTheSameRivalsAsTheSearches() {
        int rivals = 0;
        for (int seed = 0; seed < 200; seed++) {
            Line line = RandomLines.line(seed, RandomLines.MEDIUM);
            for (WorkplaceModel workplace : new LineModel(line).workplaces()) {
                Separations separations = new Separations(line, workplace);
                for (Mode a : workplace.modes()) {
                    for (Mode b : workplace.modes()) {
                        if (a.task() != b.task()) {
                            boolean listed = isListed(workplace.rivals(), a, b);
                            assertThat(separations.mayHaveRivals(a.task()) && separations.areRivals(a, b))
                                    .as("seed %d, %s and %s", seed, a, b)
                                    .isEqualTo(listed);
                            rivals += listed ? 1 : 0;
                        }
                    }
                }
            }
        }
        assertThat(rivals).isGreaterThan(1_000);
    }

    private static boolean isListed(Rivals rivals, Mode a, Mode b) {
        return Arrays.stream(rivals.rows(a.task()))
                .flatMapToInt(Arrays::stream)
                .anyMatch(entry -> Rivals.task(entry) == b.task() && rivals.excludes(entry, a, b));
    }
}
