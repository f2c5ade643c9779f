package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.masa.dsl.ide.Buffer.json;
import static org.masa.dsl.ide.ScriptedEditor.get;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.dsl.ide.internal.client.MasaClient.ResultParams;
import org.masa.dsl.ide.internal.client.MasaClient.RunningParams;

class SolveTest {
    private final ScriptedEditor editor = ScriptedEditor.shared();

    @Test
    void solvesTheUnsavedTextAndSaysHowTheCycleTimeMoved() {
        Buffer buffer = editor.open("file:///plant/Gr%C3%B6%C3%9Fe.line", Lines.SMALL.replace("line Small", ""));
        JsonObject plan = buffer.solve();
        assertThat(plan.get("line").getAsString()).isEqualTo("Größe");
        assertThat(plan.get("status").getAsString()).isEqualTo("optimal");
        assertThat(plan.get("cycleTime").getAsDouble()).isEqualTo(300);
        buffer.replace("Fitter 4", "Fitter 7.5");
        assertThat(buffer.solve().get("cycleTime").getAsDouble()).isEqualTo(450);
        ResultParams result = editor.await(ResultParams.class, params -> params.done() && params.version() == 2);
        assertThat(result.change()).isEqualTo("2.5 min longer than the last solve");
        assertThat(result.cycleTime()).isEqualByComparingTo("450");
    }

    @Test
    void carriesEveryConstructToTheWorker() {
        // The keep-out parts a from b, `apart` parts c from both, and d starts 1 s after the last of them: 2 + 3 + 4 +
        // 1 + 0.001.
        Buffer buffer = editor.open("""
                clearance 1 cm agent "Робот 😀" count 1 keepout 5 ft agent F count 3
                workplace W { crew 1..3 crew F 0..2
                    task a at (0, 1, -1) takes "Робот 😀" 2 task b at (0, 1) takes F 3..5 expected 4
                    task c at 50 takes F 4 task d at 60 takes F 1 ms
                    apart a, c apart b, c order a, b, c -> d wait 1..99 require start(a) >= 0 require end(d) - end(a) in 0..99 }
                """);
        JsonObject plan = buffer.solve();
        assertThat(plan.get("cycleTime").getAsDouble()).isEqualTo(10.001);
        assertThat(plan.getAsJsonObject("spare").keySet()).contains("Робот 😀");
    }

    @Test
    void annotatesTheTextUntilAnEditMakesThePlanStale() {
        Buffer buffer = editor.open(Lines.SMALL.replace("-> ", "-> |"));
        Command solve = buffer.lenses().get(0).getCommand();
        get(editor.execute(solve.getCommand(), solve.getArguments().toArray()));
        assertThat(buffer.lensTitles())
                .startsWith("Solve")
                .endsWith("makespan 5 min · bottleneck · 1 Robot", "makespan 4 min · 1 Fitter");
        assertThat(buffer.hints())
                .extracting(hint ->
                        hint.getPosition().getLine() + " " + hint.getLabel().getLeft())
                .containsExactly("6 Robot-1 · 0–2 min", "7 Robot-1 · 2–5 min", "12 Fitter-1 · 0–4 min");
        assertThat(buffer.hover()).contains("`Robot-1` from 2 min to 5 min");

        int refreshes = editor.heard(ScriptedEditor.Refresh.class).size();
        buffer.replace("Robot 2", "Robot 20");
        assertThat(buffer.lensTitles()).containsExactly("Solve");
        assertThat(buffer.hints()).isEmpty();
        editor.await(
                ScriptedEditor.Refresh.class,
                any -> editor.heard(ScriptedEditor.Refresh.class).size() >= refreshes + 2);
        assertThat((String) get(editor.execute("masa.render", buffer.uri, "csv")))
                .contains("cut out");

        buffer.replace("Robot 20", "Robot 2");
        assertThat(buffer.hints()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({
        "min, 100 s, 1.667 min, 0–1.667 min",
        "h, 100 s, 0.0278 h, 0–0.0278 h",
        "h, 90 s, 0.025 h, 0–0.025 h",
        "s, 100 s, 100 s, 0–100 s",
        "h, 10 ms, 0.01 s, 0 h–0.01 s"
    })
    void showsOneTimeInOneWay(String unit, String written, String shown, String span) {
        Buffer buffer =
                editor.open("unit " + unit + " agent A count 1 workplace W { task |t takes A " + written + " }");
        buffer.solve();
        assertThat(buffer.lensTitles())
                .endsWith("Cycle time " + shown + ", optimal", "makespan " + shown + " · bottleneck · 1 A");
        assertThat(buffer.hints().get(0).getLabel().getLeft()).isEqualTo("A-1 · " + span);
        assertThat(buffer.hover()).contains("`A` " + shown + ".", " to " + shown + ",");
    }

    @Test
    void marksTheConflictOnItsStatementsUntilTheNextEdit() {
        Buffer buffer = editor.open("""
                agent A count 1 // 😀
                workplace W {
                    task a takes A 5 task b takes A 5 task c takes A 1
                    require end(a) <= 7
                    require end(b) <= 7
                    order a -> c
                }
                """.replace("\n", "\r\n"));
        assertThat(buffer.solve().get("status").getAsString()).isEqualTo("infeasible");
        Predicate<Diagnostic> isConflict =
                diagnostic -> diagnostic.getCode().getLeft().equals("conflict");
        assertThat(buffer.diagnostics(all -> all.stream().anyMatch(isConflict)))
                .filteredOn(isConflict)
                .allMatch(diagnostic -> diagnostic.getRelatedInformation().size() == 2)
                .extracting(diagnostic -> buffer.textOf(diagnostic.getRange()))
                .containsExactly("count 1", "require end(a) <= 7", "require end(b) <= 7");
        buffer.replace("count 1", "count 2");
        assertThat(buffer.diagnostics()).isEmpty();
    }

    @Test
    void staffsAndComparesCounts() {
        Buffer buffer = editor.open(Lines.SMALL);
        assertThatThrownBy(() -> get(editor.execute("masa.staff", buffer.uri)))
                .hasMessageStartingWith("Staffing needs a takt");
        assertThat(json(editor.execute("masa.staff", buffer.uri, Map.of("takt", 5)))
                        .get("cost")
                        .getAsDouble())
                .isEqualTo(6);
        assertThat(json(editor.execute("masa.staff", buffer.uri, Map.of("takt", "299 s")))
                        .get("status")
                        .getAsString())
                .isEqualTo("infeasible");
        JsonObject whatIf = json(editor.execute("masa.whatIf", buffer.uri));
        assertThat(JsonParser.parseString((String) get(editor.execute("masa.render", buffer.uri, "json"))))
                .isEqualTo(whatIf);
        assertThat((String) get(editor.execute("masa.render", buffer.uri, "html")))
                .contains("<html", "Cutting");
    }

    @Test
    void refusesWithAReason() {
        Buffer buffer = editor.open(Lines.SMALL.replace("order load", "order laod"));
        assertThatThrownBy(buffer::solve).hasMessageStartingWith("Fix the error first. Line 9: ");
        assertThatThrownBy(() -> get(editor.execute("masa.solve"))).hasMessageContaining("URI of a document");
        assertThatThrownBy(() -> get(editor.execute("masa.solve", "untitled:none")))
                .hasMessageContaining("is not open");
        assertThatThrownBy(() -> get(editor.execute("masa.solve", buffer.uri, Map.of("timeLimit", 0))))
                .hasMessageStartingWith("The setting 'timeLimit' is 0");
        assertThatThrownBy(() -> get(editor.execute("masa.render", buffer.uri, "html")))
                .hasMessageContaining("no result yet");
        assertThatThrownBy(() -> get(editor.execute("masa.render", buffer.uri, "pdf")))
                .hasMessageContaining("'pdf' is no format");
        assertThatThrownBy(() -> get(editor.execute("masa.guess"))).hasMessageContaining("no command 'masa.guess'");
    }

    @Test
    void followsTheSettingsAndSolvesOnSave() {
        Buffer buffer = editor.open(Lines.SMALL);
        editor.configure(Map.of("method", "direct", "solveOnSave", true, "threads", "many"));
        try {
            assertThat(editor.await(MessageParams.class, any -> true).getMessage())
                    .startsWith("The setting 'threads'");
            buffer.service.didSave(new DidSaveTextDocumentParams(buffer.id));
            editor.await(RunningParams.class, running -> running.uri().equals(buffer.uri) && !running.running());
            assertThat((String) get(editor.execute("masa.render", buffer.uri, "json")))
                    .contains("\"direct\"");
        } finally {
            editor.configure(Map.of("method", "auto", "solveOnSave", false));
        }
    }

    @Test
    void sendsAPlainClientOnlyWhatEveryClientUnderstands() throws IOException {
        try (ScriptedEditor plain = ScriptedEditor.inProcess("{\"capabilities\": {}}")) {
            Buffer buffer = plain.open(Lines.SMALL);
            assertThat(buffer.solve().get("cycleTime").getAsDouble()).isEqualTo(300);
            assertThat(plain.heard(Object.class))
                    .hasOnlyElementsOfTypes(PublishDiagnosticsParams.class, MessageParams.class);
            assertThat(plain.heard(MessageParams.class))
                    .singleElement()
                    .extracting(MessageParams::getMessage)
                    .asString()
                    .contains("5 min");
            assertThat(get(buffer.service.documentSymbol(new DocumentSymbolParams(buffer.id))))
                    .hasSize(7)
                    .allMatch(Either::isLeft);
        }
    }
}
