package org.masa.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.internal.model.LineModel;

class RecipeTest {
    private static final Line LARGE = new Recipe(100, 6_000, 800).line("Large", 1);

    @ParameterizedTest
    @EnumSource(Scenario.class)
    void aSeedGivesOneLineOfTheScenariosSizes(Scenario scenario) {
        Recipe recipe = scenario.recipe();
        Line line = recipe.line("Line", 3);

        assertThat(line).isEqualTo(recipe.line("Line", 3)).isNotEqualTo(recipe.line("Line", 4));
        assertThat(line.workplaces()).hasSize(recipe.workplaces());
        assertThat(new LineModel(line).taskCount()).isEqualTo(recipe.tasks());
        assertThat(new LineModel(line).agents().size()).isEqualTo(recipe.agents());
    }

    @Test
    void timesAndPositionsSpanThePapersRanges() {
        Set<Long> times = new TreeSet<>();
        for (Workplace workplace : LARGE.workplaces()) {
            for (Task task : workplace.tasks()) {
                task.skills().forEach(skill -> times.add(skill.shortest()));
                assertThat(task.position().orElseThrow().x().intValueExact())
                        .isBetween(1, workplace.tasks().size());
            }
        }
        assertThat(times)
                .containsExactlyElementsOf(LongStream.rangeClosed(1, 10)
                        .map(seconds -> seconds * 1_000)
                        .boxed()
                        .toList());
    }

    @Test
    void aQuarterOfTheTasksWaitAndAnEighthHaveADeadline() {
        List<Rule> rules = LARGE.workplaces().stream()
                .flatMap(workplace -> workplace.rules().stream())
                .toList();

        assertThat(rules.stream()
                        .filter(rule -> rule instanceof Rule.Order order && order.minWait() > 0)
                        .count())
                .isCloseTo(1_500, within(300L));
        assertThat(rules.stream().filter(Rule.Require.class::isInstance).count())
                .isCloseTo(750, within(75L));
    }

    @Test
    void theFewestAgentsStillHaveAPlan() {
        for (int seed = 0; seed < 10; seed++) {
            Line line = new Recipe(3, 40, 6).line("Scarce", seed);

            assertThat(Masa.solve(line, Options.defaults().withMethod(Method.HC_S))
                            .plan())
                    .isPresent();
        }
    }
}
