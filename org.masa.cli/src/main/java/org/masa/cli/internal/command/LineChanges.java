package org.masa.cli.internal.command;

import java.util.List;
import java.util.Map;
import org.masa.cli.internal.io.Failure;
import org.masa.dsl.internal.text.Spelling;
import org.masa.solver.AgentType;
import org.masa.solver.Durations;
import org.masa.solver.Line;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change a line for one call. */
final class LineChanges {
    @Mixin
    private CountOption count = new CountOption();

    @Option(
            names = "--durations",
            paramLabel = "WHICH",
            description = "range (default): a plan chooses each task's time. expected or longest: it is fixed at that.")
    private Durations durations = Durations.RANGE;

    Line applyTo(Line line) {
        List<String> types = line.types().stream().map(AgentType::name).toList();
        Line changed = line;
        for (Map.Entry<String, Integer> entry : count.counts().entrySet()) {
            String type = entry.getKey();
            if (!types.contains(type)) {
                String remedy = Spelling.nearest(type, types)
                        .map(nearest -> "Did you mean '" + nearest + "'?")
                        .orElse(types.isEmpty() ? "It has none." : "Its types are " + String.join(", ", types) + ".");
                throw Failure.wrongCall("--count names '" + type + "', which is no agent type of the line.\n" + remedy);
            }
            changed = changed.withCount(type, entry.getValue());
        }
        return changed.withDurations(durations);
    }
}
