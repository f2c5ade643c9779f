package org.masa.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault ends in a clear message and the right exit code, with nothing lost. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class FaultsIT {
    /** A build that runs in the background ignores Ctrl-C, and its children would too. */
    private static final String WATCHED = "exec env --default-signal=INT MASA_OPTS=-Dmasa.terminal=true \"$MASA\" ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeLines() throws IOException {
        Files.writeString(folder.resolve("pair.line"), Lines.PAIR);
        Files.writeString(folder.resolve("hard.line"), Lines.hard());
    }

    @ParameterizedTest
    @CsvSource({"auto, INT", "auto, TERM", "direct, INT"})
    void aSignalDuringTheSearchStillWritesTheBestPlan(String method, String signal) throws Exception {
        try (Launched masa = new Launched(folder, WATCHED + "solve hard.line -t 1000 -o plan.json -m " + method)) {
            masa.awaitOnStandardError(" best ");
            masa.signal(signal);
            Call call = masa.finish();
            assertThat(call.exitCode()).isEqualTo(130);
            assertThat(call.err()).contains(" bound ").endsWith("masa: interrupted\n");
        }
        assertThat(Call.masa("verify", folder.resolve("hard.line"), folder.resolve("plan.json"))
                        .exitCode())
                .isZero();
    }

    @Test
    void aSignalDuringReadingEndsAtOnce() throws Exception {
        Path plan = Files.writeString(folder.resolve("plan.json"), "earlier");
        // Opening a pipe for writing waits for its reader.
        String writer = "mkfifo pipe; (exec >pipe; echo reading >&2; while kill -0 $$; do sleep 0.1; done 2>&-) & ";
        try (Launched masa = new Launched(folder, writer + WATCHED + "solve pipe -o plan.json")) {
            masa.awaitOnStandardError("reading");
            masa.signal("INT");
            assertThat(masa.finish()).isEqualTo(new Call(130, "", "reading\nmasa: interrupted\n"));
        }
        assertThat(plan).hasContent("earlier");
    }

    @Test
    void aClosedPipe() throws Exception {
        // The line arrives only once the reader has gone.
        Call call = Launched.run(folder, """
                mkfifo line
                { "$MASA" solve line; echo "exit $?" >&2; } | { exec <&-; cat pair.line >line; }
                """);
        assertThat(call.err()).isEqualTo("masa: error: Cannot write to standard output: broken pipe.\nexit 1\n");
    }

    @Test
    void aFullDiskKeepsTheEarlierFileAndTheAnswer() throws Exception {
        Path plan = Files.writeString(folder.resolve("plan.html"), "earlier");
        // A limit on the size of files fails a write halfway, as a full disk does.
        Call call = Launched.run(folder, """
                { ulimit -f 2; "$MASA" solve pair.line --output plan.html; echo "exit $?" >&2; } | cat
                """);
        assertThat(call.err()).contains("Cannot write 'plan.html': file too large.", "exit 1");
        assertThat(call.out()).contains("</html>");
        assertThat(plan).hasContent("earlier");
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }

    @Test
    void tooLittleMemory() throws Exception {
        String task = "task t%d takes Fitter 1\n";
        String workplace =
                IntStream.range(0, 4_000).mapToObj(task::formatted).collect(Collectors.joining("", " {\n", "}\n"));
        Files.writeString(
                folder.resolve("big.line"),
                IntStream.range(0, 20)
                        .mapToObj(i -> "workplace W" + i + workplace)
                        .collect(Collectors.joining("", "agent Fitter count 20\n", "")));
        Call call = Launched.run(folder, "MASA_OPTS=-Xmx24m \"$MASA\" solve big.line");
        assertThat(call.exitCode()).isEqualTo(70);
        assertThat(call.err())
                .startsWith("masa: error: Out of memory")
                .contains("MASA_OPTS=-Xmx")
                .hasLineCount(2);
    }

    @Test
    void nativesThatFailToLoad() throws Exception {
        String broken = """
                mkdir -p bin lib/native && cp "$MASA" bin && cp "${MASA%/bin/masa}/lib/masa.jar" lib
                """;
        Call solve = Launched.run(folder, broken + "bin/masa solve pair.line --method direct");
        assertThat(solve.exitCode()).isEqualTo(70);
        assertThat(solve.err())
                .contains("native libraries cannot be loaded", "libjniortools", "Install")
                .hasLineCount(2);
        assertThat(Launched.run(folder, "bin/masa check pair.line")).isEqualTo(new Call(0, "", ""));
    }
}
