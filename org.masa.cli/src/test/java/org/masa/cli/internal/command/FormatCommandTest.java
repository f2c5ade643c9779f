package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.cli.internal.Call;

class FormatCommandTest {
    private static final String UNTIDY = "agent  Löter count 1";
    private static final String TIDY = "agent Löter count 1\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "windows-1252"})
    void rewritesAFileInItsOwnEncoding(String name) throws IOException {
        Charset charset = Charset.forName(name);
        Path file = Files.write(folder.resolve("a.line"), UNTIDY.getBytes(charset));

        assertThat(Call.masa("format", file).exitCode()).isZero();
        assertThat(file).hasBinaryContent(TIDY.getBytes(charset));
    }

    @Test
    void doesNotTouchAFormattedFile() throws IOException {
        Path file =
                Files.setLastModifiedTime(Files.writeString(folder.resolve("a.line"), TIDY), FileTime.fromMillis(0));

        assertThat(Call.masa("format", file).exitCode()).isZero();
        assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
    }

    @Test
    void checkNamesWhatWouldChange() throws IOException {
        Path untidy = Files.writeString(folder.resolve("untidy.line"), UNTIDY);
        Path tidy = Files.writeString(folder.resolve("good.line"), TIDY);

        Call call = Call.masa("format", "--check", untidy, tidy);

        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains("untidy.line").doesNotContain("good.line");
        assertThat(Files.readString(untidy)).isEqualTo(UNTIDY);
        assertThat(Call.masa("format", "--check", tidy).exitCode()).isZero();
    }

    @Test
    void leavesABrokenFileAndGoesOn() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.line"), "workplace  W {");
        Path untidy = Files.writeString(folder.resolve("untidy.line"), UNTIDY);

        Call call = Call.masa("format", broken, folder.resolve("missing.line"), untidy);

        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains("broken.line:1:", "missing.line");
        assertThat(Files.readString(broken)).isEqualTo("workplace  W {");
        assertThat(Files.readString(untidy)).isEqualTo(TIDY);
    }

    @Test
    void formatsStandardInput() {
        assertThat(Call.piping(UNTIDY, "format", "-").out()).isEqualTo(TIDY);
        assertThat(Call.piping(TIDY, "format", "-").out()).isEqualTo(TIDY);
    }
}
