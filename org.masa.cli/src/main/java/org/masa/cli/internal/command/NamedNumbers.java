package org.masa.cli.internal.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.cli.internal.io.Failure;
import org.masa.dsl.internal.text.Names;

/** Reads the values of an option such as {@code --count Robot=5,Fitter=2}. */
final class NamedNumbers {
    private final Pattern entries;
    private final UnaryOperator<String> complaint;

    /**
     * @param number a regular expression
     * @param complaint gives the message for a value of another form
     */
    NamedNumbers(String number, UnaryOperator<String> complaint) {
        // A name may hold commas and equals signs, so only a number before a comma ends an entry.
        entries = Pattern.compile("\\G\\s*(.+?)\\s*=\\s*(" + number + ")\\s*(?:,|$)");
        this.complaint = complaint;
    }

    /** Returns the numbers by name, in the order of the call. The reader gets a name and its digits. */
    <T> Map<String, T> parse(List<String> values, BiFunction<String, String, T> reader) {
        Map<String, T> numbers = new LinkedHashMap<>();
        for (String value : values) {
            Matcher entry = entries.matcher(value);
            do {
                if (!entry.find()) {
                    throw Failure.wrongCall(complaint.apply(value));
                }
                numbers.put(Names.key(entry.group(1)), reader.apply(entry.group(1), entry.group(2)));
            } while (entry.end() < value.length());
        }
        return numbers;
    }
}
