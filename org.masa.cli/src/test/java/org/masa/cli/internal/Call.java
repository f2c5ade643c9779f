package org.masa.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.Interruption;

/** One finished call of {@code masa}. */
public record Call(int exitCode, String out, String err) {
    /** Calls it in this JVM. */
    public static Call masa(Object... arguments) {
        return piping("", arguments);
    }

    /** Calls it in this JVM, with text on standard input. */
    public static Call piping(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console =
                new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false, new Interruption());
        int exitCode = MasaCommand.run(
                console, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Call(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Returns standard output as JSON. */
    public JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
