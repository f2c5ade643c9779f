package org.masa.cli.internal.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masa.cli.internal.Call;

class AdoptCommandTest {
    private static final String LINE = """
            agent Löter count 2
            workplace S count 2 { crew 1 }
            task a takes Löter 5 // first
            task b takes Löter 5 now S 1
            order a -> b
            """;
    private static final String ADOPTED = LINE.replace("now S 1", "now S 2").replace("5 //", "5 now S 1 //");

    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void solve() throws IOException {
        plan = Files.writeString(
                folder.resolve("plan.json"),
                Call.piping(LINE, "solve", "-", "--format=json").out());
    }

    @Test
    void rewritesOnlyTheNowsAndKeepsTheEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("a.line"), LINE, ISO_8859_1);

        assertThat(Call.masa("adopt", file, plan).exitCode()).isZero();
        assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(ADOPTED);
    }

    @Test
    void anOutputLeavesTheFileAndMayNotBeThePlan() throws IOException {
        Path file = Files.writeString(folder.resolve("a.line"), LINE);

        assertThat(Call.masa("adopt", file, plan, "-o", plan).exitCode()).isEqualTo(2);
        assertThat(Call.masa("adopt", file, plan, "-o", folder.resolve("b.line"))
                        .exitCode())
                .isZero();
        assertThat(Files.readString(file)).isEqualTo(LINE);
        assertThat(Files.readString(folder.resolve("b.line"))).isEqualTo(ADOPTED);
    }

    @Test
    void takesAPlanFromBeforeATaskWasAdded() {
        Call call = Call.piping(LINE + "task c takes Löter 1\n", "adopt", "-", plan.toString());

        assertThat(call.out()).isEqualTo(ADOPTED + "task c takes Löter 1\n");
        assertThat(call.err()).contains("2 tasks", "lacks 1 free task");
    }

    @Test
    void namesWhatDoesNotFit() throws IOException {
        assertRefused(LINE.replace("S count 2", "S count 1"), "'S-2', which is no workplace");
        assertRefused("agent F count 1 workplace W { task a takes F 1 }", "no free task");
        assertRefused("agent F count 1 workplace W {} task z takes F 1", "none of the line's free tasks");
        Files.writeString(plan, Files.readString(plan).replace("\"b\"", "\"a\""));
        assertRefused(LINE, "'a' twice");
        Files.writeString(plan, "[]");
        assertRefused(LINE, "holds no plan");
    }

    private void assertRefused(String line, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("a.line"), line);

        Call call = Call.masa("adopt", file, plan);

        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains(cause);
        assertThat(Files.readString(file)).isEqualTo(line);
    }
}
