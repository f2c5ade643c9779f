package org.masa.report;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.masa.report.internal.simulation.Estimates;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Replays;
import org.masa.solver.SimulationOptions;
import org.masa.solver.WorkplacePlan;

class SimulationReportTest {
    private static final SimulationOptions MANY = SimulationOptions.defaults().withCycles(200_000);

    /** One task of 10 s at least, whose triangle up to 20 s leaves (20 - t)^2 / 80 of the cycles above t. */
    static SimulationReport report(String name, long longest, Consumer<LineBuilder> more) {
        LineBuilder builder = new LineBuilder(name);
        builder.agent("F", 1);
        builder.workplace(name)
                .task(name)
                .takes("F", ofSeconds(10), ofSeconds(longest), ofSeconds(Math.min(12, longest)));
        more.accept(builder);
        Line line = builder.build();
        PlannedTask task = new PlannedTask(name, "F", "F-1", 0, 10_000, 0);
        Plan plan = new Plan(List.of(new WorkplacePlan(name, Map.of("F", 1), List.of(task))));
        return SimulationReport.of(line, Replays.simulate(line, plan, MANY));
    }

    private static SimulationReport withTakt(long longest, long takt) {
        return report("Fit", longest, line -> line.takt(ofSeconds(takt)));
    }

    private static JsonObject json(SimulationReport report) {
        return JsonParser.parseString(report.render(Format.JSON)).getAsJsonObject();
    }

    @Test
    void jsonGivesSharesAndSeconds() {
        JsonObject json = json(withTakt(20, 16));

        assertThat(json.get("cycles").getAsLong()).isEqualTo(200_000);
        assertThat(json.get("takt").getAsString()).isEqualTo("16");
        assertThat(json.get("meetsTakt").getAsDouble()).isCloseTo(0.8, within(0.004));
        assertThat(json.get("meanCycleTime").getAsDouble()).isCloseTo(14, within(0.02));
        assertThat(json.get("productsPerHour").getAsDouble()).isCloseTo(3600 / (16 + 64 / 240.0), within(0.2));
        assertThat(json.get("productsPerHourUnpaced").getAsDouble()).isCloseTo(3600 / 14.0, within(0.5));
        JsonObject workplace = json.getAsJsonArray("workplaces").get(0).getAsJsonObject();
        assertThat(workplace.get("name").getAsString()).isEqualTo("Fit");
        assertThat(workplace.get("mean").getAsDouble()).isCloseTo(14, within(0.02));
        assertThat(workplace.get("p95").getAsDouble()).isCloseTo(18, within(0.04));
        assertThat(workplace.get("overrun").getAsDouble()).isCloseTo(0.2, within(0.004));
        assertThat(workplace.getAsJsonArray("percentiles")).hasSize(21);
    }

    @Test
    void textAndCsvGiveTheSameFigures() {
        SimulationReport report = withTakt(20, 16);

        assertThat(report.render(Format.TEXT))
                .containsPattern("Meets the takt +(79\\.9|80\\.[01])% \\(79\\.\\d–80\\.\\d% with 95% confidence")
                .contains("221 (paced by the takt; 257 if unpaced)")
                .containsPattern("Takt for 99% +19\\.[12] s");
        List<String> rows = report.render(Format.CSV).lines().toList();
        assertThat(rows).hasSize(4);
        int overrun = List.of(rows.get(0).split(",", -1)).indexOf("overrun");
        assertThat(Double.parseDouble(rows.get(2).split(",", -1)[overrun])).isCloseTo(0.2, within(0.004));
    }

    /** Cargo, a quarter of the mix, takes 56 s in Pack; else Bond is the slower. */
    @Test
    void namesWhoMissesTheTaktThoughAnotherIsMoreOftenTheSlowest() throws PlanFileException {
        Plan plan = PlanFile.parse(Mixed.SOLVED.json()).plan();

        assertThat(text(Mixed.LINE, plan))
                .containsPattern("Pack overruns the takt most often, in 2[45]\\.\\d% of cycles")
                .contains("Bond holds up the line most often");
        assertThat(text(Mixed.LINE.withTakt(56_000), plan)).doesNotContain("overruns the takt");
    }

    private static String text(Line line, Plan plan) {
        return SimulationReport.of(line, Replays.simulate(line, plan, MANY)).render(Format.TEXT);
    }

    @Test
    void withoutATaktNothingIsSaidToMeetOne() {
        SimulationReport report = report("Fit", 20, line -> {});

        assertThat(report.summary()).startsWith("Mean cycle time 14.0 s, 95% of cycles within 18.");
        assertThat(report.render(Format.TEXT)).contains("The line has no takt");
        assertThat(report.render(Format.JSON)).doesNotContain("akt", "overrun");
    }

    @Test
    void saysThatNothingVaries() {
        SimulationReport report = withTakt(10, 9);

        assertThat(report.summary()).isEqualTo("Cycle time 10 s, nothing varies");
        assertThat(report.render(Format.TEXT)).contains("missed in every cycle", "Nothing varies");
        assertThat(json(report).get("meanCycleTime").getAsString()).isEqualTo("10");
    }

    @Test
    void drawsATimeThatNeverVariesOnAScaleAroundIt() {
        assertThat(withTakt(10, 10).render(Format.HTML)).contains(">9.5<", ">10.5<");
    }

    @Test
    void namesStayText() {
        SimulationReport report = report("=<b>\u202E", 20, line -> line.takt(ofSeconds(16)));

        assertThat(report.render(Format.TEXT)).contains("=<b>\\u202E").doesNotContain("\u202E");
        assertThat(report.render(Format.CSV)).contains("'=<b>").doesNotContain(",=", ",\"=");
        assertThat(report.render(Format.HTML)).contains("&lt;b&gt;").doesNotContain("=<b>");
    }

    @Test
    void aBrokenRuleIsAmongTheFirstFigures() {
        Plan plan = Masa.solve(Mixed.LINE, Options.defaults()).plan().orElseThrow();
        SimulationReport report = SimulationReport.of(Mixed.LINE, Replays.simulate(Mixed.LINE, plan, MANY));

        assertThat(report.render(Format.TEXT)).containsPattern("Broken rule +2[45]\\.\\d% \\(of cycles, in Bond\\)");
        assertThat(withTakt(20, 16).render(Format.TEXT)).doesNotContain("Broken rule");
    }

    @Test
    void aShareAndItsRestAddUpToAll() {
        assertThat(List.of(Estimates.percent(0.9415), Estimates.percent(0.0585)))
                .containsExactly("94.2%", "5.8%");
    }
}
