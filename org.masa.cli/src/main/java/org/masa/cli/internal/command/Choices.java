package org.masa.cli.internal.command;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.masa.report.Format;
import org.masa.solver.Durations;
import org.masa.solver.Method;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** An option's values, spelled as users type them, such as {@code a-milp}: for parsing, messages and completion. */
abstract class Choices<T extends Enum<T>> implements ITypeConverter<T>, Iterable<String> {
    private final Map<String, T> byName = new LinkedHashMap<>();

    Choices(List<T> values) {
        for (T value : values) {
            byName.put(value.name().toLowerCase(Locale.ROOT).replace('_', '-'), value);
        }
    }

    @Override
    public T convert(String text) {
        T value = byName.get(text.toLowerCase(Locale.ROOT));
        if (value == null) {
            throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", this) + ".");
        }
        return value;
    }

    @Override
    public Iterator<String> iterator() {
        return byName.keySet().iterator();
    }

    static final class OfMethod extends Choices<Method> {
        OfMethod() {
            super(List.of(Method.values()));
        }
    }

    static final class OfDurations extends Choices<Durations> {
        OfDurations() {
            super(List.of(Durations.values()));
        }
    }

    static final class OfReportFormat extends Choices<Format> {
        OfReportFormat() {
            super(List.of(Format.values()));
        }
    }

    static final class OfDiagnosticFormat extends Choices<Format> {
        OfDiagnosticFormat() {
            super(List.of(Format.TEXT, Format.JSON));
        }
    }
}
