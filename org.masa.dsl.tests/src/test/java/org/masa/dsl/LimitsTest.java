package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.Fixture.clean;
import static org.masa.dsl.Fixture.workplace;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.dsl.internal.diagnostics.Findings;
import org.masa.solver.Line;
import org.masa.solver.internal.Limits;

class LimitsTest {
    private static final int MOST = Limits.TASKS_PER_WORKPLACE;
    private static final String TASKS = repeat(0, MOST, "task t# at 0 takes Robot 1", "\n") + "\n";

    private static String repeat(int from, int to, String pattern, String separator) {
        return IntStream.range(from, to)
                .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(separator));
    }

    private static List<Diagnostic> diagnostics(String text) {
        return LineFile.parse("", text).diagnostics();
    }

    private static void assertRefused(LineFile file, String limit) {
        assertThat(file.diagnostics()).singleElement().satisfies(only -> {
            assertThat(only.code()).isEqualTo("too-large");
            assertThat(only.message()).contains(limit);
        });
    }

    @Test
    void pastEachLimitTheFileIsRefused() {
        assertRefused(LineFile.decode("", new byte[LineFile.MAX_BYTES + 1]), "16 MB");
        assertRefused(LineFile.parse("", workplace(TASKS + "task more")), "5,000 tasks in one workplace");
        assertRefused(LineFile.parse("", ("workplace W {" + "task t ".repeat(MOST) + "}").repeat(21)), "100,000 tasks");
        assertRefused(LineFile.parse("", "task t ".repeat(Limits.FREE_TASKS + 1)), "5,000 free tasks");
        assertRefused(LineFile.parse("", "agent A tool B ".repeat(Limits.TYPES)), "1,000 agent types");
        assertRefused(LineFile.parse("", "agent A ".repeat(Limits.TYPES + 1)), "1,000 agent types");
        assertRefused(LineFile.parse("", "workplace W {}".repeat(Limits.WORKPLACES + 1)), "10,000 workplaces");
    }

    @Test
    void freeTasksDoNotCountTowardsAWorkplace() {
        Line line = clean(TASKS.replace("task t", "task free") + workplace(TASKS));
        assertThat(line.freeTasks()).hasSize(Limits.FREE_TASKS);
    }

    @Test
    void longestChainIsAddedUp() {
        String chain = "clearance 1 " + TASKS + "order " + repeat(0, MOST, "t#", " -> ") + " wait 0..0\n";
        clean(workplace(chain + "require end(t4999) <= 5000"));
        assertThat(diagnostics(workplace(chain + "require end(t4999) <= 4999")))
                .hasSize(2)
                .allSatisfy(found ->
                        assertThat(found.message()).contains("at least 5000 s").hasSizeLessThan(300));
    }

    @Test
    void widestArrowStaysOneRule() {
        Line line = clean(workplace(TASKS + "order " + repeat(0, MOST / 2, "t#", ", ") + " -> "
                + repeat(MOST / 2, MOST, "t#", ", ") + " wait 1..2"));
        assertThat(line.workplaces().get(0).rules())
                .singleElement()
                .satisfies(rule -> assertThat(rule.tasks()).hasSize(MOST));
    }

    @Test
    void floodOfProblemsIsCounted() {
        List<Diagnostic> found = diagnostics(workplace(TASKS.replace("Robot", "Robit")));
        assertThat(found).hasSize(Findings.MOST_LISTED + 1);
        assertThat(found.get(Findings.MOST_LISTED).code()).isEqualTo("more-problems");
        assertThat(found.get(Findings.MOST_LISTED).message()).contains("4000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "{", "}", "-", "\"", "“", "a ", "/*", "workplace w {", "task ", "1,", "# "})
    void longRunOfOneTokenOverflowsNothing(String token) {
        assertThat(LineFile.parse("", workplace("task a at " + token.repeat(30_000)))
                        .hasSyntaxErrors())
                .isTrue();
    }
}
