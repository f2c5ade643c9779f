package org.masa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.masa.report.Samples.LINE;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.masa.solver.PlannedTask;
import org.masa.solver.WorkplacePlan;

class PlanFileTest {
    private static final String GOOD = Report.of(LINE, Samples.OPTIMAL).json();
    private static final String TEAM = MovedTeam.SOLVED.json();

    private static List<String> warnings(String json) throws PlanFileException {
        return PlanFile.parse(json).warnings(LINE);
    }

    private static String startingAt(String start) {
        return GOOD.replace("\"start\": 240", "\"start\": " + start);
    }

    @Test
    void readsBackEveryAnswerThatHasAPlan() throws PlanFileException {
        for (String json : List.of(
                GOOD,
                "\uFEFF" + GOOD,
                startingAt("2.40000e2"),
                Report.of(LINE, Samples.STAFFED).json(),
                Report.of(LINE, Samples.WHAT_IF).json())) {
            assertThat(Samples.withSlack(LINE, PlanFile.parse(json).plan())).isEqualTo(Samples.PLAN);
            assertThat(warnings(json)).isEmpty();
        }
    }

    @Test
    void needsOnlyCrewsAgentsStartsAndEnds() throws PlanFileException {
        PlanFile file = PlanFile.parse("""
                {"workplaces": [{"name": "Lo\u0308ten", "agents": {"A": 1},
                  "tasks": [{"name": "t", "type": "A", "agent": "Kim", "start": 0.001, "end": 2, "note": null}]}]}""");
        assertThat(file.plan().workplaces())
                .containsExactly(new WorkplacePlan(
                        "Löten", Map.of("A", 1), List.of(new PlannedTask("t", "A", "Kim", 1, 2_000, 0))));
        assertThat(file.warnings(LINE)).isEmpty();
    }

    @Test
    void warnsOfWhatAnEditMadeStale() throws PlanFileException {
        assertThat(warnings(GOOD.replace("\"start\": 900, \"end\": 1200", "\"start\": 960, \"end\": 1260")))
                .contains(
                        "Stale: \"cycleTime\" is 1200, but the plan gives 1260.",
                        "Stale: \"status\" is \"optimal\", but \"lowerBound\" is 1200 and the plan's cycle time is 1260.",
                        "Stale: \"makespan\" of workplace 'Paint' is 1200, but the plan gives 1260.",
                        "Stale: \"slack\" of task 'prime' in workplace 'Paint' is 0, but the plan gives 60.");
        assertThat(warnings(GOOD.replace("{\"Fitter\": 1}", "{\"Fitter\": 2}")))
                .containsExactly("Stale: \"spare\" of type 'Fitter' is 1, but the plan gives 0.");
        assertThat(warnings(GOOD.replace("\"lowerBound\": 1200", "\"lowerBound\": 1300")))
                .containsExactly("Stale: \"lowerBound\" is 1300, but the plan's cycle time is 1200.");
        assertThat(warnings(GOOD.replace("Demo", "Other")))
                .containsExactly("The plan was made for line 'Other', but this is 'Demo'.");
    }

    @Test
    void warnsOfAStaffingThatNoLongerMeetsItsTaktOrCost() throws PlanFileException {
        String staffed = Report.of(LINE, Samples.STAFFED).json();
        assertThat(warnings(staffed.replace("\"takt\": 1500", "\"takt\": 900").replace("\"cost\": 92", "\"cost\": 91")))
                .containsExactly(
                        "Stale: \"cost\" is 91, but the plan gives 92.",
                        "The plan was staffed for a takt of 900 s, but takes 1200 s.");
    }

    @Test
    void readsBackTeamsAndFreeTasks() throws PlanFileException {
        String onlyTheTeam = TEAM.replace("\"type\": \"Fitter\", \"agent\": \"Fitter-1\", \"team\"", "\"team\"");
        assertThat(onlyTheTeam).isNotEqualTo(TEAM);
        for (String json : List.of(TEAM, onlyTheTeam, MovedTeam.STAFFED.json())) {
            PlanFile file = PlanFile.parse(json);
            assertThat(file.plan().workplaces().get(0))
                    .isEqualTo(MovedTeam.PLAN.workplaces().get(0));
            assertThat(file.warnings(MovedTeam.LINE)).isEmpty();
        }
    }

    @Test
    void warnsOfAStaleFormatMovesAndCostOfWorkplaces() throws PlanFileException {
        String edited = MovedTeam.STAFFED
                .json()
                .replace("\"format\": 2", "\"format\": 1")
                .replace("\"cost\": 23", "\"cost\": 3")
                .replace("\"moves\": 1", "\"moves\": 2")
                .replace("\"movedFrom\": \"S-3\"", "\"movedFrom\": \"S-2\"")
                .replace("\"slack\": 2", "\"slack\": 2, \"movedFrom\": \"S-1\"");
        assertThat(PlanFile.parse(edited).warnings(MovedTeam.LINE))
                .containsExactlyInAnyOrder(
                        "Stale: \"format\" is 1, but the plan gives 2.",
                        "Stale: \"cost\" is 3, but the plan gives 23.",
                        "Stale: \"moves\" is 2, but the plan gives 1.",
                        "Stale: \"movedFrom\" of task 'lift' is \"S-2\", but its 'now' is 'S-3'.",
                        "Stale: \"movedFrom\" of task 'bolt' is \"S-1\", but it has not moved.");
    }

    static Stream<Arguments> unreadable() {
        return Stream.of(
                arguments(" \n", "is empty"),
                arguments("line Demo", "not JSON"),
                arguments("{\"a\": 1,\n}", "not valid JSON at line 2"),
                arguments(GOOD + "{}", "not valid JSON"),
                arguments(GOOD.substring(0, GOOD.length() - 3), "cut short"),
                arguments("[".repeat(100_000), "not valid JSON"),
                arguments("[1]", "not a plan"),
                arguments("{\"name\": \"some package\"}", "not a plan"),
                arguments("{\"format\": 3}", "has format 3"),
                arguments(Report.of(LINE, Samples.UNKNOWN).json(), "holds no plan"),
                arguments("{\"workplaces\": [3]}", "workplaces[0] is 3; it must be an object"),
                arguments(GOOD.replace("\"agent\": \"Robot-1\", ", ""), "workplaces[0].tasks[1].agent is missing"),
                arguments(GOOD.replace("{\"Fitter\": 1}", "{\"Fitter\": 1.5}"), "a whole number"),
                arguments(GOOD.replace("{\"Fitter\": 1}", "{\"Fitter\": 1e999999999}"), "a whole number"),
                arguments(startingAt("\"4 min\""), "a number of seconds"),
                arguments(startingAt("0.0001"), "exact to the millisecond"),
                arguments(startingAt("1e-999999999"), "exact to the millisecond"),
                arguments(startingAt("1e999999999"), "at most 10^15 seconds"),
                arguments(TEAM.replaceFirst("\"team\": \\[.*?]", "\"team\": []"), "at least one member"),
                arguments(TEAM.replace(", \"agent\": \"Hoist-1\"", ""), "tasks[0].team[1].agent is missing"),
                arguments(TEAM.replace("\"Fitter-1\", \"team", "\"Kim\", \"team"), "as for the first member"),
                arguments(startingAt("NaN"), "not valid JSON"),
                arguments(startingAt("1, \"start\": 2"), "\"start\" is given twice"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("unreadable")
    void saysWhyAFileCannotBeRead(String json, String cause) {
        assertThatThrownBy(() -> PlanFile.parse(json))
                .isInstanceOf(PlanFileException.class)
                .hasMessageContaining(cause);
    }
}
