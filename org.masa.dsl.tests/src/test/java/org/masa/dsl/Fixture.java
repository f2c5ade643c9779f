package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.solver.Line;

/** A small source in which {@code [[} and {@code ]]} mark the range of each expected diagnostic. */
final class Fixture {
    private static final Pattern MARK = Pattern.compile("\\[\\[(.*?)]]", Pattern.DOTALL);

    private final LineFile file;

    private Fixture(LineFile file) {
        this.file = file;
    }

    /** Puts statements in a workplace of a line that has two robots. */
    static String workplace(String statements) {
        return "agent Robot count 2\nworkplace Cell {\n" + statements + "\n}\n";
    }

    /** Asserts that the source gives these codes on the marked ranges, and nothing else. */
    static Fixture expect(String marked, String... codes) {
        List<String> expected = new ArrayList<>();
        for (Matcher mark = MARK.matcher(marked); mark.find(); ) {
            String code = codes[Math.min(expected.size(), codes.length - 1)];
            expected.add(code + " at " + (mark.start() - 4 * expected.size()) + ": " + mark.group(1));
        }
        LineFile file = LineFile.parse("fixture.line", unmarked(marked));
        assertThat(file.diagnostics())
                .as(
                        "%s%n%s",
                        marked,
                        file.diagnostics().stream().map(Diagnostic::message).toList())
                .map(found -> found.code() + " at " + found.range().offset() + ": "
                        + file.text()
                                .substring(found.range().offset(), found.range().end()))
                .isEqualTo(expected);
        return new Fixture(file);
    }

    static Line clean(String source) {
        return expect(source).file.line().orElseThrow();
    }

    static String unmarked(String marked) {
        return marked.replace("[[", "").replace("]]", "");
    }

    static String apply(Diagnostic.Fix fix, String text) {
        StringBuilder fixed = new StringBuilder();
        int copied = 0;
        for (Edit edit : fix.edits()) {
            fixed.append(text, copied, edit.offset()).append(edit.replacement());
            copied = edit.offset() + edit.length();
        }
        return fixed.append(text, copied, text.length()).toString();
    }

    LineFile file() {
        return file;
    }

    /** Asserts that the last diagnostic's message and remedy hold these words. */
    Fixture saying(String... words) {
        assertThat(last().message() + " " + last().remedy()).contains(words);
        return this;
    }

    /** Asserts that the last diagnostic's first fix gives a text with these words, and without any diagnostic. */
    Fixture fixedAs(String words) {
        return fixedAs(0, words);
    }

    Fixture fixedAs(int fix, String words) {
        String fixed = apply(last().fixes().get(fix), file.text());
        assertThat(fixed).contains(words);
        clean(fixed);
        return this;
    }

    Fixture relatedTo(String... texts) {
        assertThat(last().related())
                .map(related -> file.text()
                        .substring(related.range().offset(), related.range().end()))
                .containsExactly(texts);
        return this;
    }

    private Diagnostic last() {
        return file.diagnostics().get(file.diagnostics().size() - 1);
    }
}
