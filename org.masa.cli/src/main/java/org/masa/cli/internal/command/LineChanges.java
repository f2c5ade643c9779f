package org.masa.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.Failure;
import org.masa.dsl.internal.text.Spelling;
import org.masa.report.internal.Moves;
import org.masa.solver.AgentType;
import org.masa.solver.Durations;
import org.masa.solver.Line;
import org.masa.solver.Mix;
import org.masa.solver.Row;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Limits;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change a line for one call. */
final class LineChanges {
    @Option(
            names = "--count",
            paramLabel = "NAME=N",
            description = "The count of a type or of a row of workplaces, such as Robot=5. May be repeated.")
    private List<String> counts = new ArrayList<>();

    @Option(
            names = "--moves",
            paramLabel = "N",
            description = "At most this many free tasks leave their 'now'. Default: any number.")
    private @Nullable Integer moves;

    @Option(
            names = "--durations",
            paramLabel = "WHICH",
            description = "range (default): a plan chooses each task's time. expected or longest: it is fixed at that.")
    private Durations durations = Durations.RANGE;

    @Option(
            names = "--mix",
            paramLabel = "WHICH",
            description = "average (default): plan for the products' mean times, by share. worst: for the longest.")
    private @Nullable Mix mix;

    @Mixin
    private ShareOption shares = new ShareOption();

    Line applyTo(Line line, Console console) {
        return applyKeepingRanges(line, console).withDurations(durations);
    }

    Durations durations() {
        return durations;
    }

    /** Applies all but {@code --durations}. */
    Line applyKeepingRanges(Line line, Console console) {
        Line changed = line;
        for (Map.Entry<String, Integer> entry : CountOption.parse(counts).entrySet()) {
            changed = recounted(changed, entry.getKey(), entry.getValue());
        }
        changed = shares.applyTo(withMoves(changed, console), console);
        return withMix(changed, console);
    }

    private Line withMix(Line line, Console console) {
        if (mix == null) {
            return line;
        }
        if (line.products().isEmpty()) {
            console.note("masa: --mix changes nothing, as the line has no products");
        }
        return line.withMix(mix);
    }

    private static Line recounted(Line line, String name, int count) {
        List<String> types = line.types().stream().map(AgentType::name).toList();
        List<String> rows = line.rows().stream().map(Row::name).toList();
        if (types.contains(name) || rows.contains(name)) {
            try {
                return line.withCount(name, count);
            } catch (IllegalArgumentException refused) {
                throw Failure.wrongCall("--count " + name + "=" + count + " is not possible. " + refused.getMessage());
            }
        }
        String known = types.isEmpty() ? "It has no types." : "Its types are " + String.join(", ", types) + ".";
        String remedy = line.workplaces().stream().map(Workplace::name).anyMatch(name::equals)
                ? "It is one workplace; only a row, as in 'workplace Station count 6', has a count."
                : Spelling.nearest(
                                name,
                                Stream.concat(types.stream(), rows.stream()).toList())
                        .map(nearest -> "Did you mean '" + nearest + "'?")
                        .orElse(rows.isEmpty() ? known : known + " Its rows are " + String.join(", ", rows) + ".");
        String kinds = rows.isEmpty() ? "agent type" : "agent type or row of workplaces";
        throw Failure.wrongCall("--count names '" + name + "', which is no " + kinds + " of the line.\n" + remedy);
    }

    private Line withMoves(Line line, Console console) {
        if (moves == null) {
            return line;
        }
        if (moves < 0) {
            throw Failure.wrongCall("--moves is " + moves + "; use 0 or more.");
        }
        if (!Moves.areKnown(line)) {
            console.note("masa: --moves limits nothing, as no task has a 'now'");
            console.note("masa: write today's workplace after each free task, as in 'now Station 2'; "
                    + "'masa adopt' does it for all from a plan, and 'masa import --movable' from a table");
            return line;
        }
        return line.withMaxMoves(Math.min(moves, Limits.FREE_TASKS));
    }
}
