package org.masa.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.cli.internal.Call;
import org.masa.cli.internal.Lines;

class VerifyCommandTest {
    @TempDir
    Path folder;

    private Path line;

    @BeforeEach
    void writeLine() throws IOException {
        line = Files.writeString(folder.resolve("pair.line"), Lines.PAIR);
    }

    @Test
    void acceptsWhatSolveWrote() {
        assertThat(Call.piping(plan("Fitter=1"), "verify", line, "-"))
                .isEqualTo(new Call(0, "The plan is valid. Cycle time 10 min.\n", ""));
    }

    @Test
    void pointsAtTheStatementThatIsBroken() {
        Call call = Call.piping(plan("Fitter=2"), "verify", line, "-");
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains(line + ":3:14: error: ", "^^^^^^^\n");
    }

    @Test
    void judgesTheLineWithTheGivenCountsAndDurations() {
        String plan = plan("Fitter=2");
        assertThat(Call.piping(plan, "verify", line, "-", "--count", "Fitter=2").exitCode())
                .isZero();
        assertThat(Call.piping(plan, "verify", line, "-", "--count", "Fitter=2", "--durations", "longest")
                        .exitCode())
                .isEqualTo(1);
    }

    @Test
    void aStaleFigureIsOnlyAWarning() {
        String stale = plan("Fitter=1").replaceFirst("\"makespan\": ?600", "\"makespan\": 1");
        Call call = Call.piping(stale, "verify", line, "-");
        assertThat(call.exitCode()).isZero();
        assertThat(call.err()).contains("<stdin>: warning: ", "[stale-plan]");
    }

    @Test
    void readsAPlanThatWindowsSaved() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.json"), plan("Fitter=1"), UTF_16);
        assertThat(Call.masa("verify", line, plan).exitCode()).isZero();
    }

    @Test
    void rejectsThePlanOfAnotherLine() {
        String foreign = plan("Fitter=1").replace("Bench", "Booth");
        Call call = Call.piping(foreign, "verify", line, "-");
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains("no workplace 'Booth'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "{", "[]", "null", "{\"name\": \"a package\"}", "{\"workplaces\": 3}", "\0\1\2\3", Lines.PAIR
            })
    void rejectsWhatIsNoPlan(String text) {
        Call call = Call.piping(text, "verify", line, "-");
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err())
                .startsWith("<stdin>: error: ")
                .contains("[malformed-plan]")
                .doesNotContain("Exception");
    }

    private String plan(String count) {
        return Call.masa("solve", line, "--format", "json", "--count", count).out();
    }
}
