package org.masa.solver.internal.learn;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.branch.Deductions;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.testing.ExhaustiveSchedule;
import org.masa.solver.testing.Seeds;

class LoadTest {
    private static final Crew CREW = Crew.of(new int[] {2, 1});

    private final Budget budget = new Budget(Options.defaults().withTimeLimit(Duration.ofHours(1)), 0);

    @Test
    void cliquesRefuteTimesThatTypesAllowAndNoneThatIsReached() {
        int decided = 0;
        for (long seed : Seeds.first(60)) {
            Line line = cell(seed, 2);
            int optimum =
                    (int) ExhaustiveSchedule.makespan(line, line.workplaces().get(0), List.of(2, 1));
            CrewBounds bounds = boundsOf(line);
            CrewBounds withoutCliques = boundsOf(cell(seed, 0));
            WorkplaceModel workplace = bounds.workplace();
            assertThat(loadsAllow(workplace, bounds, optimum))
                    .as("seed %d", seed)
                    .isTrue();
            for (int time = (int) bounds.bound(CREW); time < optimum; time++) {
                if (loadsAllow(workplace, withoutCliques, time) && !loadsAllow(workplace, bounds, time)) {
                    decided++;
                    break;
                }
            }
        }
        assertThat(decided).isGreaterThan(10);
    }

    @Test
    void pricesComeNearTheLinearProgramOverTypesAndCliques() {
        LineBuilder line = new LineBuilder("Row");
        line.agent("Robot", 2).keepOut(10);
        line.agent("Person", 1);
        WorkplaceBuilder workplace = line.workplace("W");
        for (int task = 0; task < 6; task++) {
            workplace.task("t" + task).at(task).takes("Robot", ofMillis(10)).takes("Person", ofMillis(30));
        }
        // A clique is all tasks by robots and one by the person. If the person does a share x of each task, the clique
        // takes 60 - 30x and the person 180x. They meet at x = 2/7.
        assertThat(boundsOf(line.build()).bound(CREW)).isLessThan(30);
        assertThat(pricesOf(line.build()).time()).isBetween(0.99 * 360 / 7, 360.0 / 7);
    }

    private Prices pricesOf(Line line) {
        CrewBounds bounds = boundsOf(line);
        Deductions deductions =
                Deductions.of(bounds.workplace(), CREW, 1000, budget).orElseThrow();
        return new Prices(
                new Resources(bounds, CREW), new Encoding(bounds.workplace(), CREW, 1000, deductions).ways, new Work());
    }

    private boolean loadsAllow(WorkplaceModel workplace, CrewBounds bounds, int time) {
        Optional<Deductions> deductions = Deductions.of(workplace, CREW, time, budget);
        return deductions.isPresent()
                && Load.all(new Encoding(workplace, CREW, time, deductions.get()), bounds, CREW, new Work()).stream()
                        .allMatch(Load::propagate);
    }

    private static CrewBounds boundsOf(Line line) {
        return new CrewBounds(new WorkplaceModel(line, line.workplaces().get(0)));
    }

    /** Two quick robots that keep others out, and a slow person. The keep-out does not change what is drawn. */
    private static Line cell(long seed, int keepOut) {
        SplittableRandom random = new SplittableRandom(seed);
        LineBuilder line = new LineBuilder("Cell");
        line.agent("Robot", 2).keepOut(keepOut);
        line.agent("Person", 1);
        WorkplaceBuilder workplace = line.workplace("W");
        for (int task = 0; task < 6; task++) {
            int time = random.nextInt(4, 12);
            workplace
                    .task("t" + task)
                    .at(random.nextInt(4))
                    .takes("Robot", ofMillis(time))
                    .takes("Person", ofMillis(time + random.nextInt(2 * time)));
        }
        return line.build();
    }
}
