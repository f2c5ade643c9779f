package org.masa.cli.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.text.Decoder;

/** A file that a call names; {@code -} is standard input. */
public final class Input {
    /** Above what any reader accepts; it keeps an endless stream from filling the memory. */
    private static final int MAX_MEGABYTES = 128;

    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private final Console console;
    private final Path argument;
    private byte @Nullable [] bytes;

    /** Names a file without reading it yet. */
    public Input(Console console, Path argument) {
        this.console = console;
        this.argument = argument;
    }

    /** Reads a file, or fails with a message that says why it cannot be read. */
    public static Input read(Console console, Path argument) {
        Input input = new Input(console, argument);
        input.bytes();
        return input;
    }

    /** Returns whether an argument is {@code -}. */
    public static boolean isStandardStream(Path argument) {
        return argument.toString().equals("-");
    }

    /** Fails if the line and the plan are both {@code -}, which can be read only once. */
    public static void requireNotBothStandard(Path line, @Nullable Path plan) {
        if (plan != null && isStandardStream(line) && isStandardStream(plan)) {
            throw Failure.wrongCall("The line and the plan cannot both be standard input.");
        }
    }

    /** Returns what messages call this file. */
    public String name() {
        return isStandardStream(argument) ? "<stdin>" : argument.toString();
    }

    /** Returns the path, unless this is standard input. */
    public Optional<Path> path() {
        return isStandardStream(argument) ? Optional.empty() : Optional.of(argument);
    }

    /** Returns the content, which is read once. */
    public byte[] bytes() {
        if (bytes == null) {
            try {
                bytes = isStandardStream(argument) ? readAll(console.in()) : readFile();
            } catch (IOException cause) {
                throw Failure.cannot("read '" + name() + "'", cause);
            }
        }
        return bytes;
    }

    private byte[] readFile() throws IOException {
        if (Files.isDirectory(argument)) {
            throw new IOException("it is a folder");
        }
        try (InputStream stream = Files.newInputStream(argument)) {
            return readAll(stream);
        }
    }

    private static byte[] readAll(InputStream stream) throws IOException {
        byte[] content = stream.readNBytes(MAX_BYTES + 1);
        if (content.length > MAX_BYTES) {
            throw new IOException("it is larger than the limit of " + MAX_MEGABYTES + " MB");
        }
        return content;
    }

    /** Returns the text, with the encoding to write it back in. The verb says what cannot be done to a binary file. */
    public Decoder.Decoded decode(String verb) {
        try {
            return Decoder.decode(bytes());
        } catch (Decoder.NotTextException binary) {
            throw Failure.badFile("Cannot " + verb + " '" + name() + "': " + binary.getMessage() + ".");
        }
    }
}
