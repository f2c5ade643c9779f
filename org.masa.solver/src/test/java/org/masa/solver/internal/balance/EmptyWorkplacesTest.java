package org.masa.solver.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.masa.solver.LineBuilder;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.TaskBuilder;
import org.masa.solver.WorkplacePlan;

class EmptyWorkplacesTest {
    /** Three tasks in a chain, which need a workplace each, and eight workplaces. */
    private static List<String> used(long seed, BiConsumer<LineBuilder, TaskBuilder> last) {
        LineBuilder line = new LineBuilder("L");
        line.agent("F", 16).cost(1);
        line.row("S", 8).cost(1).crew(0, 2);
        line.task("a").takes("F", Duration.ofSeconds(9));
        line.task("b").takes("F", Duration.ofSeconds(9));
        last.accept(line, line.task("c").takes("F", Duration.ofSeconds(9)));
        line.order("a").then("b").then("c");
        return Masa.staff(line.build(), 10_000, Options.defaults().withSeed(seed))
                .plan()
                .orElseThrow()
                .workplaces()
                .stream()
                .filter(workplace -> !workplace.tasks().isEmpty())
                .map(WorkplacePlan::name)
                .toList();
    }

    @Test
    void theLastStayEmptyUnlessAMoveOrARuleSaysOtherwise() {
        for (long seed = 0; seed < 4; seed++) {
            assertThat(used(seed, (line, task) -> {})).containsExactly("S-1", "S-2", "S-3");
            assertThat(used(seed, (line, task) -> task.now("S-6"))).containsExactly("S-1", "S-2", "S-6");
            assertThat(used(seed, (line, task) -> task.on("S", 7, 7))).containsExactly("S-1", "S-2", "S-7");
            assertThat(used(seed, (line, task) -> line.distance("b", "a").atLeast(1)))
                    .containsExactly("S-1", "S-2", "S-3");
            assertThat(used(seed, (line, task) -> line.distance("c", "a").atLeast(7)))
                    .contains("S-1", "S-8");
        }
    }
}
