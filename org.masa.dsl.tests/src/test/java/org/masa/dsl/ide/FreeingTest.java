package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.dsl.LineFile;
import org.masa.dsl.internal.formatting.LineFormatter;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Workplace;

/** The code action that frees a workplace's tasks. */
class FreeingTest {
    private static Buffer free(String text, String... workplaces) {
        Buffer buffer = ScriptedEditor.shared().open(text);
        for (String workplace : workplaces) {
            buffer.apply(buffer.refactorings("workplace " + Names.quote(workplace))
                    .get("Free the tasks of '" + workplace + "'"));
            assertThat(buffer.diagnostics()).as(buffer.text()).isEmpty();
        }
        return buffer;
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void movesTasksRulesAndCommentsOutAndLeavesTheRest(String lineBreak) {
        String before = """
                agent A count 3
                workplace In { task load takes A 1 }
                // The middle.
                workplace Mid { // narrow
                  // First things.
                  task load at 0 takes A 1 // by hand
                  crew 1 /* never more */
                  task fit at 1
                    takes A 2

                  task oil at 2 takes A 1 order load -> fit wait 1..2
                  // Keep clear.
                  clearance 1
                  apart fit, oil
                  // More to come.
                } // Mid
                workplace Out { task a takes A 1 task b takes A 1 order a -> b }
                """;
        assertThat(free(before.replace("\n", lineBreak), "Mid").text()).isEqualTo("""
                agent A count 3
                workplace In { task load takes A 1 }
                // The middle.
                workplace Mid { // narrow
                    crew 1 /* never more */
                    // Keep clear.
                    clearance 1
                } // Mid

                // First things.
                task load_Mid at 0 takes A 1 now Mid // by hand
                task fit at 1
                  takes A 2 now Mid

                task oil at 2 takes A 1 now Mid
                order load_Mid -> fit wait 1..2
                apart fit, oil
                // More to come.

                // Keeps the product's flow from one workplace to the next.
                order load -> load_Mid, oil
                order fit, oil -> a
                workplace Out { task a takes A 1 task b takes A 1 order a -> b }
                """.replace("\n", lineBreak));
    }

    @Test
    void renamesOnlyWhatMustBeUnique() {
        String text = free("""
                agent A count 4
                workplace U { task x takes A 1 task y takes A 1 order y -> x }
                workplace "V 1" { task x takes A 1 task "x_V 1" takes A 1 order x -> "x_V 1" }
                workplace W { task x takes A 1 task y takes A 1 order x -> y }
                """, "V 1").text();
        assertThat(text)
                .contains("order y -> x_U }", "order x_U -> \"x_V 1_2\"", "order \"x_V 1\" -> x\n", "order x -> y }");
    }

    @Test
    void keepsAFormattedFileFormatted() {
        String text = free(LineFormatter.format(Lines.SMALL).orElseThrow(), "Cutting", "Packing")
                .text();
        assertThat(LineFormatter.format(text)).contains(text);
        assertThat(text).containsOnlyOnce("order \"cut out\" -> load\n");
    }

    @Test
    void isOfferedOnlyOnTheHeadOfAWorkplaceWithTasksInAWellFormedFile() {
        Buffer buffer = ScriptedEditor.shared().open(Lines.FREE);
        assertThat(buffer.refactorings("Test {")).containsOnlyKeys("Free the tasks of 'Test'");
        assertThat(buffer.refactorings("task ride")).isEmpty();
        assertThat(buffer.refactorings("workplace Station")).isEmpty();
        buffer.replace("-> ride", "-> rid");
        assertThat(buffer.refactorings("Test {")).isEmpty();
    }

    /** Names repeat and are keywords, and orders may form circles of tasks that take no time. */
    private static String randomLine(Random random, int workplaces) {
        StringBuilder text = new StringBuilder("agent A count 9 ");
        for (int workplace = 0; workplace < workplaces; workplace++) {
            List<String> names = new ArrayList<>(List.of("on", "now", "task", "on_W0", "\"a b\"", "m"));
            Collections.shuffle(names, random);
            names = names.subList(0, random.nextInt(1, 5));
            text.append("workplace W" + workplace + "{");
            for (String name : names) {
                text.append("task " + name + " takes A 0" + (random.nextBoolean() ? " " : " // " + workplace + "\n"));
            }
            for (int first = 0; first < names.size(); first++) {
                int second = random.nextInt(names.size());
                text.append(first == second ? "" : "order " + names.get(first) + "->" + names.get(second) + " ");
            }
            text.append('}');
        }
        return text.toString();
    }

    @Test
    void keepsTodaysPlanAndTheFlowInWhateverOrderWorkplacesAreFreed() {
        Random random = new Random(11);
        for (int round = 0; round < 30; round++) {
            String before = randomLine(random, 4);
            List<String> workplaces = new ArrayList<>(List.of("W0", "W1", "W2", "W3"));
            Collections.shuffle(workplaces, random);
            Buffer buffer = free(before, workplaces.toArray(String[]::new));
            Line old = LineFile.parse("old", before).line().orElseThrow();
            Line freed = LineFile.parse("new", buffer.text()).line().orElseThrow();

            Map<String, String> today = new HashMap<>();
            freed.freeTasks().forEach(task -> today.put(task.name(), task.now().orElseThrow()));
            assertThat(freed.withAssignment(today).workplaces().stream().map(FreeingTest::size))
                    .as(buffer.text())
                    .isEqualTo(old.workplaces().stream().map(FreeingTest::size).toList());
            assertThat(freed.rules())
                    .as("one order between two workplaces")
                    .hasSize(old.workplaces().stream()
                                    .mapToInt(each -> each.rules().size())
                                    .sum()
                            + 3);
            assertThat(buffer.text().split("// \\d", -1)).hasSameSizeAs(before.split("// \\d", -1));

            MutableGraph<String> orders =
                    GraphBuilder.directed().allowsSelfLoops(true).build();
            for (Rule rule : freed.rules()) {
                List<List<String>> stages = ((Rule.Order) rule).stages();
                Lists.cartesianProduct(stages).forEach(pair -> orders.putEdge(pair.get(0), pair.get(1)));
            }
            today.forEach((task, home) -> assertThat(Graphs.reachableNodes(orders, task))
                    .as(buffer.text())
                    .allMatch(later -> today.get(later).compareTo(home) >= 0)
                    .containsAll(Maps.filterValues(today, other -> other.compareTo(home) > 0)
                            .keySet()));
        }
    }

    private static String size(Workplace workplace) {
        return workplace.tasks().size() + " tasks, " + workplace.rules().size() + " rules";
    }
}
