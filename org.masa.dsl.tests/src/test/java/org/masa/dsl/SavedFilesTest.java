package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.SampleLines;
import org.masa.dsl.internal.text.Decoder;
import org.masa.solver.Line;
import org.masa.solver.Origin;

/** Files as people save them give the same line as clean ones. */
class SavedFilesTest {
    private static final String TEXT = """
            line Übung // für „alle“ – 5 €
            agent Löter count 1
            workplace "Prüfung 1" {
                task é takes Löter 1.5 min
                require end(é) <= 100
            }
            """;

    private static void assertSameAsClean(LineFile file) {
        assertThat(file.diagnostics()).isEmpty();
        Line line = file.line().orElseThrow();
        assertThat(SampleLines.withoutOrigins(line))
                .isEqualTo(SampleLines.withoutOrigins(
                        LineFile.parse("", TEXT).line().orElseThrow()));
        Origin origin = line.workplaces().get(0).rules().get(0).origin();
        assertThat(origin.line()).isEqualTo(5);
        assertThat(origin.text()).isEqualTo("require end(é) <= 100");
    }

    private static void assertRefused(LineFile file, String code, String words) {
        assertThat(file.line()).isEmpty();
        assertThat(file.diagnostics()).singleElement().satisfies(only -> {
            assertThat(only.code()).isEqualTo(code);
            assertThat(only.message()).contains(words);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodings(Charset charset, boolean marked) throws Decoder.NotTextException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(charset);
        assertSameAsClean(LineFile.decode("", bytes));
        assertThat(Decoder.decode(bytes).encode(TEXT)).isEqualTo(bytes);
    }

    @Test
    void spacesLineEndsAndAccents() {
        Stream.of(
                        "\uFEFF" + TEXT,
                        TEXT.replace("\n", "\r\n"),
                        TEXT.replace('\n', '\r'),
                        TEXT.replace("    ", "\t"),
                        TEXT.replace(' ', '\u00A0'),
                        TEXT.replace(' ', '\u202F'),
                        TEXT.strip(),
                        Normalizer.normalize(TEXT, Normalizer.Form.NFD),
                        TEXT.replace("end(é)", "end(e\u0301)"))
                .forEach(text -> assertSameAsClean(LineFile.parse("", text)));
    }

    @Test
    void oddPathInAnOddLocale(@TempDir Path folder) throws IOException {
        Path path = Files.writeString(folder.resolve("a b#c%20?[1].txt"), TEXT);
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertSameAsClean(LineFile.read(path));
            Fixture.expect("[[UNIT]] min " + Fixture.workplace("task a takes Robot 1"), "misspelt-keyword");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void columnsCountCodePoints() {
        Range range =
                LineFile.parse("", "\uFEFF/*😀*/ ?\r\n").diagnostics().get(0).range();
        assertThat(range).isEqualTo(new Range(8, 1, 1, 7));
    }

    @Test
    void whatIsNoLineSaysWhy(@TempDir Path folder) {
        assertRefused(LineFile.read(folder.resolve("none.line")), "missing-file", "does not exist");
        assertRefused(LineFile.read(folder), "unreadable-file", "folder");
        assertRefused(LineFile.decode("", new byte[0]), "empty-file", "empty");
        assertRefused(LineFile.parse("", "\uFEFF \n// soon\n"), "empty-file", "comments");
        assertRefused(LineFile.decode("", new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0, 8, 0}), "binary-file", "binary");
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        assertRefused(LineFile.decode("", noise), "binary-file", "binary");
    }

    @Test
    void oneStrayByteDoesNotGarbleEveryAccent() {
        byte[] bytes = TEXT.getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 2] = (byte) 0xE9;
        assertRefused(LineFile.decode("", bytes), "binary-file", "line 6");
    }
}
