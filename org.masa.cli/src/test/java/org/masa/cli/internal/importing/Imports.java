package org.masa.cli.internal.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.masa.cli.internal.Call;

/** Runs {@code masa import} on a file of given content. */
final class Imports {
    private Imports() {}

    static Call run(String text, String... flags) {
        return run("tasks.txt", text.getBytes(UTF_8), flags);
    }

    static Call run(String fileName, byte[] content, String... flags) {
        try {
            Path folder = Files.createTempDirectory("masa-import");
            Path file = Files.write(folder.resolve(fileName), content);
            try {
                return Call.masa(Stream.concat(Stream.of("import", file), Stream.of(flags))
                        .toArray());
            } finally {
                Files.delete(file);
                Files.delete(folder);
            }
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    /** Returns the statements of a successful import, without their padding. */
    static List<String> statements(Call call) {
        assertThat(call.exitCode()).as(call.err()).isZero();
        return call.out()
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }

    static void assertRefused(Call call, String... message) {
        assertThat(call.exitCode()).as(call.out()).isEqualTo(1);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains(message);
    }
}
