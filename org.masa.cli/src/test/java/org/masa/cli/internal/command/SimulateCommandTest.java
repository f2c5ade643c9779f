package org.masa.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.cli.internal.Call;
import org.masa.cli.internal.Lines;
import org.masa.cli.internal.MasaCommand;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.Interruption;

class SimulateCommandTest {
    private static final String BIKES = """
            takt 25
            product City share 3
            product Cargo share 1
            agent Fitter count 1
            workplace Bench {
                task mount takes Fitter 10 takes Fitter 30 for Cargo
            }
            """;

    @TempDir
    Path folder;

    private Path pair;

    @BeforeEach
    void writeLine() throws IOException {
        pair = Files.writeString(folder.resolve("pair.line"), Lines.PAIR);
    }

    /** Filing takes more than 9 min in (11 - 9)^2 / (5 * 4) of the cycles, and 8 min on average. */
    @Test
    void solvesAndDrawsFromTheRangesWhateverThePlanIsMadeFor() {
        Call call = Call.masa("simulate", pair, "--takt", "13", "--durations", "longest", "-f", "json");

        assertThat(call.exitCode()).isZero();
        assertThat(call.err()).isEmpty();
        JsonObject json = call.json();
        assertThat(json.get("cycles").getAsInt()).isEqualTo(10_000);
        assertThat(json.get("takt").getAsInt()).isEqualTo(13 * 60);
        assertThat(json.get("plannedCycleTime").getAsInt()).isEqualTo(15 * 60);
        assertThat(json.get("meetsTakt").getAsDouble()).isCloseTo(0.8, within(0.02));
        assertThat(json.get("meanCycleTime").getAsDouble()).isCloseTo(12 * 60, within(3.0));
    }

    @Test
    void theSeedDecidesTheResultAlsoWhereTheSearchIsCutShort() {
        String shop = Lines.hard().replaceAll("(takes M\\d+ \\d+)", "$1..120");
        Call first = Call.piping(shop, "simulate", "-", "--work-limit", 1, "--cycles", 100, "--seed", 7);

        assertThat(first.err()).contains("the best found").doesNotContain("another plan");
        assertThat(Call.piping(shop, "simulate", "-", "--work-limit", 1, "--cycles", 100, "--seed", 7))
                .isEqualTo(first);
    }

    @Test
    void anotherSeedGivesOtherDraws() {
        assertThat(Call.masa("simulate", pair, "--seed", 1, "-f", "csv").out())
                .isEqualTo(Call.masa("simulate", pair, "--seed", 1, "-f", "csv").out())
                .isNotEqualTo(
                        Call.masa("simulate", pair, "--seed", 2, "-f", "csv").out());
    }

    @Test
    void saysWhenAnotherRunMayDiffer() {
        assertThat(Call.masa("simulate", pair, "--threads", 2).err()).contains("may find another plan");
        assertThat(Call.masa("simulate", pair, "--time-limit", 60).err()).isEmpty();
    }

    @Test
    void aPlanForOtherCountsNamesTheFlagThatFits() {
        String plan =
                Call.masa("solve", pair, "--count", "Fitter=2", "-f", "json").out();

        Call refused = Call.piping(plan, "simulate", pair, "-");
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err()).contains("does not fit the line", "add --count Fitter=2");
        assertThat(Call.piping(plan, "simulate", pair, "-", "--count", "Fitter=2")
                        .out())
                .contains("the plan has 6 min");
    }

    @Test
    void refusesAStalePlanAndWhatIsNoPlan() {
        String stale = Call.piping(Lines.PAIR.replace("cut", "saw"), "solve", "-", "-f", "json")
                .out();

        assertThat(Call.piping(stale, "simulate", pair, "-").err())
                .contains("'cut' is not in the plan", "solve it again");
        Call empty = Call.piping("{}", "simulate", pair, "-");
        assertThat(empty.exitCode()).isEqualTo(1);
        assertThat(empty.err()).contains("holds no plan");
    }

    @Test
    void aPlanForAnotherMixMeetsTheSharesOfTheCall() throws IOException {
        Path bikes = Files.writeString(folder.resolve("bikes.line"), BIKES);
        String plan = Call.masa("solve", bikes, "--mix", "worst", "-f", "json").out();

        Call call = Call.piping(plan, "simulate", bikes, "-", "--share", "Cargo=3", "-f", "json");

        assertThat(call.err()).contains("the plan was made for --mix worst");
        assertThat(call.json().get("meetsTakt").getAsDouble()).isCloseTo(0.5, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulate", "staff"})
    void anotherTaktSilencesOnlyTheWarningsAboutTheFiles(String command) {
        String line = BIKES.replace("takt 25", "takt 5 product Tandem share 0");

        assertThat(Call.piping(line, command, "-").err()).contains("takt-unreachable", "unused-product");
        assertThat(Call.piping(line, command, "-", "--takt", 40).err())
                .contains("unused-product")
                .doesNotContain("takt-unreachable");
    }

    @Test
    void withoutAPlanItGivesTheConflictAndKeepsTheFile() throws IOException {
        Path page = Files.writeString(folder.resolve("risk.html"), "earlier");

        Call call = Call.piping(Lines.CONTRADICTORY, "simulate", "-", "-o", page);

        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.err()).contains("there is no plan to simulate");
        assertThat(call.out()).contains("require end(b) <= 9");
        assertThat(page).hasContent("earlier");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "workplace W { }",
                "takt 0 workplace W { task a takes F 0 }",
                "takt 0 workplace W { task a takes F 0..1 ms } workplace V { }",
                "unit h takt 1 ms workplace W { task a takes F 1 ms..1000 h }",
                "takt 1000 h workplace W { task a takes F 1 ms..2 ms }",
                "takt 9 workplace W { task a takes F 9 } workplace V { task b takes F 1..2 }",
                "product A product B workplace Row count 3 task a takes F 4 for A"
            })
    void everyFormatSuitsAnOddLine(String work) {
        for (String format : List.of("text", "json", "csv", "html")) {
            for (int cycles : List.of(1, 500)) {
                Call call = Call.piping("agent F count 3 " + work, "simulate", "-", "-f", format, "--cycles", cycles);
                assertThat(call.exitCode()).as(call.err()).isZero();
                assertThat(call.out().replaceAll("(?s)<script>.*", "")).doesNotContain("NaN", "Infinity");
            }
        }
    }

    @Test
    void neverOverwritesThePlan() {
        Path plan = folder.resolve("plan.json");
        Call.masa("solve", pair, "-o", plan);

        assertThat(Call.masa("simulate", pair, plan, "-o", plan).exitCode()).isEqualTo(2);
    }

    @Test
    void aTerminalShowsProgressAndAStopGivesTheResultSoFar() {
        Interruption interruption = new Interruption();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                super.write(bytes, offset, length);
                if (toString(UTF_8).contains(" of 1,000,000,000,000 cycles")) {
                    interruption.cancellation().cancel();
                }
            }
        };
        Console console = new Console(InputStream.nullInputStream(), out, err, true, interruption);

        int exitCode = MasaCommand.run(console, "simulate", pair.toString(), "--cycles", "1000000000000");

        assertThat(exitCode).isEqualTo(130);
        assertThat(out.toString(UTF_8)).contains("Mean cycle time 12.0 min", "Stopped on request");
        assertThat(err.toString(UTF_8)).contains("masa: stopped after ");
    }
}
