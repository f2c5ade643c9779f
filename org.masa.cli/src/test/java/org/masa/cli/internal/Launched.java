package org.masa.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A shell script that runs the packaged command, which it knows as {@code $MASA}. */
final class Launched implements AutoCloseable {
    static final Path DISTRIBUTION = Path.of("target", "masa").toAbsolutePath();

    private final Process process;
    private final Path out;
    private final Path err;

    /** The script is a file, since this JVM's locale may not be able to pass it as an argument. */
    Launched(Path folder, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("script.sh"), script);
        out = folder.resolve("out.txt");
        err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder("sh", file.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(Set.of("PATH"));
        environment.put("MASA", DISTRIBUTION.resolve("bin/masa").toString());
        environment.put("MASA_CACHE", "off");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        process = builder.start();
    }

    static Call run(Path folder, String script) throws IOException, InterruptedException {
        try (Launched launched = new Launched(folder, script)) {
            return launched.finish();
        }
    }

    void awaitOnStandardError(String words) throws IOException, InterruptedException {
        while (!read(err).contains(words)) {
            assertThat(process.waitFor(20, TimeUnit.MILLISECONDS))
                    .as("ended early: %s", read(err))
                    .isFalse();
        }
    }

    void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    Call finish() throws IOException, InterruptedException {
        return new Call(process.waitFor(), read(out), read(err));
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
