package org.masa.solver.internal.paper;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.search.Budget;

class PlacementMilpTest {
    @Test
    void returnsEveryFullPlacementOnceInTheOrderOfItsLoad() {
        LineBuilder line = Lines.withAgents(6);
        Lines.addLoads(line, "W0", 20);
        Lines.addLoads(line, "W1", 11);

        // The largest loads per agent are 5.5, 6.7, 10, 11 and 20.
        assertThat(best(line, 9)).containsExactly("[[4], [2]]", "[[3], [3]]", "[[2], [4]]", "[[5], [1]]", "[[1], [5]]");
    }

    @Test
    void balancesATypeThatDoesNotDecideTheOptimum() {
        LineBuilder line = Lines.withAgents(2, 6);
        Lines.addLoads(line, "W0", 50, 5);
        Lines.addLoads(line, "W1", 50, 10);

        assertThat(best(line, 1)).containsExactly("[[1, 2], [1, 4]]");
    }

    @Test
    void sendsAScarceTypeWhereItHasMostToDoAndTheRestWhereItIsMissing() {
        LineBuilder line = Lines.withAgents(1, 4);
        for (int tasks : List.of(5, 9)) {
            WorkplaceBuilder workplace = line.workplace("W" + tasks);
            for (int task = 0; task < tasks; task++) {
                workplace.task("t" + task).takes("A", ofSeconds(1)).takes("B", ofSeconds(2));
            }
        }

        assertThat(best(line, 1)).containsExactly("[[0, 4], [1, 0]]");
    }

    @Test
    void sharesATiedTaskBetweenItsTypesByExpectedTime() {
        LineBuilder line = Lines.withAgents(1, 1, 1);
        line.workplace("W")
                .task("t")
                .takes("A", ofSeconds(4))
                .takes("B", ofSeconds(1), ofSeconds(9), ofSeconds(4))
                .takes("C", ofSeconds(5));

        assertThat(Loads.of(new LineModel(line.build()).workplaces().get(0), Crew.of(1, 1, 1)))
                .containsExactly(2, 2, 0);
    }

    @Test
    void aRandomPlacementFollowsItsSeedAndKeepsLimitsAndSkills() {
        LineBuilder line = Lines.withAgents(8, 3);
        Lines.addLoads(line, "W0", 9, 9).crew(0, 3);
        Lines.addLoads(line, "W1", 9, 9);
        Lines.addLoads(line, "W2", 9, 9);
        Set<List<Crew>> seen = new HashSet<>();
        for (int seed = 0; seed < 10; seed++) {
            Budget budget = new Budget(Options.defaults().withSeed(seed), 0);
            List<Crew> placement = new PlacementMilp(new LineModel(line.build()))
                    .random(budget)
                    .orElseThrow();
            assertThat(placement).allMatch(crew -> crew.has(0) && crew.has(1));
            assertThat(placement.get(0).size()).isLessThanOrEqualTo(3);
            seen.add(placement);
        }
        assertThat(seen).hasSizeGreaterThan(3);
    }

    private static List<String> best(LineBuilder line, int count) {
        PlacementMilp milp = new PlacementMilp(new LineModel(line.build()));
        List<String> placements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            milp.next(Lines.ampleBudget()).ifPresent(placement -> placements.add(placement.toString()));
        }
        assertThat(milp.isImpossible()).isFalse();
        return placements;
    }
}
