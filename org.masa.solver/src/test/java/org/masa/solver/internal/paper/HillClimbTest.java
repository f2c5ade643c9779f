package org.masa.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.masa.solver.LineBuilder;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;

class HillClimbTest {
    private final List<String> steps = new ArrayList<>();

    @Test
    void takesAtMostTwoAgentsFromTheIdlestDonor() {
        climb(
                workplaces(9),
                List.of(1, 3, 5),
                (workplace, crew) -> List.of(60, 24, 10).get(workplace) / Math.max(crew.size(), 1));

        assertThat(steps).containsExactly("[[3], [3], [3]]", "[[5], [3], [1]]");
    }

    @Test
    void takesUnplacedAgentsFirst() {
        climb(workplaces(8), List.of(1, 3, 3), (workplace, crew) -> workplace == 0 && crew.size() < 2 ? 9 : 1);

        assertThat(steps).containsExactly("[[2], [3], [3]]");
    }

    @Test
    void stopsWhereOnlyThreeAgentsWouldHelp() {
        climb(workplaces(9), List.of(1, 4, 4), (workplace, crew) -> workplace == 0 && crew.size() < 4 ? 9 : 1);

        assertThat(steps).isEmpty();
    }

    @Test
    void keepsTheCrewLimitsOfDonorAndBottleneck() {
        LineBuilder line = Lines.withAgents(9);
        Lines.addLoads(line, "W0", 9).crew(1, 3);
        Lines.addLoads(line, "W1", 9).crew(3, 9);
        Lines.addLoads(line, "W2", 9).crew("A", 4, 4);

        climb(line, List.of(1, 4, 4), (workplace, crew) -> workplace == 0 ? 60 / crew.size() : 1);

        assertThat(steps).containsExactly("[[2], [3], [4]]");
    }

    private static LineBuilder workplaces(int agents) {
        LineBuilder line = Lines.withAgents(agents);
        List.of("W0", "W1", "W2").forEach(name -> Lines.addLoads(line, name, 9).crew(1, 9));
        return line;
    }

    private void climb(LineBuilder line, List<Integer> start, HillClimb.Evaluation evaluation) {
        new HillClimb(new LineModel(line.build()), evaluation, () -> false)
                .from(start.stream().map(Crew::of).toList(), placement -> steps.add(placement.toString()));
    }
}
