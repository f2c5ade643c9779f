package org.masa.bench.internal.paper;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Rule;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.paper.Scenario;

class RandomDeadlinesTest {
    @Test
    void onlyTheDeadlinesChangeAndTheyNowShareTasks() {
        Line base = Scenario.S4.recipe().line("S4", 1);
        Line line = RandomDeadlines.on(base, 1);

        assertThat(line).isEqualTo(RandomDeadlines.on(base, 1));
        assertThat(line.workplaces().stream().map(Workplace::tasks))
                .isEqualTo(base.workplaces().stream().map(Workplace::tasks).toList());
        assertThat(waits(line)).isNotEmpty().isEqualTo(waits(base));
        assertThat(rules(line, Rule.Require.class).size()).isCloseTo(360 / 8, within(15));
        assertThat(line.workplaces()).anyMatch(workplace -> {
            List<String> tied = workplace.rules().stream()
                    .filter(Rule.Require.class::isInstance)
                    .flatMap(rule -> rule.tasks().stream())
                    .toList();
            return tied.stream().distinct().count() < tied.size();
        });
    }

    @Test
    void theTightestBoundFollowsTheLongestChainWithTheFasterTypes() {
        LineBuilder builder = new LineBuilder("Chain");
        builder.agent("Fast", 1);
        builder.agent("Slow", 1);
        WorkplaceBuilder workplace = builder.workplace("W");
        List.of("a", "b", "c")
                .forEach(
                        name -> workplace.task(name).takes("Fast", ofSeconds(2)).takes("Slow", ofSeconds(9)));
        workplace.order("a").then("b").waiting(ofSeconds(5));
        workplace.order("b").then("c");
        workplace.order("a").then("c");
        Line line = builder.build();

        assertThat(RandomDeadlines.tightest("a", "c", line.workplaces().get(0).tasks(), rules(line, Rule.Order.class)))
                .isEqualTo(11_000);
    }

    private static List<Rule.Order> waits(Line line) {
        return rules(line, Rule.Order.class).stream()
                .filter(order -> order.minWait() > 0)
                .toList();
    }

    private static <T extends Rule> List<T> rules(Line line, Class<T> kind) {
        return line.workplaces().stream()
                .flatMap(workplace -> workplace.rules().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
