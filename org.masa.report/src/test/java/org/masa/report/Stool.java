package org.masa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Position;
import org.masa.solver.Row;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.Unit;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.check.PlanChecker;

/** A line of free tasks with a plan written by hand. It has a team, a tool, two moves and two empty workplaces. */
final class Stool {
    private static final Team FITTER = Team.of("Fitter");
    private static final Position BENCH = new Position(BigDecimal.ONE, BigDecimal.ZERO, BigDecimal.ZERO);

    static final List<Task> TASKS = List.of(
            task("frame", FITTER, 6).withNow("S-1"),
            task("legs", FITTER, 4).withNow("S-1"),
            new Task("glue", Optional.of(BENCH), List.of(skill(FITTER.plus("Robot"), 5))).withNow("S-1"),
            task("cure", Team.of("Oven"), 3),
            task("label", FITTER, 1),
            task("pack", FITTER, 2).withNow("S-5"));
    static final Line LINE = line(10, TASKS, List.of(order("frame", "legs", "glue", "cure", "pack")));
    static final Plan PLAN = plan();
    static final Report SOLVED = report(LINE);

    private Stool() {}

    static Report report(Line line) {
        return Report.of(line, Samples.result(PLAN, 0));
    }

    static Line line(long takt, List<Task> tasks, List<Rule> rules) {
        Optional<Clearance> keepOut = Optional.of(new Clearance(BigDecimal.valueOf(2), Origin.NONE));
        List<AgentType> types = List.of(
                new AgentType("Oven", 2, Optional.empty(), BigDecimal.ONE, Origin.NONE).asTool(),
                new AgentType("Fitter", 3, Optional.empty(), BigDecimal.ONE, Origin.NONE),
                new AgentType("Robot", 1, keepOut, BigDecimal.ONE, Origin.NONE));
        List<CrewLimit> crew = List.of(new CrewLimit(Optional.empty(), 0, 2, Origin.NONE));
        List<Workplace> row =
                new Workplace("S", Optional.empty(), crew, List.of(), List.of()).repeated(new Row("S", 4, Origin.NONE));
        return new Line("Stool", Unit.SECONDS, OptionalLong.of(takt * 1000), Optional.empty(), types, row)
                .withFreeWork(tasks, rules, List.of());
    }

    static Task task(String name, long seconds) {
        return task(name, FITTER, seconds);
    }

    /** Each stage lists its tasks with commas. */
    static Rule order(String... stages) {
        return new Rule.Order(
                Stream.of(stages).map(stage -> List.of(stage.split(","))).toList(),
                0,
                OptionalLong.empty(),
                Origin.NONE);
    }

    private static Task task(String name, Team team, long seconds) {
        return new Task(name, Optional.empty(), List.of(skill(team, seconds)));
    }

    private static Skill skill(Team team, long seconds) {
        return new Skill(team, seconds * 1000, seconds * 1000, seconds * 1000);
    }

    private static Plan plan() {
        Plan plan = new Plan(List.of(
                new WorkplacePlan(
                        "S-1",
                        Map.of("Fitter", 1),
                        List.of(done("frame", 0, 6, "Fitter-1"), done("legs", 6, 10, "Fitter-1"))),
                new WorkplacePlan(
                        "S-2",
                        new TreeMap<>(Map.of("Fitter", 1, "Robot", 1, "Oven", 1)),
                        List.of(
                                done("glue", 0, 5, "Fitter-2", "Robot-1"),
                                done("cure", 5, 8, "Oven-1"),
                                done("label", 5, 6, "Fitter-2"),
                                done("pack", 8, 10, "Fitter-2"))),
                new WorkplacePlan("S-3", Map.of(), List.of()),
                new WorkplacePlan("S-4", Map.of(), List.of())));
        assertThat(PlanChecker.check(LINE, plan)).isEmpty();
        return plan;
    }

    private static PlannedTask done(String name, long start, long end, String... agents) {
        List<PlannedTask.Member> team = Stream.of(agents)
                .map(agent -> new PlannedTask.Member(agent.substring(0, agent.indexOf('-')), agent))
                .toList();
        return new PlannedTask(name, team, start * 1000, end * 1000, 0);
    }
}
