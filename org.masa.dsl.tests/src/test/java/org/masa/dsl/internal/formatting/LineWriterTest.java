package org.masa.dsl.internal.formatting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.masa.dsl.LineFile;
import org.masa.dsl.internal.SampleLines;
import org.masa.solver.Line;

class LineWriterTest {
    static Stream<Line> lines() throws IOException {
        return Stream.concat(
                Stream.of(SampleLines.parse(SampleLines.EVERY_CONSTRUCT), SampleLines.parse(SampleLines.AWKWARD_NAMES)),
                SampleLines.examples().stream()
                        .map(path -> LineFile.read(path).line().orElseThrow()));
    }

    @Test
    void namesOnlyWorkplacesThatAShortenedRowStillHas() {
        Line line = SampleLines.parse("agent A count 1 workplace S count 5 {} task a takes A 1 on S 2..4, S 5 now S 5");

        assertThat(LineWriter.write(line.withCount("S", 3))).contains("S count 3", "on S 2..3 now S 5");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("lines")
    void writesFormattedTextThatReadsBackAsTheSameLine(Line line) {
        String text = LineWriter.write(line);

        SampleLines.assertSame(SampleLines.parse(text), line);
        assertThat(LineFormatter.format(text)).hasValue(text);
    }
}
