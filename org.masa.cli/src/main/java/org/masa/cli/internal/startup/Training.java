package org.masa.cli.internal.startup;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.masa.cli.internal.Main;
import org.masa.cli.internal.MasaCommand;
import org.masa.cli.internal.io.Console;
import static java.nio.charset.StandardCharsets.UTF_8;

/** Makes the calls that users make, so that the JVM can list the classes and lambdas that they need. */
public final class Training {
    private Training() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Main.tuneLibraries();
        rehearse();
        // Main's own first and last steps.
        Main.main(new String[] {"--help"});
    }

    /** Returns the exit code of each call, by its arguments. */
    static Map<String, Integer> rehearse() throws IOException, InterruptedException {
        String line = resource("training.line");
        String mistaken = resource("mistakes.line");
        Map<String, Integer> exitCodes = new LinkedHashMap<>();
        for (String call : List.of(
                "check -",
                "format -",
                "solve - --time-limit 0.7",
                "solve - --time-limit 0.2 --format json --count Fitter=4 --durations longest --seed 1 --threads 2",
                "solve - --time-limit 0.2 --format html --method direct",
                "solve - --time-limit 0.3 --format csv --method masa",
                "staff - --time-limit 0.2",
                "what-if - --time-limit 0.2")) {
            exitCodes.put(call, MasaCommand.run(Console.silent(line), call.split(" ")));
        }
        String call = "check - --format json";
        exitCodes.put(call, MasaCommand.run(Console.silent(mistaken), call.split(" ")));
        return exitCodes;
    }

    private static String resource(String name) throws IOException {
        try (InputStream stream = Objects.requireNonNull(Training.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), UTF_8);
        }
    }
}
