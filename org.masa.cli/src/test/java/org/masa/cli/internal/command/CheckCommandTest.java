package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masa.cli.internal.Call;
import org.masa.cli.internal.Lines;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void aCleanFileGetsSilence() {
        assertThat(Call.piping(Lines.PAIR, "check", "-")).isEqualTo(new Call(0, "", ""));
    }

    @Test
    void warningsAreAllowed() {
        Call call = Call.piping(Lines.PAIR + "agent Idle count 1", "check", "-");
        assertThat(call.exitCode()).isZero();
        assertThat(call.err()).startsWith("<stdin>:8:7: warning: ");
    }

    @Test
    void aProofThatNoPlanExistsIsAnError() {
        assertThat(Call.piping(Lines.CONTRADICTORY, "check", "-").exitCode()).isEqualTo(1);
    }

    @Test
    void jsonCoversEveryFileAlsoAMissingOne() throws IOException {
        Path missing = folder.resolve("missing.line");
        Path misspelled = Files.writeString(folder.resolve("misspelled.line"), Lines.MISSPELLED);
        Call call = Call.masa("check", missing, misspelled, "--format", "json");
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).isEmpty();
        assertThat(call.json().getAsJsonArray("diagnostics"))
                .map(entry -> place(entry.getAsJsonObject()))
                .contains(missing + " 1 1 error", misspelled + " 3 20 error");
    }

    private static String place(JsonObject entry) {
        return Stream.of("file", "line", "column", "severity")
                .map(key -> entry.get(key).getAsString())
                .collect(Collectors.joining(" "));
    }
}
