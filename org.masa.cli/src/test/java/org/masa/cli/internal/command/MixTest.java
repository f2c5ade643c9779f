package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.cli.internal.Call;
import org.masa.cli.internal.Lines;

/** The commands on lines with products. */
class MixTest {
    private static final String SEAT = """
            takt 26
            agent Fitter count 1
            product City share 3
            product Cargo
            workplace W { task seat takes Fitter 20 takes Fitter 28 for Cargo }
            """;

    @TempDir
    Path folder;

    private Path line;

    @BeforeEach
    void writeLine() throws IOException {
        line = Files.writeString(folder.resolve("seat.line"), SEAT);
    }

    private static Call call(String input, String flags, Object... arguments) {
        return Call.piping(
                input,
                Stream.concat(Stream.of(arguments), Stream.of(flags.split(" "))).toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --mix average                   | 22 | average
            --mix worst                     | 28 | worst
            --share Cargo=3                 | 24 | average
            --share City=0.25,Cargo=.75     | 26 | average
            --mix worst --share Cargo=0     | 20 | worst
            --share City=0 --share Cargo=2  | 28 | average
            """)
    void theMixAndTheSharesReachEverySearch(String flags, int seconds, String mix) {
        for (String command : new String[] {"solve", "what-if", "staff --takt 30"}) {
            Call call = call(SEAT, command + " - --format json " + flags);
            assertThat(call.json().get("cycleTime").getAsInt()).isEqualTo(seconds);
            assertThat(call.json().get("mix").getAsString()).isEqualTo(mix);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --share Crago=2           | Did you mean 'Cargo'?
            --share Unicycle=2        | It builds City and Cargo.
            --share Cargo             | is not a product and a number
            --share Cargo=0,5         | is not a product and a number
            --share Cargo=-1          | The share of 'Cargo' is -1; use 0 to
            --share Cargo=0,City=0    | Every product has a share of 0
            --mix best                | 'best' is not one of average, worst
            """)
    void aWrongFlagNamesItsCause(String flags, String message) {
        Call call = call(SEAT, flags, "solve", "-");
        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).contains(message);
    }

    @Test
    void aLineWithoutProductsGetsANote() {
        Call call = call(Lines.PAIR, "--mix worst --share Cargo=2", "solve", "-");
        assertThat(call.exitCode()).isZero();
        assertThat(call.err()).contains("--mix changes nothing", "--share changes nothing");
        assertThat(call.out()).doesNotContain("mix");
    }

    @ParameterizedTest
    @CsvSource({
        "--mix worst, --format text",
        "--share Cargo=3, --format text",
        "--mix average, --mix worst",
        "--share Cargo=0, --format text"
    })
    void verifyFailsAPlanForAnotherMixAndNamesFlagsThatPass(String solvedWith, String verifiedWith) {
        String plan = call("", solvedWith, "solve", line, "--format=json").out();
        Call failed = call(plan, verifiedWith, "verify", line, "-");
        assertThat(failed.exitCode()).isEqualTo(1);
        assertThat(failed.err()).contains("[duration]", "It is valid with " + solvedWith + ".");
        Call passed = call(plan, verifiedWith + " " + solvedWith, "verify", line, "-");
        assertThat(passed.exitCode()).isZero();
        assertThat(passed.err()).isEmpty();
    }

    @Test
    void verifyBlamesNoMixForAnotherFault() {
        String plan = call("", "--mix worst", "solve", line, "--format=json").out();
        Call call = Call.piping(plan.replace("\"end\": 28", "\"end\": 27"), "verify", line, "-");
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).doesNotContain("other-mix");
    }

    @Test
    void aBrokenRuleIsQuotedWithItsLine() {
        assertThat(Call.piping(SEAT.replace(" }", "\n require end(seat) <= 25 }"), "solve", "-")
                        .out())
                .contains(
                        "Cargo overruns the takt by 2 s in W.",
                        "Cargo breaks 'require end(seat) <= 25' (line 6) by 3 s in W.");
    }
}
