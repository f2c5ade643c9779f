package org.masa.cli.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The bytes of a file that a call names; {@code -} is standard input. */
public final class Input {
    /** Above what any reader accepts; it keeps an endless stream from filling the memory. */
    private static final int MAX_MEGABYTES = 128;

    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private final Optional<Path> path;
    private final byte[] bytes;

    private Input(Optional<Path> path, byte[] bytes) {
        this.path = path;
        this.bytes = bytes;
    }

    /** Reads a file, or fails with a message that says why it cannot be read. */
    public static Input read(Console console, Path argument) {
        try {
            if (isStandardStream(argument)) {
                return new Input(Optional.empty(), readAll(console.in()));
            }
            if (Files.isDirectory(argument)) {
                throw new IOException("it is a folder");
            }
            try (InputStream stream = Files.newInputStream(argument)) {
                return new Input(Optional.of(argument), readAll(stream));
            }
        } catch (IOException cause) {
            throw Failure.cannot("read '" + nameOf(argument) + "'", cause);
        }
    }

    /** Returns whether an argument is {@code -}. */
    public static boolean isStandardStream(Path argument) {
        return argument.toString().equals("-");
    }

    /** Returns what messages call the file that an argument names. */
    public static String nameOf(Path argument) {
        return isStandardStream(argument) ? "<stdin>" : argument.toString();
    }

    /** Returns what messages call this file. */
    public String name() {
        return nameOf(path.orElse(Path.of("-")));
    }

    /** Returns the path, unless this is standard input. */
    public Optional<Path> path() {
        return path;
    }

    public byte[] bytes() {
        return bytes;
    }

    private static byte[] readAll(InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new IOException("it is larger than the limit of " + MAX_MEGABYTES + " MB");
        }
        return bytes;
    }
}
