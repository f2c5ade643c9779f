package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.masa.dsl.LineFile;
import org.masa.dsl.RandomSource;
import org.masa.solver.Line;

/** Hovers, hints and refactorings on seeded lines that use every construct, with a plan and without one. */
class RandomLinesTest {
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(?:agent|tool|workplace|task) (\\w+)");

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    private static Buffer open(int seed) {
        String text = new RandomSource(seed).text();
        // A row whose body is empty needs no braces.
        return ScriptedEditor.shared().open(text.replaceAll("(count \\d) \\{\n}", "$1"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void explainsEveryDeclarationBeforeAndAfterASolve(int seed) {
        Buffer buffer = open(seed);
        explainAll(buffer);
        boolean hasPlan = buffer.solve().get("status").getAsString().equals("optimal");
        explainAll(buffer);
        long tasks =
                buffer.text().lines().filter(line -> line.startsWith("task ")).count();
        assertThat(buffer.hints()).as(buffer.text()).hasSize(hasPlan ? (int) tasks : 0);
        assertThat(buffer.lensTitles())
                .as(buffer.text())
                .filteredOn(title -> !title.equals("Simulate"))
                .hasSize(hasPlan ? 4 : 2);
    }

    private static void explainAll(Buffer buffer) {
        DECLARATION
                .matcher(buffer.text())
                .results()
                .forEach(found -> assertThat(buffer.hover(buffer.position(found.start(1))))
                        .as(buffer.text())
                        .contains(found.group(), "```\n\n"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void keepsTheCycleTimeThroughPinningAdoptingAndFreeing(int seed) {
        Buffer buffer = open(seed);
        JsonElement cycleTime = buffer.solve().get("cycleTime");
        boolean hasPlan = !buffer.hints().isEmpty();
        refactor(buffer, "task f1", "Pin");
        assertThat(cycleTime(buffer, -1)).as(buffer.text()).isEqualTo(cycleTime);
        refactor(buffer, "task f1", "Adopt");
        refactor(buffer, "workplace W", "Free");
        assertThat(cycleTime(buffer, 0)).as(buffer.text()).isEqualTo(cycleTime);

        Line line = LineFile.parse("new", buffer.text()).line().orElseThrow();
        assertThat(line.workplaces()).allMatch(workplace -> workplace.tasks().isEmpty());
        if (hasPlan) {
            assertThat(line.freeTasks())
                    .allMatch(task -> task.now().isPresent())
                    .anyMatch(task -> task.name().equals("f1") && task.on().isPresent());
        }
    }

    /** One that would change nothing is not offered. */
    private static void refactor(Buffer buffer, String at, String title) {
        buffer.refactorings(at).forEach((offered, edit) -> {
            if (offered.startsWith(title)) {
                buffer.apply(edit);
            }
        });
    }

    private static JsonElement cycleTime(Buffer buffer, int moves) {
        return Buffer.json(ScriptedEditor.shared().execute("masa.solve", buffer.uri, Map.of("moves", moves)))
                .get("cycleTime");
    }
}
