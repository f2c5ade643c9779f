package org.masa.dsl.ide.internal.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.masa.dsl.ide.internal.client.Refusal;
import org.masa.dsl.ide.internal.worker.Job;
import org.masa.dsl.ide.internal.worker.Question;
import org.masa.solver.Durations;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Mix;
import org.masa.solver.Options;
import org.masa.solver.SimulationOptions;
import org.masa.solver.internal.Limits;

/**
 * How to search and simulate: the client's settings, or those with one command's options on top.
 *
 * @param threads 0 for all cores
 * @param moves how many tasks may leave their {@code now}, or -1 for any number
 */
record Settings(
        Duration timeLimit,
        Method method,
        int threads,
        long seed,
        int moves,
        Mix mix,
        Durations durations,
        long cycles,
        boolean solveOnSave) {
    static final Settings DEFAULTS = new Settings(
            Options.defaults().timeLimit(),
            Method.AUTO,
            0,
            0,
            -1,
            Mix.AVERAGE,
            Durations.RANGE,
            SimulationOptions.defaults().cycles(),
            false);

    private static final int MOST_SECONDS = 1_000_000;
    private static final int MOST_THREADS = 256;

    /** Returns these settings with the values that the object has. Unknown keys are the client's own business. */
    Settings with(JsonObject values) {
        String methods = Arrays.stream(Method.values()).map(Method::id).collect(Collectors.joining(", "));
        return new Settings(
                read(values, "timeLimit", "a number of seconds above 0, up to " + MOST_SECONDS, Settings::asSeconds)
                        .orElse(timeLimit),
                read(values, "method", "one of " + methods, Settings::asMethod).orElse(method),
                read(
                                values,
                                "threads",
                                "1 to " + MOST_THREADS + ", or 0 for all cores",
                                value -> asWhole(value, 0, MOST_THREADS))
                        .orElse(threads),
                read(values, "seed", "a whole number", Settings::asWhole).orElse(seed),
                read(
                                values,
                                "moves",
                                "0 to " + Limits.COUNT + ", or -1 for no limit",
                                value -> asWhole(value, -1, Limits.COUNT))
                        .orElse(moves),
                read(values, "mix", "average or worst", value -> choice(value.getAsString(), Mix.values()))
                        .orElse(mix),
                read(
                                values,
                                "durations",
                                "range, expected or longest",
                                value -> choice(value.getAsString(), Durations.values()))
                        .orElse(durations),
                read(
                                values,
                                "cycles",
                                "1 to " + Limits.CYCLES,
                                value -> asWhole(value).filter(count -> count >= 1 && count <= Limits.CYCLES))
                        .orElse(cycles),
                read(values, "solveOnSave", "true or false", Settings::asBoolean)
                        .orElse(solveOnSave));
    }

    Job job(Question question, Line line, long takt) {
        int cores = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        // The setting holds for every file, but means something only where a task can move.
        boolean hasNow = line.freeTasks().stream().anyMatch(task -> task.now().isPresent());
        Line limited = hasNow && moves >= 0 ? line.withMaxMoves(moves) : line;
        return new Job(
                question,
                mixed(limited).withDurations(durations),
                takt,
                method,
                timeLimit,
                threads == 0 ? cores : threads,
                seed);
    }

    Line mixed(Line line) {
        return line.products().isEmpty() ? line : line.withMix(mix);
    }

    private static <T> Optional<T> read(
            JsonObject values, String key, String wanted, Function<JsonPrimitive, Optional<T>> reader) {
        JsonElement value = values.get(key);
        if (value == null || value.isJsonNull()) {
            return Optional.empty();
        }
        Optional<T> read = value instanceof JsonPrimitive primitive ? reader.apply(primitive) : Optional.empty();
        if (read.isEmpty()) {
            throw new Refusal("The setting '" + key + "' is " + value + "; use " + wanted + ".");
        }
        return read;
    }

    private static Optional<Duration> asSeconds(JsonPrimitive value) {
        return Optional.of(value)
                .filter(JsonPrimitive::isNumber)
                .map(JsonPrimitive::getAsDouble)
                .filter(seconds -> seconds > 0 && seconds <= MOST_SECONDS)
                .map(seconds -> Duration.ofMillis((long) Math.ceil(seconds * 1_000)));
    }

    private static Optional<Method> asMethod(JsonPrimitive value) {
        return Arrays.stream(Method.values())
                .filter(method -> method.id().equalsIgnoreCase(value.getAsString()))
                .findFirst();
    }

    /** Finds a constant by its name, in any letter case. */
    static <E extends Enum<E>> Optional<E> choice(String name, E[] choices) {
        return Arrays.stream(choices)
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private static Optional<Integer> asWhole(JsonPrimitive value, int least, int most) {
        return asWhole(value).filter(count -> count >= least && count <= most).map(Long::intValue);
    }

    private static Optional<Boolean> asBoolean(JsonPrimitive value) {
        return Optional.of(value).filter(JsonPrimitive::isBoolean).map(JsonPrimitive::getAsBoolean);
    }

    private static Optional<Long> asWhole(JsonPrimitive value) {
        try {
            return Optional.of(value.getAsBigDecimal().longValueExact());
        } catch (NumberFormatException | ArithmeticException notWhole) {
            return Optional.empty();
        }
    }
}
