package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.cli.internal.Lines.PAIR;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.masa.cli.internal.Call;
import org.masa.cli.internal.Lines;
import org.masa.solver.Method;

class SolveCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesTextToStandardOutputAndNothingElse() {
        Call call = Call.piping(PAIR, "solve", "-");
        assertThat(call.exitCode()).isZero();
        assertThat(call.out()).contains("10 min", "optimal", "Fitter-1");
        assertThat(call.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--seed, 3, 600",
        "--count, Fitter=2, 360",
        "--durations, expected, 660",
        "--durations, longest, 900",
        "--work-limit, 1, 600",
        "--time-limit, 1e30, 600"
    })
    void optionsReachTheSolver(String option, String value, int seconds) {
        Call call = Call.piping(PAIR, "solve", "-", "--format", "json", option, value);
        assertThat(call.json().get("cycleTime").getAsInt()).isEqualTo(seconds);
    }

    @ParameterizedTest
    @EnumSource
    void eachMethodIsOfferedUnderItsName(Method method) {
        Call call = Call.piping(PAIR, "solve", "-", "--format", "json", "--method", method.id());
        assertThat(call.json().get("method").getAsString()).isEqualTo(method.id());
    }

    @ParameterizedTest
    @CsvSource({"plan.json, \"cycleTime\"", "plan.HTML, <html", "plan.csv, 'Bench,'", "plan, 10 min"})
    void theEndingOfTheOutputImpliesTheFormat(String name, String content) {
        Call call = Call.piping(PAIR, "solve", "-", "--output", folder.resolve(name));
        assertThat(call.out()).isEmpty();
        assertThat(folder.resolve(name)).content().contains(content);
    }

    @Test
    void aGivenFormatBeatsTheEnding() {
        Call.piping(PAIR, "solve", "-", "--output", folder.resolve("plan.html"), "--format", "json");
        assertThat(folder.resolve("plan.html")).content().startsWith("{");
    }

    @Test
    void aMalformedLineIsNotSolved() {
        Call call = Call.piping(Lines.MISSPELLED, "solve", "-");
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).startsWith("<stdin>:3:20: error: ");
        assertThat(call.out()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aValidatorsProofIsInfeasibleUnderEveryMethod(Method method) {
        Call call = Call.piping(Lines.CONTRADICTORY, "solve", "-", "--format", "json", "--method", method.id());
        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.json().getAsJsonArray("conflict"))
                .extracting(statement -> statement.getAsJsonObject().get("line").getAsInt())
                .containsExactly(5, 6);
        assertThat(call.err()).contains(": error: ");
    }

    @Test
    void aCountMayCureALineThatHasNoPlan() {
        String unstaffed = PAIR.replace("count 1", "count 0");
        assertThat(Call.piping(unstaffed, "solve", "-").exitCode()).isEqualTo(3);
        Call cured = Call.piping(unstaffed, "solve", "-", "--count", "Fitter=1");
        assertThat(cured.exitCode()).isZero();
        assertThat(cured.err()).isEmpty();
    }

    @Test
    void aTypeToCountMayHaveAnyName() {
        String line = PAIR.replace("Fitter", "\"Fit, or = not\"");
        Call call = Call.piping(line, "solve", "-", "--format", "json", "--count", "Fit, or = not=2");
        assertThat(call.json().get("cycleTime").getAsInt()).isEqualTo(360);
    }

    @Test
    void noTimeMeansNoAnswer() {
        Call call = Call.piping(Lines.hard(), "solve", "-", "-f", "json", "-m", "direct", "-t", "0.000001");
        assertThat(call.exitCode()).isEqualTo(4);
        assertThat(call.json().get("status").getAsString()).isEqualTo("unknown");
    }

    @Test
    void aRunWithoutAPlanKeepsAnEarlierFile() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.json"), "earlier");
        assertThat(Call.piping(Lines.MISSPELLED, "solve", "-", "--output", plan).exitCode())
                .isEqualTo(1);
        Call infeasible = Call.piping(Lines.CONTRADICTORY, "solve", "-", "--output", plan);
        assertThat(infeasible.json().get("status").getAsString()).isEqualTo("infeasible");
        assertThat(infeasible.err()).contains("is left as it was");
        assertThat(plan).hasContent("earlier");
    }

    @Test
    void aRunWithoutAPlanWritesANewFile() {
        Path answer = folder.resolve("answer.json");
        assertThat(Call.piping(Lines.CONTRADICTORY, "solve", "-", "--output", answer)
                        .exitCode())
                .isEqualTo(3);
        assertThat(answer).content().contains("infeasible");
    }

    @Test
    void anUnwritableOutputFailsBeforeTheSearch() {
        Call call = Call.piping(PAIR, "solve", "-", "--output", folder.resolve("missing/plan.json"));
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains("Cannot write", "no such file or folder");
        // After a search, its answer would have gone here.
        assertThat(call.out()).isEmpty();
    }

    @Test
    void severalSolvesRunAtOnceInOneJvm() throws InterruptedException, ExecutionException {
        List<Callable<JsonElement>> solves = new ArrayList<>();
        for (Method method : Method.values()) {
            solves.add(() -> Call.piping(PAIR, "solve", "-", "-f", "json", "-m", method.id(), "-t", "60")
                    .json()
                    .get("cycleTime"));
        }
        ExecutorService threads = Executors.newFixedThreadPool(solves.size());
        try {
            for (Future<JsonElement> cycleTime : threads.invokeAll(solves)) {
                assertThat(cycleTime.get().getAsInt()).isEqualTo(600);
            }
        } finally {
            threads.shutdown();
        }
    }
}
