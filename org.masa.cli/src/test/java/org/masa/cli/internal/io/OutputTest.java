package org.masa.cli.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputTest {
    private final Console console = Console.silent("");

    @TempDir
    Path folder;

    @Test
    void replacesAFileAndKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("plan"), "earlier");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Output.to(console, file).write("later");
        assertThat(file).hasContent("later");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).containsExactly("plan");
    }

    @Test
    void writesThroughASymbolicLink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("plan"));
        Output.to(console, link).write("later");
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("plan")).hasContent("later");
    }

    @Test
    void refusesTheInputUnderAnyName() throws IOException {
        Path file = Files.writeString(folder.resolve("a.line"), "source");
        Input input = Input.read(console, file);
        for (Path alias : List.of(
                folder.resolve("./a.line"),
                Files.createSymbolicLink(folder.resolve("soft"), file),
                Files.createLink(folder.resolve("hard"), file))) {
            assertThatThrownBy(() -> Output.to(console, alias, input))
                    .hasMessageContaining("would overwrite the input");
        }
    }

    @Test
    void refusesAFolder() {
        assertThatThrownBy(() -> Output.to(console, folder)).hasMessageContaining("it is a folder");
    }

    @Test
    void aWriteThatFailsLeavesNoDraft() throws IOException {
        Path file = folder.resolve("plan");
        Output output = Output.to(console, file);
        Files.createDirectories(file.resolve("in the way"));
        assertThatThrownBy(() -> output.write("later")).hasMessageContaining("Cannot write");
        assertThat(folder.toFile().list()).containsExactly("plan");
    }
}
