package org.masa.cli.internal.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.masa.solver.internal.paper.Scenario;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Spells the values of enum options as users type them, such as {@code a-milp}: for parsing, messages and completion. */
public final class Choices {
    private Choices() {}

    /** Scenarios keep the paper's capitals. */
    public static void spellIn(CommandSpec command) {
        // An option cannot be changed in place. All are added again, since the help lists them in that order.
        for (OptionSpec option : List.copyOf(command.options())) {
            command.remove(option);
            command.addOption(option.type().isEnum() && option.type() != Scenario.class ? spelt(option) : option);
        }
    }

    private static OptionSpec spelt(OptionSpec option) {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (Object value : option.type().getEnumConstants()) {
            byName.put(value.toString().toLowerCase(Locale.ROOT).replace('_', '-'), value);
        }
        return option.toBuilder()
                .completionCandidates(byName.keySet())
                .converters(text -> {
                    Object value = byName.get(text.toLowerCase(Locale.ROOT));
                    if (value == null) {
                        throw new TypeConversionException(
                                "'" + text + "' is not one of " + String.join(", ", byName.keySet()) + ".");
                    }
                    return value;
                })
                .build();
    }
}
