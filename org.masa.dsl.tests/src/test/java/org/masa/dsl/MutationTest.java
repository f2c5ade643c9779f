package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.masa.dsl.internal.SampleLines;
import org.masa.dsl.internal.formatting.LineFormatter;
import org.masa.dsl.internal.syntax.Scanner;
import org.masa.dsl.internal.syntax.Token;

/** No damage to an example crashes the parser, the validators or the formatter. */
class MutationTest {
    private static final int MUTANTS = Integer.getInteger("masa.mutants", 3_000);
    private static final List<String> INTRUDERS = List.of(
            "{",
            "}",
            "(",
            ")",
            ",",
            "-",
            "->",
            "..",
            ".",
            ":",
            ";",
            "=",
            "<=",
            "#",
            "\"",
            "\"\"",
            "“",
            "”",
            "'",
            "→",
            "/*",
            "*/",
            "//",
            "\n",
            "\r",
            " ",
            "\\",
            "\uD83D",
            "😀",
            "\0",
            "0",
            "2,5",
            "1:30",
            "0.0001",
            "9".repeat(30),
            "mins",
            "Task",
            "ft",
            "h",
            "in",
            "line",
            "unit",
            "takt",
            "clearance",
            "agent",
            "count",
            "workplace",
            "crew",
            "task",
            "at",
            "takes",
            "expected",
            "order",
            "wait",
            "require",
            "apart",
            "+",
            "tool",
            "cost",
            "on",
            "now",
            "together",
            "separate");

    /** Returns damaged examples; the index of each is its seed. */
    static List<String> mutants(int count) throws IOException {
        List<String> samples = new ArrayList<>(List.of(SampleLines.EVERY_CONSTRUCT, SampleLines.AWKWARD_NAMES));
        for (Path example : SampleLines.examples()) {
            samples.add(Files.readString(example));
        }
        // Short samples come up more often, which gives more mutants in the same time.
        int longest = samples.stream().mapToInt(String::length).max().orElseThrow();
        List<String> weighted = samples.stream()
                .flatMap(sample -> Collections.nCopies(longest / sample.length(), sample).stream())
                .toList();
        return IntStream.range(0, count)
                .mapToObj(SplittableRandom::new)
                .map(random -> mutate(weighted.get(random.nextInt(weighted.size())), random))
                .toList();
    }

    @Test
    void mutantsGetDiagnosticsThatFitTheirText() throws IOException {
        List<String> mutants = mutants(MUTANTS);
        Set<String> codes = new HashSet<>();
        for (int seed = 0; seed < MUTANTS; seed++) {
            String mutant = mutants.get(seed);
            try {
                check(mutant).forEach(found -> codes.add(found.code()));
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("Seed " + seed + ":\n" + mutant, e);
            }
        }
        assertThat(codes).hasSizeGreaterThan(25);
    }

    private static List<Diagnostic> check(String text) {
        LineFile file = LineFile.parse("mutant.line", text);
        assertThat(file.line().isPresent() || file.hasErrors()).isTrue();
        for (Diagnostic found : file.diagnostics()) {
            assertThat(found.range().end()).isBetween(found.range().offset(), text.length());
            assertThat(found.message() + found.remedy()).doesNotContain("\n", "\r", "\0", "RULE_", "EOF");
            found.fixes().forEach(fix -> assertThat(Fixture.apply(fix, text)).isNotEqualTo(text));
        }
        Optional<String> formatted = LineFormatter.format(text);
        assertThat(formatted.isEmpty()).isEqualTo(file.hasSyntaxErrors());
        formatted.ifPresent(neat -> {
            assertThat(LineFormatter.format(neat)).contains(neat);
            assertThat(LineFile.parse("mutant.line", neat).line().map(SampleLines::withoutOrigins))
                    .isEqualTo(file.line().map(SampleLines::withoutOrigins));
        });
        return file.diagnostics();
    }

    private static String mutate(String sample, SplittableRandom random) {
        List<String> tokens = new ArrayList<>();
        for (Token token : Scanner.scan(sample)) {
            tokens.add(token.textIn(sample));
        }
        for (int changes = 1 + random.nextInt(4); changes > 0 && !tokens.isEmpty(); changes--) {
            int at = random.nextInt(tokens.size());
            String intruder = INTRUDERS.get(random.nextInt(INTRUDERS.size()));
            switch (random.nextInt(8)) {
                case 0 -> tokens.remove(at);
                case 1 -> tokens.add(at, intruder);
                case 2 -> tokens.add(at, " " + intruder + " ");
                case 3 -> tokens.set(at, intruder);
                case 4 -> Collections.swap(tokens, at, random.nextInt(tokens.size()));
                case 5 ->
                    tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(40)))
                            .clear();
                case 6 ->
                    tokens.addAll(
                            random.nextInt(tokens.size()),
                            List.copyOf(tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(40)))));
                default ->
                    tokens.set(
                            at,
                            tokens.get(at).matches("[\\d.]+")
                                    ? Integer.toString(random.nextInt(4))
                                    : tokens.get(at).toUpperCase(Locale.ROOT));
            }
        }
        return String.join("", tokens);
    }
}
