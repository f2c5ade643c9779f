package org.masa.cli.internal.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.masa.cli.internal.io.Failure;
import org.masa.solver.internal.Limits;
import picocli.CommandLine.Option;

/** The option {@code --count TYPE=N}. */
final class CountOption {
    private static final NamedNumbers COUNTS = new NamedNumbers(
            "-?\\d+",
            value -> "--count '" + value + "' is not a type and a whole number.\nWrite it like --count Robot=5.");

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
        return COUNTS.parse(values, (type, digits) -> count(type, new BigInteger(digits)));
    }

    private static int count(String type, BigInteger count) {
        if (count.signum() < 0 || count.compareTo(BigInteger.valueOf(Limits.COUNT)) > 0) {
            throw Failure.wrongCall(
                    "--count gives '" + type + "' a count of " + count + "; use 0 to " + Limits.COUNT + ".");
        }
        return count.intValueExact();
    }
}
