package org.masa.solver.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Position;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.Unit;
import org.masa.solver.Violation;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;

class TeamCheckTest {
    /** F is a fitter, of whom the crew has at most three; H is a hoist, which keeps the other task away. */
    private static Line line() {
        Optional<Clearance> keepOut = Optional.of(new Clearance(BigDecimal.TEN, Origin.NONE));
        Optional<Position> at = Optional.of(new Position(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO));
        List<AgentType> types = List.of(
                new AgentType("F", 4, Optional.empty(), BigDecimal.ONE, Origin.NONE),
                new AgentType("H", 3, keepOut, BigDecimal.ONE, Origin.NONE).asTool());
        List<Skill> lifts = List.of(
                new Skill(Team.of(2, "F"), 4, 4, 4),
                new Skill(Team.of("F").plus("H"), 6, 6, 6),
                new Skill(Team.of(2, "F").plus(2, "H"), 0, 0, 0));
        List<CrewLimit> limits = List.of(
                new CrewLimit(Optional.empty(), 0, 3, Origin.NONE), new CrewLimit(Optional.of("H"), 0, 2, Origin.NONE));
        List<Task> tasks = List.of(new Task("lift", at, lifts), new Task("wipe", at, List.of(new Skill("F", 1, 1, 1))));
        Workplace workplace = new Workplace("W", Optional.empty(), limits, tasks, List.of());
        return new Line("Test", Unit.MILLISECONDS, OptionalLong.empty(), Optional.empty(), types, List.of(workplace));
    }

    @ParameterizedTest
    @CsvSource({
        "'', F1 F2, 4, F3, 0, 3, 2",
        "'', H1 F1, 6, F1, 6, 1, 1",
        "'', H1 F1 H2 F2, 0, F1, 0, 2, 2",
        "wrong-type, F1, 4, F3, 0, 3, 0",
        "wrong-team, F1 F2 H1, 4, F3, 6, 3, 1",
        "duplicate-member, F1 F1, 4, F3, 0, 3, 0",
        "duration, F1 H1, 4, F3, 6, 3, 1",
        "agent-overlap, F1 F2, 4, F2, 3, 3, 0",
        "too-near, F1 H1, 6, F2, 5, 3, 1",
        "crew-too-small, F1 H1, 6, F2, 6, 3, 0",
        "crew-too-small, F1 F2 H1 H2, 0, F1, 0, 2, 1",
        "crew-limit, F1 F2, 4, F3, 0, 4, 0",
        "crew-limit, F1 F2, 4, F3, 0, 3, 3"
    })
    void findsExactlyTheFault(String code, String team, long end, String wiper, long wipes, int fitters, int hoists) {
        List<PlannedTask.Member> members = Arrays.stream(team.split(" "))
                .map(agent -> new PlannedTask.Member(agent.substring(0, 1), agent))
                .toList();
        List<PlannedTask> tasks = List.of(
                new PlannedTask("lift", members, 0, end, 0), new PlannedTask("wipe", "F", wiper, wipes, wipes + 1, 0));
        Plan plan = new Plan(List.of(new WorkplacePlan("W", Map.of("F", fitters, "H", hoists), tasks)));

        assertThat(PlanChecker.check(line(), plan))
                .extracting(Violation::code)
                .isEqualTo(code.isEmpty() ? List.of() : List.of(code));
    }
}
