package org.masa.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.internal.text.LineIndex;

class DiagnosticPrinterTest {
    @Test
    void showsPlaceMessageSourceCaretsAndRemedy() {
        assertThat(printed("first\r\n\ttask bad takes\r\nlast", "bad")).isEqualTo("""
                a.line:2:7: error: it is wrong [some-code]
                    2 |  task bad takes
                      |       ^^^
                      = Put it right.
                """);
    }

    @Test
    void caretsAllowForWideCharacters() {
        assertThat(printed("溶接 bad", "bad")).contains("a.line:1:4:", "|      ^^^\n");
    }

    @Test
    void caretsEndWithTheLine() {
        assertThat(printed("one two\nthree", "two\nthree")).contains("|     ^^^\n");
    }

    @Test
    void aLongLineIsCutAroundThePlace() {
        String printed = printed("x".repeat(5_000) + "bad" + "y".repeat(5_000), "bad");
        assertThat(printed).contains("| ...x", "xbady", "y...\n").hasSizeLessThan(600);
    }

    @Test
    void aFileCannotSteerTheTerminal() {
        assertThat(printed("\u001b[2J bad", "bad")).doesNotContain("\u001b");
    }

    private static String printed(String text, String marked) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false, new Interruption());
        int offset = text.indexOf(marked);
        Diagnostic.Range range = new LineIndex(text).range(offset, offset + marked.length());
        new DiagnosticPrinter(console, "a.line", text)
                .print(List.of(new Diagnostic(
                        Diagnostic.Severity.ERROR,
                        "some-code",
                        "it is wrong",
                        "Put it right.",
                        range,
                        List.of(),
                        List.of())));
        return err.toString(UTF_8);
    }
}
