package org.masa.cli.internal.startup;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Builds a class-data archive of this jar for this Java, in the file that its argument names. With it, a JVM maps
 * the classes that {@link Training} uses, already parsed and verified, instead of loading them.
 */
public final class ClassArchive {
    private static final long PATIENCE_MINUTES = 5;

    private ClassArchive() {}

    public static void main(String[] arguments) throws InterruptedException {
        Path archive = Path.of(arguments[0]).toAbsolutePath();
        try {
            build(archive);
        } catch (IOException cause) {
            System.err.println("masa: warning: Masa will start more slowly, since '" + archive + "' cannot be built: "
                    + cause.getMessage());
            System.exit(1);
        }
    }

    private static void build(Path archive) throws IOException, InterruptedException {
        Path folder = Objects.requireNonNull(archive.getParent());
        Path scratch = Files.createTempDirectory(Files.createDirectories(folder), archive.getFileName() + ".");
        Path classList = scratch.resolve("classes");
        Path draft = scratch.resolve("draft");
        try {
            java(
                    "-XX:DumpLoadedClassList=" + classList,
                    "-XX:TieredStopAtLevel=1",
                    Training.class.getName(),
                    scratch.toString());
            java("-Xshare:dump", "-XX:SharedClassListFile=" + classList, "-XX:SharedArchiveFile=" + draft);
            // The JVM writes it read-only, which on Windows would keep it from being replaced or deleted.
            draft.toFile().setWritable(true);
            // Another start must never map half an archive.
            Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            try (Stream<Path> files = Files.list(scratch)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(scratch);
        }
    }

    private static void java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path")));
        // The user's collector, named in the environment, reaches that Java too, and Java does not start with two.
        if (ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .noneMatch(flag -> flag.matches("-XX:\\+Use\\w+GC"))) {
            command.add("-XX:+UseSerialGC");
        }
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
        try {
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
                throw new IOException("'java " + arguments[0] + "' failed");
            }
        } finally {
            process.destroyForcibly();
        }
    }
}
