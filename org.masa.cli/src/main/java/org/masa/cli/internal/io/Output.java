package org.masa.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a result goes: standard output, or a file that is replaced whole or not at all. */
public final class Output {
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    private final Console console;
    private final @Nullable Path file;

    private Output(Console console, @Nullable Path file) {
        this.console = console;
        this.file = file;
    }

    /**
     * Takes the value of {@code --output}; none or {@code -} is standard output. Call this before long work: it fails
     * if the file cannot be written, or is one of the inputs.
     */
    public static Output to(Console console, @Nullable Path argument, Input... inputs) {
        if (argument == null || Input.isStandardStream(argument) || argument.equals(STANDARD_OUTPUT)) {
            return new Output(console, null);
        }
        try {
            for (Input input : inputs) {
                if (isSameFile(argument, input.path().orElse(STANDARD_INPUT))) {
                    throw Failure.wrongCall(
                            "The output '" + argument + "' would overwrite the input.\nGive --output another name.");
                }
            }
            AtomicFile.checkWritable(argument);
        } catch (IOException cause) {
            throw Failure.cannot("write '" + argument + "'", cause);
        }
        return new Output(console, argument);
    }

    /** Writes the whole result, in UTF-8. */
    public void write(String text) {
        write(text, result -> result.getBytes(UTF_8));
    }

    /** Writes the whole result, to a file in an encoding of its own. */
    public void write(String text, Function<String, byte[]> encoder) {
        if (file == null) {
            console.print(text);
            return;
        }
        Path target = file;
        console.interruption().defer(() -> {
            try {
                AtomicFile.write(target, encoder.apply(text));
                return target;
            } catch (IOException cause) {
                throw Failure.cannot("write '" + target + "'", cause);
            }
        });
    }

    /** Returns the file, unless this is standard output. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Returns whether writing would replace something. */
    public boolean holdsEarlierContent() {
        return file != null && Files.isRegularFile(file) && file.toFile().length() > 0;
    }

    private static boolean isSameFile(Path output, Path input) throws IOException {
        return Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input);
    }
}
