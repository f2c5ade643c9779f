package org.masa.importer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.dsl.internal.formatting.LineWriter;
import org.masa.importer.internal.option.DecimalMark;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.option.SourceFormat;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.ImportMessage;
import org.masa.importer.internal.outcome.Imported;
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
            return new Attempt(
                    "",
                    text(fileName, refused.errors()) + "\n" + refused.headers().orElse("") + "\nTry: "
                            + refused.remedy().stream().map(Flag::text).collect(Collectors.joining(" ")) + ".");
        }
    }

    static Attempt runFile(String name, String... flags) {
        try (InputStream in = Imports.class.getResourceAsStream("/tables/" + name)) {
            return run(name, in.readAllBytes(), flags);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Returns all that an import wrote and said, after checking that its line is free of errors. */
    static String outcome(Attempt attempt) {
        if (attempt.line().isEmpty()) {
            return "refused: " + attempt.messages();
        }
        assertThat(org.masa.dsl.LineFile.parse("imported.line", attempt.line()).line())
                .as(attempt.line())
                .isPresent();
        return String.join("\n", statements(attempt)) + "\n" + attempt.messages();
    }

    /** Checks for texts, parted by {@code &&}. One after {@code !} must be absent. */
    static void assertOutcome(Attempt attempt, String texts) {
        String outcome = outcome(attempt);
        assertThat(outcome.startsWith("refused")).as(outcome).isEqualTo(texts.startsWith("refused"));
        for (String text : texts.split(" && ", -1)) {
            if (text.startsWith("!")) {
                assertThat(outcome).doesNotContain(text.substring(1));
            } else {
                assertThat(outcome).contains(text);
            }
        }
    }

    static String[] words(String flags) {
        return flags == null ? new String[0] : flags.split(" ", -1);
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
                values(flags, "--ignore").toList(),
                value(flags, "--sheet"),
                value(flags, "--decimal").map(name -> DecimalMark.valueOf(name.toUpperCase(Locale.ROOT))),
                value(flags, "--encoding").map(Charset::forName),
                values(flags, "--column")
                        .map(column -> column.split("=", 2))
                        .collect(Collectors.groupingBy(
                                parts -> Role.of(parts[0]).orElseThrow(),
                                Collectors.mapping(parts -> parts[1], Collectors.toList()))),
                values(flags, "--workplaces").mapToInt(Integer::parseInt).findFirst(),
                value(flags, "--takt").map(takt -> unit -> Long.parseLong(takt) * unit.millis()),
                flags.contains("--movable"));
    }

    private static Optional<String> value(List<String> flags, String flag) {
        return values(flags, flag).findFirst();
    }

    private static Stream<String> values(List<String> flags, String flag) {
        return IntStream.range(1, flags.size())
                .filter(index -> flags.get(index - 1).equals(flag))
                .mapToObj(flags::get);
    }

    private static String text(String fileName, List<ImportMessage> messages) {
        return messages.stream()
                .map(message ->
                        message.placeIn(fileName) + (message.isWarning() ? ": warning: " : ": ") + message.text())
                .collect(Collectors.joining("\n"));
    }
}
