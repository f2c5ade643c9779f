package org.masa.report;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.masa.solver.Durations;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Masa;
import org.masa.solver.Mix;
import org.masa.solver.Options;
import org.masa.solver.WorkplaceBuilder;

/** Products and expected times, in text and JSON. */
class ProductTextTest {
    private static final Options OPTIONS = Options.defaults();

    private static JsonObject json(Report report) {
        return JsonParser.parseString(report.json()).getAsJsonObject();
    }

    @Test
    void namesWhoOverrunsWhereAndWhatBreaks() {
        assertThat(Mixed.SOLVED.text())
                .startsWith("Mixed: Cycle time 23 s, optimal for the average mix\n")
                .contains(
                        "(met with 27 s to spare for the average mix)",
                        " Cargo (6 s over the takt, in Pack)",
                        " Cargo (a timing rule cannot be kept)",
                        " average (each task's mean time over 75% City and 25% Cargo)",
                        """

                        Cargo overruns the takt by 6 s in Pack.
                        Cargo breaks 'Bond: order glue -> clamp wait 1..5' by 3 s in Bond.
                        Tandem has a share of 0; it would overrun the takt by 20 s in Pack.

                        Makespan by product (in s, + = over the takt of 50 s)
                                 City    Cargo      Tandem
                          Share   75%      25%          0%
                          Bond     18       22          18
                          Pack     12       56  +6      70  +20
                        """);
    }

    @Test
    void withoutATaktTheCycleTimeIsTheTarget() {
        assertThat(Mixed.solved(Mixed.WITHOUT_TAKT).text()).contains("Cargo overruns the cycle time by 33 s in Pack.");
    }

    @Test
    void aProductThatIsNotBuiltIsNoAlarm() {
        assertThat(Mixed.solved(Mixed.LINE.withShares(Map.of("Cargo", BigDecimal.ZERO)))
                        .text())
                .contains("none (every product with a share meets the takt)", "Cargo has a share of 0; it would break")
                .doesNotContain("Broken rules", "overruns");
    }

    @Test
    void aTaktThatIsMetWithinRangesSaysAtWhichEnd() {
        LineBuilder line = new LineBuilder("L").takt(Duration.ofSeconds(10)).product("P", 1);
        line.agent("F", 1);
        line.workplace("W").task("a").takes("F", Duration.ofSeconds(9), Duration.ofSeconds(14));

        assertThat(Mixed.solved(line.build()).text()).contains("every product meets the takt at its shortest times");
    }

    @Test
    void everyOptimalNamesItsMix() {
        Line worst = Mixed.LINE.withShares(Map.of("Cargo", BigDecimal.ZERO)).withMix(Mix.WORST);
        for (Report report : List.of(
                Mixed.solved(worst),
                Report.of(worst, Masa.staff(worst, 50_000, OPTIONS)),
                Report.of(worst, Masa.whatIf(worst, OPTIONS)))) {
            assertThat(report.summary()).endsWith("optimal for the worst mix");
            String page = report.html().replaceAll("(?s)<style>.*</style>|<[^>]*>", "");
            assertThat(List.of(report.text(), page))
                    .allSatisfy(text -> assertThat(text)
                            .contains("optimal for the worst mix: no")
                            .doesNotContainPattern("optimal(?! for the worst mix)"));
            assertThat(json(report).get("mix").getAsString()).isEqualTo("worst");
        }
    }

    @Test
    void aProofOfNoPlanNamesItsMixToo() {
        Report report = Mixed.solved(Mixed.LINE.withMix(Mix.WORST));
        assertThat(report.summary()).isEqualTo("Infeasible: no plan exists for the worst mix");
        assertThat(json(report).getAsJsonArray("products").get(0).toString())
                .isEqualTo("{\"name\":\"City\",\"share\":3,\"workplaces\":[]}");
    }

    @Test
    void jsonGivesEachProductsMakespansAndBreaches() {
        assertThat(json(Mixed.SOLVED).get("products")).isEqualTo(JsonParser.parseString("""
                [{"name": "City", "share": 3,
                  "workplaces": [{"name": "Bond", "makespan": 18}, {"name": "Pack", "makespan": 12}]},
                 {"name": "Cargo", "share": 1,
                  "workplaces": [{"name": "Bond", "makespan": 22}, {"name": "Pack", "makespan": 56}],
                  "breaches": [{"workplace": "Bond", "line": 0, "text": "Bond: order glue -> clamp wait 1..5", "excess": 3}]},
                 {"name": "Tandem", "share": 0,
                  "workplaces": [{"name": "Bond", "makespan": 18}, {"name": "Pack", "makespan": 70}]}]
                """));
    }

    @Test
    void aPlanThatFitsAnotherMixThanItsOwnIsWarnedOf() throws PlanFileException {
        String json = Mixed.SOLVED.json();
        assertThat(PlanFile.parse(json).warnings(Mixed.LINE)).isEmpty();
        assertThat(PlanFile.parse(json.replace("average", "worst").replace("\"share\": 3", "\"share\": 2"))
                        .warnings(Mixed.LINE))
                .containsExactly(
                        "The plan's \"mix\" is \"worst\", but it is judged for the average mix.",
                        "The plan was made for another share of 'City'.");
    }

    @Test
    void callsNoSingleTaskAChain() {
        LineBuilder line = new LineBuilder("L");
        line.agent("Fitter", 1);
        line.workplace("Test").task("ride").takes("Fitter", ofSeconds(40));
        assertThat(Mixed.solved(line.build()).text())
                .contains(
                        ": The task ride in Test\n  In no plan can ride end before 40 s. More agents would not help.");
    }

    @Test
    void pointsOutOnlyTimesBelowThoseExpectedOfTheChosenTeam() {
        LineBuilder builder = new LineBuilder("L");
        builder.agent("Fitter", 1);
        builder.agent("Robot", 0);
        WorkplaceBuilder work = builder.workplace("W");
        work.task("hurried").takes("Fitter", ofSeconds(9), ofSeconds(14), ofSeconds(11));
        work.task("ranged").takes("Fitter", ofSeconds(9), ofSeconds(14));
        work.task("steady")
                .takes("Robot", ofSeconds(1), ofSeconds(9), ofSeconds(8))
                .takes("Fitter", ofSeconds(2));
        Line line = builder.build();

        Report report = Mixed.solved(line);
        assertThat(report.text())
                .contains(
                        "\n1 task is planned below its expected time; try '--durations expected' or 'masa simulate'.\n");
        assertThat(report.html()).contains("1 task is planned below its expected time");
        assertThat(List.of(
                        Report.of(line, Masa.staff(line, 20_000, OPTIONS)),
                        Report.of(line, Masa.whatIf(line, OPTIONS))))
                .allSatisfy(other -> assertThat(other.text()).contains("1 task is planned below its expected time"));
        assertThat(List.of(
                        Report.of(line, Masa.staff(line, 60_000, OPTIONS)),
                        Report.of(line, Masa.whatIf(line, OPTIONS))))
                .allSatisfy(other -> assertThat(other.text()).contains("1 task is planned below"));
        Report expected = Mixed.solved(line.withDurations(Durations.EXPECTED));
        assertThat(expected.text() + expected.html()).doesNotContain("planned below");
    }

    @Test
    void suggestsTheWorstMixOnlyWhereATaktIsMetOnAverageAlone() {
        assertThat(List.of(Mixed.SOLVED.text(), Mixed.SOLVED.html()))
                .allSatisfy(report -> assertThat(report).contains("met only on average", "--mix worst"));
        assertThat(List.of(Mixed.WITHOUT_TAKT, Mixed.LINE.withTakt(56_000), Mixed.LINE.withTakt(20_000)))
                .allSatisfy(line -> assertThat(Mixed.solved(line).text()).doesNotContain("--mix"));
    }

    @Test
    void aWorkListSaysWhichProductsNeedATask() {
        assertThat(Mixed.SOLVED.html().lines().filter(row -> row.contains("only for Cargo and Tandem")))
                .hasSize(2)
                .allMatch(row -> row.contains("data-row=\"box\""));
    }
}
