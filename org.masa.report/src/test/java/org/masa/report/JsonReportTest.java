package org.masa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.report.Samples.LINE;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masa.solver.Masa;
import org.masa.solver.Mix;
import org.masa.solver.Options;

class JsonReportTest {
    private static final Path DOCS = Path.of("..", "docs");

    private static JsonObject json(Report report) {
        return JsonParser.parseString(report.json()).getAsJsonObject();
    }

    private static Schema schema(String text) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(text, InputFormat.JSON);
    }

    private static String schemaText() throws IOException {
        return Files.readString(DOCS.resolve("plan.schema.json"));
    }

    @Test
    void theManualsExampleIsRealOutput() throws IOException {
        assertThat(Files.readString(DOCS.resolve("plan-format.md")))
                .contains(Report.of(LINE, Samples.OPTIMAL).json());
    }

    @Test
    void theSchemaDescribesEveryFieldOfEveryAnswer() throws IOException {
        // The published schema leaves room for later fields. Closed, it shows that none of today's is left out.
        Schema closed = schema(schemaText()
                .replace("\"type\": \"object\",", "\"type\": \"object\", \"unevaluatedProperties\": false,"));
        Options options = Options.defaults();
        Stream<Report> solved = Stream.of(
                Report.of(LINE, Masa.solve(LINE, options)),
                Report.of(LINE, Masa.solve(LINE.withCount("Robot", 0), options)),
                Report.of(LINE, Masa.staff(LINE, 25 * Samples.MINUTE, options)),
                Report.of(LINE, Masa.staff(LINE, Samples.MINUTE, options)),
                Report.of(LINE, Masa.whatIf(LINE, options)),
                Mixed.SOLVED,
                Mixed.solved(Mixed.LINE.withMix(Mix.WORST)),
                Report.of(Mixed.LINE, Masa.staff(Mixed.LINE, 50_000, options)),
                Report.of(Mixed.LINE, Masa.whatIf(Mixed.LINE, options)));
        assertThat(Stream.of(solved, Samples.everyKindOfAnswer(), MovedTeam.everyKindOfAnswer())
                        .flatMap(reports -> reports))
                .allSatisfy(report -> assertThat(closed.validate(report.json(), InputFormat.JSON))
                        .isEmpty());
    }

    @Test
    void theSchemaRejectsWhatIsNoAnswer() throws IOException {
        String good = Report.of(LINE, Samples.OPTIMAL).json();
        Schema schema = schema(schemaText());
        assertThat(List.of(
                        good.replace("optimal", "infeasible"),
                        good.replace("\"cycleTime\"", "\"cycle\""),
                        good.replace("\"start\": 0", "\"start\": \"0\""),
                        Mixed.SOLVED.json().replace("\"format\": 2", "\"format\": 1"),
                        Mixed.SOLVED.json().replace("\"mix\": \"average\",", "")))
                .allSatisfy(bad ->
                        assertThat(schema.validate(bad, InputFormat.JSON)).isNotEmpty());
    }

    @Test
    void timesAreExactPlainSeconds() {
        assertThat(Samples.named("a", 1).json()).contains("\"cycleTime\": 0.001,");
        assertThat(Samples.named("a", 3_600_000_000L).json()).contains("\"cycleTime\": 3600000,");
    }

    @Test
    void aConflictTakesThePlaceOfThePlan() {
        JsonObject json = json(Report.of(LINE, Samples.infeasible(false)));
        assertThat(json.keySet()).doesNotContain("cycleTime", "workplaces", "lowerBound");
        assertThat(json.getAsJsonArray("conflict").get(0).toString())
                .isEqualTo("{\"line\":3,\"text\":\"agent Robot count 0\"}");
        assertThat(json.get("conflictMinimal").getAsBoolean()).isFalse();
    }

    @Test
    void aTeamMakesFormat2AndAMoveNamesItsSource() {
        assertThat(MovedTeam.SOLVED.json())
                .contains("\"format\": 2,", "\"moves\": 1,", "\"spare\": {\"Fitter\": 1, \"Hoist\": 0}")
                .containsOnlyOnce("movedFrom")
                .containsOnlyOnce("\"team\"")
                .contains("""
                        {"name": "lift", "type": "Fitter", "agent": "Fitter-1", \
                        "team": [{"type": "Fitter", "agent": "Fitter-1"}, {"type": "Hoist", "agent": "Hoist-1"}], \
                        "start": 0, "end": 5, "slack": 0, "movedFrom": "S-3"}""");
    }

    @Test
    void needsRowsAndMovesHaveListsOfTheirOwn() {
        assertThat(MovedTeam.UNSTAFFED.json())
                .contains(
                        "\"format\": 1,",
                        "{\"type\": \"Fitter\", \"count\": 4, \"proven\": true}",
                        "{\"row\": \"S\", \"count\": 5, \"proven\": false}")
                .doesNotContain("moves");
        JsonObject whatIf = json(MovedTeam.WHAT_IF);
        assertThat(whatIf.getAsJsonArray("variants")).hasSize(1);
        assertThat(whatIf.get("rowVariants").toString()).startsWith("[{\"row\":\"S\",\"change\":-1,\"count\":2,");
        assertThat(whatIf.get("moveVariants").toString())
                .isEqualTo("[{\"maxMoves\":0,\"status\":\"infeasible\",\"proven\":true}]");
    }

    @Test
    void aStaffingHasACostBoundInPlaceOfTheLowerBound() {
        assertThat(Report.of(LINE, Samples.STAFFED).json())
                .contains("\"cost\": 92,", "\"costBound\": 80.5,")
                .doesNotContain("lowerBound");
    }
}
