package org.masa.dsl.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.masa.dsl.internal.SampleLines;
import org.masa.solver.Line;
import org.masa.solver.Task;

class LineGeneratorTest {
    @TempDir
    Path folder;

    private CompiledClass compileToTheSameLine(String text, String packageName) throws Exception {
        Line lowered = SampleLines.parse(text);
        CompiledClass compiled = new CompiledClass(folder, LineGenerator.compile(lowered, packageName));
        SampleLines.assertSame(compiled.line(), lowered);
        return compiled;
    }

    private static String each(int count, String separator, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(separator));
    }

    @ParameterizedTest
    @MethodSource("org.masa.dsl.internal.SampleLines#examples")
    void everyExampleBuildsTheSameLineAndPrintsAPlan(Path example) throws Exception {
        try (CompiledClass compiled = compileToTheSameLine(Files.readString(example), "com.example")) {
            Line line = compiled.line();
            List<Task> tasks =
                    line.freeTasks().isEmpty() ? line.workplaces().get(0).tasks() : line.freeTasks();

            assertThat(compiled.run())
                    .containsIgnoringCase("cycle time")
                    .contains(tasks.get(0).name());
        }
    }

    @Test
    void coversEveryConstruct() throws Exception {
        compileToTheSameLine(SampleLines.EVERY_CONSTRUCT, "").close();
    }

    @Test
    void namesStayText() throws Exception {
        try (CompiledClass compiled = compileToTheSameLine(SampleLines.AWKWARD_NAMES, "")) {
            assertThat(compiled.run()).contains("Prüfen 検査", "\\u0022 /* */");
        }
    }

    @Test
    void aLineOfThousandsOfTasksFitsJavasLimits() throws Exception {
        String workplaces = each(
                10,
                "\n",
                w -> "workplace W" + w + " {\n"
                        + each(
                                360,
                                "\n",
                                t -> "task t" + w + "_" + t + " at (" + w + "." + t + ", 1.5) takes A " + t + ".."
                                        + (t + 9) + ", B 7")
                        + "}");

        compileToTheSameLine("agent A count 10 agent B count 10 " + workplaces, "")
                .close();
    }

    @Test
    void soDoesOneStatementOfThousandsOfNames() throws Exception {
        String text = "agent A count 1 workplace W {\n" + each(5_000, "\n", t -> "task t" + t + " takes A 1")
                + " order " + each(5_000, " -> ", t -> "t" + t) + " wait 1"
                + " apart " + each(5_000, ", ", t -> "t" + t) + "}";

        compileToTheSameLine(text, "").close();
    }

    @Test
    void soDoTheMostFreeTasksAndTheLargestTeam() throws Exception {
        String text = each(1_000, "\n", type -> "tool A" + type + " count 9") + " workplace S count 200 {}\n"
                + each(5_000, "\n", t -> "task t" + t + " takes A0 + 2 A1 " + t + " on S 1..200 now S " + (1 + t % 200))
                + " workplace W { task all takes " + each(1_000, " + ", type -> "A" + type) + " 1 }"
                + each(4_999, "\n", t -> " order t" + t + " -> t" + (t + 1))
                + " together " + each(5_000, ", ", t -> "t" + t);

        compileToTheSameLine(text, "").close();
    }

    @ParameterizedTest
    @CsvSource({
        "wing-box, WingBoxLine",
        "Line, AssemblyLine",
        "3 Öfen, Assembly3OfenLine",
        "../組立, AssemblyLine",
        "class, ClassLine"
    })
    void namesTheClassAfterTheLine(String line, String className) {
        Line named = SampleLines.parse("line \"" + line + "\" workplace W {}");

        assertThat(LineGenerator.compile(named, "a.b").path()).isEqualTo("a/b/" + className + ".java");
    }

    @Test
    void theManualsExamplePrintsWhatItSays() throws Exception {
        String manual = Files.readString(Path.of("../docs/library.md"));

        try (CompiledClass compiled =
                new CompiledClass(folder, new LineGenerator.JavaFile("PaintShop.java", block(manual, "java")))) {
            assertThat(compiled.run()).isEqualToNormalizingNewlines(block(manual, "text"));
        }
    }

    private static String block(String markdown, String language) {
        int start = markdown.indexOf('\n', markdown.indexOf("```" + language)) + 1;
        return markdown.substring(start, markdown.indexOf("```", start));
    }
}
