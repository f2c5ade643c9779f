package org.masa.cli.internal.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.masa.cli.internal.Main;
import org.masa.cli.internal.MasaCommand;
import org.masa.cli.internal.io.Console;

/**
 * Makes the calls that users make, so that the JVM can list the classes and lambdas that they need. Its argument is a
 * folder for its files.
 */
public final class Training {
    static final String CHECK_OF_MISTAKES = "check ./mistakes.line --format json";

    /** "./" stands for the folder. Each search ends by itself, so a busy machine lists the same classes. */
    private static final List<String> CALLS = List.of(
            CHECK_OF_MISTAKES,
            "format -",
            "solve ./training.line --output ./plan.json",
            "verify ./training.line ./plan.json",
            "simulate ./training.line ./plan.json --cycles 100 --format html",
            "simulate - --cycles 100 --takt 40",
            "generate --scenario S4 --output ./random.line",
            "solve ./random.line --seed 1 --threads 2",
            "solve - --time-limit 10 --format html --method direct --count Fitter=5 --durations longest",
            "solve - --format csv --method masa",
            "staff - --takt 60",
            "what-if -",
            "solve ./balancing.line --moves 3 --output ./balanced.json",
            "verify ./balancing.line ./balanced.json",
            "solve ./balancing.line --format html --method direct --count Station=2",
            "staff ./balancing.line",
            "solve ./simple.line",
            "staff ./simple.line --format csv");

    private Training() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Main.tuneLibraries();
        rehearse(Path.of(arguments[0]));
        // For the first and last steps of a real process.
        Main.main(new String[] {"--help"});
    }

    /** Returns the exit code of each call. */
    static Map<String, Integer> rehearse(Path folder) throws IOException, InterruptedException {
        String line = resource("training.line");
        String mistakes = resource("mistakes.line");
        for (String name : List.of("training.line", "mistakes.line", "balancing.line", "simple.line")) {
            Files.writeString(folder.resolve(name), resource(name));
        }
        Map<String, Integer> exitCodes = new LinkedHashMap<>();
        for (String call : CALLS) {
            String[] arguments = Stream.of(call.split(" "))
                    .map(word -> word.startsWith("./") ? folder.resolve(word).toString() : word)
                    .toArray(String[]::new);
            exitCodes.put(call, MasaCommand.run(Console.silent(line), arguments));
        }
        String session = resource("editor-session.json")
                .replace("\"TRAINING\"", new JsonPrimitive(line).toString())
                .replace("\"MISTAKES\"", new JsonPrimitive(mistakes).toString());
        exitCodes.put("lsp", EditorSession.play(session));
        return exitCodes;
    }

    private static String resource(String name) throws IOException {
        try (InputStream stream = Objects.requireNonNull(Training.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), UTF_8);
        }
    }
}
