package org.masa.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.masa.dsl.LineFile;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Origin;
import org.masa.solver.Result;

/**
 * What users made with release 1.0.0 keeps working. That release wrote {@code plans}, {@code compiled} and
 * {@code imported} from the invented {@code lines} and {@code tables}: add to these files, but never renew them.
 */
class ReleaseTest {
    private static final Path RELEASE = Path.of("src/test/resources/release");

    /** The parts of an answer that do not depend on which of several best plans a search finds. */
    private static final List<String> PROVEN =
            List.of("format", "line", "method", "status", "takt", "cost", "costBound", "conflict", "variants");

    @TempDir
    Path folder;

    static List<String> lines() throws IOException {
        return filesIn(RELEASE.resolve("lines")).stream().map(ReleaseTest::stem).toList();
    }

    static List<Path> plans() throws IOException {
        return filesIn(RELEASE.resolve("plans")).stream()
                .filter(plan -> !stem(plan).equals("impossible"))
                .toList();
    }

    static List<Path> tables() throws IOException {
        return filesIn(RELEASE.resolve("tables"));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void aLineSolvesToTheSameResult(String name) throws IOException {
        JsonObject answer =
                Call.masa("solve", lineFile(name), "--format", "json").json();

        assertSame(answer, released(name), PROVEN);
        assertSame(answer, released(name), List.of("cycleTime", "lowerBound"));
    }

    @ParameterizedTest
    @CsvSource({"staff", "what-if"})
    void otherQuestionsGetTheSameAnswer(String command) throws IOException {
        Call call = Call.masa(command, lineFile("constructs"), "--format", "json");

        assertSame(call.json(), released("constructs." + command), PROVEN);
    }

    @ParameterizedTest
    @MethodSource("lines")
    void formattingKeepsALinesMeaning(String name) throws IOException {
        Call call = Call.piping(Files.readString(lineFile(name)), "format", "-");

        assertSameLine(LineFile.parse(name, call.out()).line().orElseThrow(), open(lineFile(name)));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void aPlanVerifies(Path plan) {
        Call call = Call.masa("verify", lineFile(stem(plan)), plan);

        assertThat(call.err()).isEmpty();
        assertThat(call.out()).startsWith("The plan is valid.");
    }

    @ParameterizedTest
    @MethodSource("lines")
    void generatedJavaBuildsTheSameLineWithTheSameResult(String name) throws Exception {
        Line line = build(RELEASE.resolve("compiled"), name);
        Result result = Masa.solve(line);

        assertSameLine(line, open(lineFile(name)));
        JsonObject released = released(name);
        assertThat(result.status().name())
                .isEqualToIgnoringCase(released.get("status").getAsString());
        result.plan()
                .ifPresent(plan -> assertThat(plan.cycleTime() / 1e3)
                        .isEqualTo(released.get("cycleTime").getAsDouble()));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void aLineCompiles(String name) throws Exception {
        Call call = Call.masa("compile", lineFile(name), "--output", folder, "--package", packageOf(name));

        assertThat(call.exitCode()).as(call.err()).isZero();
        assertSameLine(build(folder, name), open(lineFile(name)));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aTableImportsToTheSameLine(Path table) {
        Call call = Call.masa("import", table);

        assertThat(call.exitCode()).as(call.err()).isZero();
        assertSameLine(
                LineFile.parse("", call.out()).line().orElseThrow(),
                open(RELEASE.resolve("imported/" + stem(table) + ".line")));
    }

    private static void assertSame(JsonObject actual, JsonObject expected, List<String> fields) {
        fields.forEach(field -> assertThat(actual.get(field)).as(field).isEqualTo(expected.get(field)));
    }

    private static void assertSameLine(Line actual, Line expected) {
        assertThat(actual)
                .usingRecursiveComparison()
                .ignoringFieldsOfTypes(Origin.class)
                .isEqualTo(expected);
    }

    /** Compiles the one class in a line's package against today's libraries, and returns the line that it builds. */
    private Line build(Path sources, String name) throws IOException, ReflectiveOperationException {
        Path source = filesIn(sources.resolve(packageOf(name))).get(0);
        Path classes = Files.createDirectory(folder.resolve("classes"));
        String[] arguments = {"-proc:none", "-encoding", "UTF-8", "-d", classes.toString(), source.toString()};
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exitCode = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
        assertThat(exitCode).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return (Line) loader.loadClass(packageOf(name) + "." + stem(source))
                    .getMethod("line")
                    .invoke(null);
        }
    }

    private static Line open(Path file) {
        LineFile opened = LineFile.read(file);
        assertThat(opened.hasErrors()).as("%s", opened.diagnostics()).isFalse();
        return opened.line().orElseThrow();
    }

    private static JsonObject released(String plan) throws IOException {
        return JsonParser.parseString(Files.readString(RELEASE.resolve("plans/" + plan + ".json")))
                .getAsJsonObject();
    }

    private static Path lineFile(String name) {
        return RELEASE.resolve("lines/" + name + ".line");
    }

    private static String packageOf(String name) {
        return name.replace("-", "");
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\..*", "");
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
