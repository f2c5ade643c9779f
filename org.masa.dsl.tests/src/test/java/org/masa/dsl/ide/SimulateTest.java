package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.masa.dsl.ide.Buffer.json;
import static org.masa.dsl.ide.ScriptedEditor.get;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.dsl.ide.internal.client.MasaClient.ResultParams;

/** Products and simulations through the server. */
class SimulateTest {
    /** City takes 20 s and Cargo 28 + 12 s: 25 s in the mean, and three cycles in four meet the takt. */
    private static final String BIKES = """
            takt 30
            agent Fitter count 1
            product City share 3
            product Cargo
            workplace Station { task seat takes Fitter 20 takes Fitter 28 for Cargo }
            task box takes Fitter 12 for Cargo
            """;

    private final ScriptedEditor editor = ScriptedEditor.shared();

    private JsonObject simulate(Buffer buffer, Map<String, Object> options) {
        return json(editor.execute("masa.simulate", buffer.uri, options));
    }

    private List<String> finished() {
        return editor.heard(ResultParams.class).stream()
                .filter(ResultParams::done)
                .map(ResultParams::command)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"average, 25", "worst, 40"})
    void carriesProductsAndTheMixToTheWorker(String mix, double cycleTime) {
        JsonObject plan = json(editor.execute("masa.solve", editor.open(BIKES).uri, Map.of("mix", mix)));
        assertThat(plan.get("cycleTime").getAsDouble()).isEqualTo(cycleTime);
        assertThat(plan.getAsJsonArray("products").asList())
                .extracting(product -> product.getAsJsonObject()
                        .getAsJsonArray("workplaces")
                        .get(0)
                        .getAsJsonObject()
                        .get("makespan")
                        .getAsDouble())
                .containsExactly(20.0, 40.0);
    }

    @Test
    void solvesOnlyWhileTheTextHasNoPlanForTheMix() {
        Buffer buffer = editor.open(BIKES);
        Command lens = buffer.lenses().get(1).getCommand();
        JsonObject first =
                json(editor.execute(lens.getCommand(), lens.getArguments().toArray()));
        assertThat(first.get("cycles").getAsLong()).isEqualTo(10_000);
        assertThat(first.get("meetsTakt").getAsDouble()).isCloseTo(0.75, within(0.02));
        assertThat(buffer.hints()).hasSize(2);
        assertThat(simulate(buffer, Map.of())).isEqualTo(first);
        assertThat(simulate(buffer, Map.of("seed", 1)).get("meetsTakt")).isNotEqualTo(first.get("meetsTakt"));
        assertThat(finished()).containsExactly("masa.solve", "masa.simulate", "masa.simulate", "masa.simulate");

        simulate(buffer, Map.of("mix", "worst"));
        buffer.replace("Fitter 12", "Fitter 2");
        assertThat(simulate(buffer, Map.of("mix", "worst")).get("meetsTakt").getAsDouble())
                .isOne();
        assertThat(finished()).endsWith("masa.solve", "masa.simulate", "masa.solve", "masa.simulate");
    }

    @Test
    void plansForFixedDurationsButSimulatesTheRanges() {
        Buffer buffer = editor.open("agent A count 1 workplace W { task t takes A 10..40 expected 16 }");
        buffer.solve();
        JsonObject simulation = simulate(buffer, Map.of("durations", "expected"));
        assertThat(simulation.get("meanCycleTime").getAsDouble()).isCloseTo((10 + 16 + 40) / 3.0, within(0.3));
        assertThat(buffer.lensTitles()).contains("Cycle time 16 s, optimal");
    }

    @Test
    void takesTheTaktThatIsGivenOrWasStaffedFor() {
        Buffer buffer = editor.open(BIKES);
        get(editor.execute("masa.staff", buffer.uri, Map.of("takt", 45)));
        assertThat(simulate(buffer, Map.of()).get("takt").getAsDouble()).isEqualTo(45);
        assertThat(simulate(buffer, Map.of("takt", "19 s")).get("meetsTakt").getAsDouble())
                .isZero();
        assertThat(finished()).doesNotContain("masa.solve");
    }

    @Test
    void rendersTheSimulationBesideThePlan() {
        Buffer buffer = editor.open(BIKES);
        assertThatThrownBy(() -> get(editor.execute("masa.renderSimulation", buffer.uri, "html")))
                .hasMessageContaining("no simulation yet");
        JsonObject simulation = simulate(buffer, Map.of("cycles", 50));
        assertThat(simulation.get("cycles").getAsLong()).isEqualTo(50);
        assertThat(JsonParser.parseString((String) get(editor.execute("masa.renderSimulation", buffer.uri, "json"))))
                .isEqualTo(simulation);
        assertThat((String) get(editor.execute("masa.renderSimulation", buffer.uri, "html")))
                .contains("<html", "meet the takt");
        assertThat((String) get(editor.execute("masa.render", buffer.uri, "json")))
                .contains("\"optimal\"");
    }

    @Test
    void showsProgressAndStopsWithTheCyclesSoFar() {
        Buffer buffer = editor.open(BIKES);
        CompletableFuture<Object> reply =
                editor.execute("masa.simulate", buffer.uri, Map.of("cycles", 1_000_000_000_000L));
        editor.await(
                ProgressParams.class,
                params -> params.getValue().getLeft() instanceof WorkDoneProgressReport report
                        && report.getMessage().endsWith(" of 1,000,000,000,000 cycles"));
        assertThat(buffer.lensTitles()).contains("Stop");
        get(editor.execute("masa.stop", buffer.uri));
        assertThat(json(reply).get("cycles").getAsLong()).isBetween(1L, 999_999_999_999L);
        assertThat(buffer.lensTitles()).doesNotContain("Stop");
    }

    @Test
    void aStopWhileItSolvesKeepsThePlanAndSimulatesNothing() {
        Buffer buffer = editor.open(Lines.hard());
        CompletableFuture<Object> reply =
                editor.execute("masa.simulate", buffer.uri, Map.of("timeLimit", 600, "threads", 1));
        editor.await(ResultParams.class, result -> result.cycleTime() != null);
        get(editor.execute("masa.stop", buffer.uri));
        ProtocolTest.assertRefused(reply, ResponseErrorCode.RequestCancelled);
        simulate(buffer, Map.of("cycles", 1));
        assertThat(finished()).containsExactly("masa.solve", "masa.simulate");
    }

    @Test
    void refusesWithAReason() {
        Buffer buffer = editor.open(BIKES + "require end(seat) <= 1");
        assertThatThrownBy(() -> simulate(buffer, Map.of()))
                .hasMessageStartingWith("There is nothing to simulate. Infeasible");
        assertThatThrownBy(() -> simulate(buffer, Map.of("cycles", 0)))
                .hasMessageStartingWith("The setting 'cycles' is 0");
        assertThatThrownBy(() -> simulate(buffer, Map.of("mix", "best"))).hasMessageEndingWith("use average or worst.");
        assertThatThrownBy(() -> simulate(buffer, Map.of("takt", "soon")))
                .hasMessageStartingWith("The takt cannot be used");
    }

    @ParameterizedTest
    @CsvSource({
        "product P, true",
        "workplace W { task t takes A 1..2 }, true",
        "task t takes A 1 expected 1 takes A 1..2 for P, true",
        "task t takes A 1 on S 1..2, false",
        "workplace W { crew 1..2 order a -> b wait 1..2 }, false"
    })
    void offersItsLensWhereSomethingVaries(String text, boolean isOffered) {
        assertThat(editor.open(text).lensTitles().contains("Simulate")).isEqualTo(isOffered);
    }
}
