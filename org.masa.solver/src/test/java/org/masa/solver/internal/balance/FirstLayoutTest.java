package org.masa.solver.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.solver.TimePoint.end;
import static org.masa.solver.TimePoint.start;

import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Plan;
import org.masa.solver.internal.answer.Plans;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Statements;

class FirstLayoutTest {
    private static Optional<Plan> checkedPlan(LineBuilder builder) {
        Line line = builder.build();
        BalanceModel model = new BalanceModel(line, Statements.ALL);
        Estimates estimates = new Estimates(model, model.agents());
        return FirstLayout.of(model.graph(), estimates, model.agents(), true)
                .flatMap(layout -> FirstLayout.solution(model.graph(), estimates, layout))
                .map(solution -> Plans.checked(model, line, solution));
    }

    /** Two hundred tasks for two agents. Starting or ending one every five seconds would do. */
    private static Optional<Plan> planOfChain(BiConsumer<LineBuilder, Integer> link) {
        LineBuilder line = new LineBuilder("Chain");
        line.agent("A", 2);
        line.row("S", 1);
        Random random = new Random(1);
        for (int task = 0; task < 200; task++) {
            line.task("t" + task).takes("A", Duration.ofSeconds(1 + random.nextInt(9)));
            if (task > 0) {
                link.accept(line, task);
            }
        }
        return checkedPlan(line);
    }

    @Test
    void aLongChainOfUpperLagsSettles() {
        assertThat(planOfChain((line, task) -> line.require(start("t" + task), start("t" + (task - 1)))
                        .atLeast(Duration.ZERO)
                        .atMost(Duration.ofSeconds(6))))
                .isPresent();
        assertThat(planOfChain((line, task) -> line.require(end("t" + task), end("t" + (task - 1)))
                        .atLeast(Duration.ZERO)
                        .atMost(Duration.ofSeconds(6))))
                .isPresent();
    }

    @Test
    void aDistanceDoesNotLeadIntoAGapOfAnOn() {
        LineBuilder line = new LineBuilder("Gap");
        line.agent("A", 4);
        line.row("S", 4);
        line.task("a").takes("A", Duration.ofSeconds(5)).now("S-2");
        line.task("b").takes("A", Duration.ofSeconds(5)).on("S", 2, 2).on("S", 4, 4);
        line.distance("b", "a").exactly(1);

        assertThat(checkedPlan(line)).isPresent();
    }
}
