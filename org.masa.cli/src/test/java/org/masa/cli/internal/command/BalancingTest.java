package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.cli.internal.Call;
import org.masa.cli.internal.Lines;

/** The commands on lines with free tasks, teams and tools. */
class BalancingTest {
    private static final String CROWDED = """
            agent Fitter count 4
            workplace S count 2 cost 10 { crew 0..1 }
            task a takes Fitter 5 now S 1
            task b takes Fitter 4 now S 1
            task c takes Fitter 3 now S 1
            task d takes Fitter 2 now S 1
            """;

    private static final String TEAM = """
            agent Fitter count 2
            tool Hoist count 1
            workplace W { task lift takes 2 Fitter + Hoist 5 }
            """;

    @ParameterizedTest
    @CsvSource({"--seed=0, 7, 2", "--moves=0, 14, 0", "--moves=1, 9, 1", "--moves=2000000000, 7, 2", "--count=S=3, 5, 2"
    })
    void movesAndRowsReachTheSolver(String option, int seconds, int moves) {
        for (String command : new String[] {"solve", "what-if"}) {
            Call call = Call.piping(CROWDED, command, "-", "--format=json", option);
            assertThat(call.json().get("cycleTime").getAsInt()).isEqualTo(seconds);
            assertThat(call.json().get("moves").getAsInt()).isEqualTo(moves);
        }
    }

    @Test
    void staffingPaysForWorkplacesAndKeepsToTheMoves() {
        Call call = Call.piping(CROWDED, "staff", "-", "--takt=7", "--format=json");
        assertThat(call.json().get("cost").getAsInt()).isEqualTo(22);
        assertThat(Call.piping(CROWDED, "staff", "-", "--takt=7", "--moves=1").exitCode())
                .isEqualTo(3);
    }

    @Test
    void staffingSaysHowManyWorkplacesATaktNeeds() {
        Call call = Call.piping(CROWDED, "staff", "-", "--takt=5", "--format=json");
        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.json().get("needs").toString()).isEqualTo("[{\"row\":\"S\",\"count\":3,\"proven\":true}]");
    }

    @Test
    void verifyingTakesTheSameOptions(@TempDir Path folder) throws IOException {
        Path line = Files.writeString(folder.resolve("a.line"), CROWDED);
        String plan = Call.masa("solve", line, "--count=S=3", "--format=json").out();

        Call valid = Call.piping(plan, "verify", line, "-", "--count=S=3");
        assertThat(valid.exitCode()).isZero();
        assertThat(valid.err()).isEmpty();
        assertThat(Call.piping(plan, "verify", line, "-").err()).contains("unknown-workplace");
        assertThat(Call.piping(plan, "verify", line, "-", "--count=S=3", "--moves=1")
                        .err())
                .contains("too-many-moves");
    }

    @Test
    void aTeamsPlanIsReadBack(@TempDir Path folder) throws IOException {
        Path line = Files.writeString(folder.resolve("a.line"), TEAM);
        String plan = Call.masa("solve", line, "--format=json").out();

        assertThat(Call.piping(plan, "verify", line, "-"))
                .isEqualTo(new Call(0, "The plan is valid. Cycle time 5 s.\n", ""));
        assertThat(Call.piping(plan.replace("Fitter-2", "Fitter-1"), "verify", line, "-")
                        .err())
                .contains("duplicate-member");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "--moves=-1|use 0 or more",
                "--moves=few|--moves",
                "--count=S=0|use 1 to",
                "--count=S-1=2|only a row",
                "--count=Station=2|Its rows are S."
            })
    void aWrongOptionIsExplained(String option, String cause) {
        Call call = Call.piping(CROWDED, "solve", "-", option);
        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).contains(cause);
    }

    @Test
    void movesWithoutANowGetANote() {
        Call call = Call.piping(Lines.PAIR, "solve", "-", "--moves=0");
        assertThat(call.exitCode()).isZero();
        assertThat(call.err()).contains("no task has a 'now'", "'now Station 2'", "--movable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"masa", "a-milp", "hc-r", "hc-s"})
    void thePapersMethodsRefuseInWords(String method) {
        for (String line : new String[] {CROWDED, TEAM}) {
            Call call = Call.piping(line, "solve", "-", "--method", method);
            assertThat(call.exitCode()).isEqualTo(2);
            assertThat(call.out()).isEmpty();
            assertThat(call.err()).contains("auto").doesNotContain("Exception");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cargo-bike", "cobot-cell"})
    void theExamplesAreCleanAndHaveAPlan(String name) {
        Path example = Path.of("..", "examples", name + ".line");
        assertThat(Call.masa("check", example)).isEqualTo(new Call(0, "", ""));
        assertThat(Call.masa("solve", example, "--work-limit=1").exitCode()).isZero();
    }
}
