package org.masa.importer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.masa.dsl.internal.formatting.LineWriter;
import org.masa.solver.Unit;

/** Imports a file of given content. Options are spelt as the flags that the messages recommend. */
final class Imports {
    private Imports() {}

    static Attempt run(String text, String... flags) {
        return run("tasks.txt", text.getBytes(UTF_8), flags);
    }

    static Attempt run(String fileName, byte[] content, String... flags) {
        try {
            Imported imported = Importer.read(fileName, content, options(List.of(flags)));
            return new Attempt(LineWriter.write(imported.line()), text(fileName, imported.notes()));
        } catch (ImportException refused) {
            return new Attempt("", text(fileName, refused.errors()));
        }
    }

    /** Returns the statements of a successful import, without their padding. */
    static List<String> statements(Attempt attempt) {
        assertThat(attempt.line()).as(attempt.messages()).isNotEmpty();
        return attempt.line()
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }

    static void assertRefused(Attempt attempt, String... message) {
        assertThat(attempt.line()).isEmpty();
        assertThat(attempt.messages()).contains(message);
    }

    private static ImportOptions options(List<String> flags) {
        return new ImportOptions(
                value(flags, "--from").map(name -> SourceFormat.valueOf(name.toUpperCase(Locale.ROOT))),
                value(flags, "--unit").flatMap(Unit::ofSymbol),
                value(flags, "--count")
                        .map(count -> count.split("=", 2))
                        .map(parts -> Map.of(parts[0], Integer.valueOf(parts[1])))
                        .orElse(Map.of()),
                value(flags, "--ignore").stream().toList(),
                value(flags, "--sheet"),
                value(flags, "--decimal").map(name -> DecimalMark.valueOf(name.toUpperCase(Locale.ROOT))),
                value(flags, "--encoding").map(Charset::forName),
                Map.of(),
                java.util.OptionalInt.empty(),
                Optional.empty(),
                false);
    }

    private static Optional<String> value(List<String> flags, String flag) {
        return flags.contains(flag) ? Optional.of(flags.get(flags.indexOf(flag) + 1)) : Optional.empty();
    }

    private static String text(String fileName, List<ImportMessage> messages) {
        return messages.stream()
                .map(message -> message.placeIn(fileName) + ": " + message.text())
                .collect(Collectors.joining("\n"));
    }
}
