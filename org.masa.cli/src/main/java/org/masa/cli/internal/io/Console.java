package org.masa.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * What connects a command to its user. Results go to standard output, all else to standard error, both in UTF-8.
 *
 * @param isTerminal whether a person watches {@code err}
 */
public record Console(
        InputStream in, OutputStream out, PrintStream err, boolean isTerminal, Interruption interruption) {
    public Console(InputStream in, OutputStream out, OutputStream err, boolean isTerminal, Interruption interruption) {
        this(in, out, new PrintStream(err, true, UTF_8), isTerminal, interruption);
    }

    /** Returns a console that reads the given text and discards what is written. */
    public static Console silent(String input) {
        return new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                false,
                new Interruption());
    }

    /** Writes a result to standard output, as it is. */
    public void print(String text) {
        try {
            out.write(text.getBytes(UTF_8));
            out.flush();
        } catch (IOException cause) {
            throw Failure.cannot("write to standard output", cause);
        }
    }

    /** Writes lines to standard error, with control characters made visible. */
    public void note(String lines) {
        err.print(TerminalText.visibleLines(lines) + "\n");
    }

    /** Tells the user of a failure. */
    public void report(Failure failure) {
        note("masa: error: " + failure.getMessage());
        if (Boolean.getBoolean("masa.debug")) {
            failure.printStackTrace(err);
        }
    }

    /** Writes to standard error with control characters intact: for colours and the progress line. */
    void draw(String text) {
        err.print(text);
        err.flush();
    }
}
