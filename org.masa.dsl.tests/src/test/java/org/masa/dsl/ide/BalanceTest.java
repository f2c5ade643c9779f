package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.masa.dsl.ide.ScriptedEditor.get;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.dsl.LineFile;
import org.masa.dsl.internal.text.Names;

/** Free tasks and teams, from the solve to the edits that follow from its plan. */
class BalanceTest {
    private static final String ADOPT = "Adopt the plan as today's";

    private final ScriptedEditor editor = ScriptedEditor.shared();

    private Buffer solved(String text) {
        Buffer buffer = editor.open(text);
        assertThat(buffer.solve().get("cycleTime").getAsInt()).isEqualTo(10);
        return buffer;
    }

    private void drag(Buffer buffer, String task, String workplace) {
        Gson gson = new Gson();
        buffer.apply(gson.fromJson(
                gson.toJson(get(editor.execute("masa.pin", buffer.uri, task, workplace))), WorkspaceEdit.class));
    }

    @Test
    void annotatesFreeTasksTeamsAndRows() {
        Buffer buffer = solved(Lines.FREE.replace("-> motor", "-> |motor"));
        assertThat(buffer.hints())
                .extracting(hint ->
                        hint.getPosition().getLine() + " " + hint.getLabel().getLeft())
                .containsExactly(
                        "7 Fitter-3 · 6–10 s",
                        "10 Station-1 · Fitter-1 · 0–10 s",
                        "11 moves to Station-2 · Fitter-2 + Hoist-1 · 0–9 s",
                        "12 Test · Fitter-3 · 0–6 s");
        assertThat(buffer.lensTitles())
                .endsWith(
                        "2 of 2 used · makespan 9–10 s · bottleneck Station-1 · 2 Fitter, 1 Hoist",
                        "makespan 10 s · bottleneck · 1 Fitter");
        assertThat(buffer.hover()).contains("on `Station-2`, `Fitter-2 + Hoist-1` from 0 s to 9 s");
        assertThat(solved(Lines.FREE.replace("on Station", "on |Station")).hover())
                .contains("- `Station-2`: 1 task, `1 Fitter, 1 Hoist`, makespan 9 s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            frame # Station-1 # Fitter 10 now          # Fitter 10 on Station 1 now
            motor # Station-2 # on Station, Test now   # on Station 2 now
            seat  # Test      # seat takes Fitter 6    # seat takes Fitter 6 on Test
            """)
    void pinsATaskWhereThePlanPutIt(String task, String workplace, String before, String after) {
        Buffer buffer = solved(Lines.FREE);
        String title = "Pin '" + task + "' to '" + workplace + "'";
        buffer.apply(buffer.refactorings("task " + task).get(title));
        assertThat(buffer.text()).isEqualTo(Lines.FREE.replace(before, after));
        assertThat(buffer.diagnostics()).isEmpty();
        buffer.solve();
        assertThat(buffer.refactorings("task " + task)).containsOnlyKeys(ADOPT);
    }

    @Test
    void adoptsThePlanAsTodays() {
        Buffer buffer = solved(Lines.FREE);
        buffer.apply(buffer.refactorings("line Free").get(ADOPT));
        assertThat(buffer.text())
                .isEqualTo(Lines.FREE.replace("1 // heavy", "2 // heavy").replace("Fitter 6", "Fitter 6 now Test"));
        assertThat(buffer.solve().get("moves").getAsInt()).isZero();
        assertThat(buffer.refactorings("line Free")).isEmpty();
    }

    @Test
    void offersNothingFromAStalePlan() {
        Buffer buffer = solved(Lines.FREE);
        buffer.replace("Fitter 6", "Fitter 60");
        assertThat(buffer.refactorings("task seat")).isEmpty();
        buffer.replace("Fitter 60", "Fitter 6");
        assertThat(buffer.refactorings("task seat")).containsOnlyKeys("Pin 'seat' to 'Test'", ADOPT);
    }

    @Test
    void blamesTheStatementsOfARowOnce() {
        Buffer buffer = editor.open("""
                agent A count 9
                workplace S count 3 { crew 0..2 clearance 5 }
                task a at 0 takes A 4 task b at 1 takes A 4
                require end(a) <= 4 require end(b) <= 4
                together a, b
                """);
        JsonObject answer = buffer.solve();
        assertThat(answer.get("status").getAsString()).isEqualTo("infeasible");
        assertThat(answer.toString()).containsOnlyOnce("clearance 5");
        buffer.replace("crew 0..2 clearance 5", "crew 0..1");
        assertThat(buffer.solve().toString()).containsOnlyOnce("crew 0..1");
    }

    @Test
    void pinsATaskAnywhereAndMarksAPinThatLeavesNoPlan() {
        Buffer buffer = editor.open(Lines.FREE.replace("Station, Test", "Station, /* or */ Test"));
        drag(buffer, "motor", "Station-1");
        assertThat(buffer.text()).contains("9 on Station 1 /* or */  now Station 1 // heavy");
        assertThat(buffer.solve().get("cycleTime").getAsInt()).isEqualTo(19);
        drag(buffer, "frame", "Station-2");
        assertThat(buffer.solve().get("status").getAsString()).isEqualTo("infeasible");
        assertThat(buffer.diagnostics(found -> found.stream()
                        .anyMatch(problem -> buffer.textOf(problem.getRange()).equals("on Station 2"))))
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"now", "m", "a \"b\" \\", "S-1", "`[x](y)` // 🚲"})
    void pinsAdoptsAndFreesUnderAnyName(String name) {
        Buffer buffer = editor.open("""
                agent A count 3
                workplace "W"{task"e"takes A 1}
                workplace NAME count 2
                task NAME takes A 10 now"W"task b takes A 10 on"W",NAME""".replace("NAME", Names.quote(name)));
        drag(buffer, name, name + "-2");
        drag(buffer, "b", name + "-1");
        String pinned = buffer.text();
        drag(buffer, "b", name + "-1");
        assertThat(buffer.text()).isEqualTo(pinned);

        assertThat(buffer.solve().get("cycleTime").getAsInt()).isEqualTo(10);
        buffer.apply(buffer.refactorings("task b").get(ADOPT));
        buffer.apply(buffer.refactorings("workplace").get("Free the tasks of 'W'"));
        assertThat(buffer.diagnostics()).as(buffer.text()).isEmpty();
        assertThat(LineFile.parse("new", buffer.text()).line().orElseThrow().freeTasks())
                .extracting(task -> task.name() + " " + task.now().orElseThrow())
                .containsExactly("e W", name + " " + name + "-2", "b " + name + "-1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ride # Station-1 # is fixed to its workplace
            gone # Station-1 # no task 'gone'
            seat # Station-3 # no workplace 'Station-3'
            seat # Station   # no workplace 'Station'
            """)
    void refusesAPinThatTheTextCannotHold(String task, String workplace, String reason) {
        assertThatThrownBy(() -> drag(editor.open(Lines.FREE), task, workplace)).hasMessageContaining(reason);
    }

    @Test
    void limitsMovesUntilTheLimitIsLifted() throws IOException {
        try (ScriptedEditor own =
                ScriptedEditor.inProcess("{\"capabilities\": {}, \"initializationOptions\": {\"moves\": 0}}")) {
            Buffer buffer = own.open(Lines.FREE);
            assertThat(buffer.solve().get("cycleTime").getAsInt()).isEqualTo(19);
            assertThat(Buffer.json(own.execute("masa.solve", buffer.uri, Map.of("moves", 1)))
                            .get("cycleTime")
                            .getAsInt())
                    .isEqualTo(10);
            assertThatThrownBy(() -> get(own.execute("masa.solve", buffer.uri, Map.of("moves", -2))))
                    .hasMessageContaining("-1 for no limit");
            own.configure(Map.of("moves", -1));
            assertThat(buffer.solve().get("cycleTime").getAsInt()).isEqualTo(10);
        }
    }

    @Test
    void namesTheLimitOnMovesInAConflict() {
        Buffer buffer = editor.open(Lines.FREE);
        drag(buffer, "motor", "Station-2");
        get(editor.execute("masa.solve", buffer.uri, Map.of("moves", 0)));
        assertThat(buffer.diagnostics(found -> !found.isEmpty()))
                .extracting(problem -> problem.getMessage().getLeft())
                .anyMatch(message ->
                        message.contains("the limit of the setting 'moves' cannot hold together with 1 other"));
    }

    @Test
    void marksTheLimitOfARowOnceInAConflict() {
        Buffer buffer = editor.open("agent A count 9 workplace S count 3 { crew 0..1 } task lift takes 2 A 5");
        buffer.solve();
        assertThat(buffer.diagnostics(found -> found.size() > 1))
                .filteredOn(problem -> problem.getCode().getLeft().equals("conflict"))
                .extracting(problem -> buffer.textOf(problem.getRange()))
                .containsExactly("crew 0..1");
    }

    @Test
    void staffsAndAsksWhatIfThroughTheWorker() {
        Buffer buffer = editor.open(Lines.FREE);
        assertThat(Buffer.json(editor.execute("masa.staff", buffer.uri, Map.of("takt", "19", "timeLimit", 50)))
                        .get("status")
                        .getAsString())
                .isEqualTo("optimal");
        assertThat(buffer.hints()).hasSize(4);
        get(editor.execute("masa.whatIf", buffer.uri));
        assertThat((String) get(editor.execute("masa.render", buffer.uri, "text")))
                .contains("one more workplace", "at most 1");
    }

    @Test
    void saysInWordsThatAMethodTakesNoFreeTasks() {
        Buffer buffer = editor.open(Lines.FREE);
        assertThatThrownBy(() -> get(editor.execute("masa.solve", buffer.uri, Map.of("method", "hc-r"))))
                .hasMessageContaining("tasks outside the workplaces")
                .hasMessageNotContaining("fault in Masa");
    }

    @Test
    void drawsAnUnsolvedLineEvenWithACircleOfOrders() {
        Buffer buffer = editor.open(Lines.FREE + "order seat -> frame");
        assertThat(buffer.diagnostics()).anyMatch(problem -> problem.getSeverity() == DiagnosticSeverity.Error);
        assertThat((String) get(editor.execute("masa.diagram", buffer.uri))).contains("<svg", "frame", "ride");
        buffer.replace("seat -> frame", "seat ->");
        assertThatThrownBy(() -> get(editor.execute("masa.diagram", buffer.uri)))
                .hasMessageContaining("Line 16");
    }
}
