package org.masa.cli.internal.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.cli.internal.io.Failure;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.internal.Limits;
import picocli.CommandLine.Option;

/** The option {@code --count TYPE=N}. */
final class CountOption {
    /** A type's name may hold commas and equals signs, so only a number before a comma ends an entry. */
    private static final Pattern ENTRY = Pattern.compile("\\G\\s*(.+?)\\s*=\\s*(-?\\d+)\\s*(?:,|$)");

    @Option(
            names = "--count",
            paramLabel = "TYPE=N",
            description = "How many agents of a type exist, such as Robot=5. May be repeated.")
    private List<String> values = new ArrayList<>();

    Map<String, Integer> counts() {
        return parse(values);
    }

    /** Returns the counts by name, in the order of the call. */
    static Map<String, Integer> parse(List<String> values) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (String value : values) {
            Matcher entry = ENTRY.matcher(value);
            do {
                if (!entry.find()) {
                    throw Failure.wrongCall("--count '" + value + "' is not a type and a whole number.\n"
                            + "Write it like --count Robot=5.");
                }
                counts.put(Names.key(entry.group(1)), count(entry.group(1), new BigInteger(entry.group(2))));
            } while (entry.end() < value.length());
        }
        return counts;
    }

    private static int count(String type, BigInteger count) {
        if (count.signum() < 0 || count.compareTo(BigInteger.valueOf(Limits.COUNT)) > 0) {
            throw Failure.wrongCall(
                    "--count gives '" + type + "' a count of " + count + "; use 0 to " + Limits.COUNT + ".");
        }
        return count.intValueExact();
    }
}
