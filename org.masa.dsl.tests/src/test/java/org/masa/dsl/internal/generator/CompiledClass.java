package org.masa.dsl.internal.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.masa.solver.Line;

/** Java source, compiled without warnings against the tests' class path, and loaded. */
final class CompiledClass implements AutoCloseable {
    private final URLClassLoader loader;
    private final Class<?> type;

    CompiledClass(Path folder, LineGenerator.JavaFile file) throws IOException, ClassNotFoundException {
        Path source = folder.resolve(file.path());
        Files.createDirectories(source.getParent());
        Files.writeString(source, file.text());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-encoding",
                        "US-ASCII",
                        "-proc:none",
                        "-Xlint:all,-path,-classfile",
                        "-Werror",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(status).as(messages.toString(UTF_8)).isZero();
        loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
        type = loader.loadClass(file.path().replace(".java", "").replace('/', '.'));
    }

    Line line() throws ReflectiveOperationException {
        return (Line) type.getMethod("line").invoke(null);
    }

    /** Returns what its main method prints. */
    String run() throws ReflectiveOperationException {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            type.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(original);
        }
        return printed.toString(UTF_8);
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
