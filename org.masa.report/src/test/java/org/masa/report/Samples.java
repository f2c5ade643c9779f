package org.masa.report;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.masa.solver.Conflict;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Method;
import org.masa.solver.Origin;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Result;
import org.masa.solver.Staffing;
import org.masa.solver.Status;
import org.masa.solver.Unit;
import org.masa.solver.WhatIf;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.analysis.Slack;
import org.masa.solver.internal.check.PlanChecker;

/** Lines with plans written by hand, so that reports can be compared word for word. */
final class Samples {
    static final long MINUTE = 60_000;
    static final Duration SOLVE_TIME = Duration.ofMillis(410);
    static final Line LINE = line();
    static final Plan PLAN = checked(
            LINE,
            List.of(
                    new WorkplacePlan(
                            "Drilling",
                            crew(1, 1),
                            List.of(
                                    task("load", "Fitter-1", 0, 4),
                                    task("drill", "Robot-1", 4, 10),
                                    task("wipe", "Fitter-1", 10, 11.5))),
                    new WorkplacePlan(
                            "Paint",
                            Map.of("Fitter", 1),
                            List.of(task("prime", "Fitter-2", 0, 5), task("coat", "Fitter-2", 15, 20)))));
    static final Result OPTIMAL = result(PLAN, 20 * MINUTE);
    static final Result UNKNOWN = new Result(
            Status.UNKNOWN, Method.MASA, Optional.empty(), 1_500, Optional.empty(), Ending.CANCELLED, SOLVE_TIME);
    static final Staffing STAFFED = new Staffing(
            Status.FEASIBLE,
            25 * MINUTE,
            Optional.of(PLAN),
            new BigDecimal("92.000"),
            new BigDecimal("80.5"),
            Optional.empty(),
            Ending.LIMIT,
            SOLVE_TIME);
    static final WhatIf WHAT_IF = new WhatIf(
            OPTIMAL,
            List.of(
                    new WhatIf.Variant("Robot", 0, Status.INFEASIBLE, OptionalLong.empty(), 0),
                    new WhatIf.Variant("Robot", 2, Status.OPTIMAL, OptionalLong.of(20 * MINUTE), 20 * MINUTE),
                    new WhatIf.Variant("Fitter", 2, Status.FEASIBLE, OptionalLong.of(22 * MINUTE), 20 * MINUTE),
                    new WhatIf.Variant("Fitter", 4, Status.UNKNOWN, OptionalLong.empty(), 20 * MINUTE)),
            Ending.LIMIT,
            SOLVE_TIME);

    private Samples() {}

    private static Line line() {
        LineBuilder line =
                new LineBuilder("Demo").unit(Unit.MINUTES).takt(ofMinutes(18)).clearance(1);
        line.agent("Robot", 1).keepOut(2).cost(90);
        line.agent("Fitter", 3);
        WorkplaceBuilder drilling = line.workplace("Drilling");
        drilling.task("load").at(0).takes("Fitter", ofMinutes(4));
        drilling.task("drill").at(2, 1).takes("Robot", ofMinutes(6));
        drilling.task("wipe").at(3).takes("Fitter", ofSeconds(90));
        drilling.order("load").then("drill");
        WorkplaceBuilder paint = line.workplace("Paint");
        paint.task("prime").takes("Fitter", ofMinutes(5));
        paint.task("coat").takes("Fitter", ofMinutes(5));
        paint.order("prime").then("coat").waiting(ofMinutes(10));
        return line.build();
    }

    private static Map<String, Integer> crew(int robots, int fitters) {
        Map<String, Integer> crew = new LinkedHashMap<>();
        crew.put("Robot", robots);
        crew.put("Fitter", fitters);
        return crew;
    }

    private static PlannedTask task(String name, String agent, double start, double end) {
        return new PlannedTask(
                name,
                agent.substring(0, agent.indexOf('-')),
                agent,
                Math.round(start * MINUTE),
                Math.round(end * MINUTE),
                0);
    }

    private static Plan checked(Line line, List<WorkplacePlan> workplaces) {
        Plan plan = new Plan(workplaces);
        assertThat(PlanChecker.check(line, plan)).isEmpty();
        return withSlack(line, plan);
    }

    static Plan withSlack(Line line, Plan plan) {
        Map<String, Map<String, Long>> slacks = Slack.of(line, plan);
        List<WorkplacePlan> workplaces = new ArrayList<>();
        for (WorkplacePlan planned : plan.workplaces()) {
            Map<String, Long> slack = slacks.get(planned.name());
            List<PlannedTask> tasks = planned.tasks().stream()
                    .map(old -> new PlannedTask(
                            old.name(), old.type(), old.agent(), old.start(), old.end(), slack.get(old.name())))
                    .toList();
            workplaces.add(new WorkplacePlan(planned.name(), planned.crew(), tasks));
        }
        return new Plan(workplaces);
    }

    static Result result(Plan plan, long bound) {
        Status status = bound == plan.cycleTime() ? Status.OPTIMAL : Status.FEASIBLE;
        return new Result(status, Method.AUTO, Optional.of(plan), bound, Optional.empty(), Ending.FINISHED, SOLVE_TIME);
    }

    static Result infeasible(boolean minimal) {
        Conflict conflict = new Conflict(
                List.of(new Origin(3, 0, 0, "agent Robot count 0"), new Origin(12, 0, 0, "order a\n   -> b")), minimal);
        return new Result(
                Status.INFEASIBLE,
                Method.AUTO,
                Optional.empty(),
                0,
                Optional.of(conflict),
                Ending.FINISHED,
                SOLVE_TIME);
    }

    static Staffing unstaffable(Status status, Result fastest) {
        return new Staffing(
                status,
                18 * MINUTE,
                Optional.empty(),
                BigDecimal.ZERO,
                BigDecimal.ZERO,
                Optional.of(fastest),
                Ending.FINISHED,
                SOLVE_TIME);
    }

    /** One name for the line, its type, its workplace and its task. */
    static Report named(String name, long millis) {
        LineBuilder builder = new LineBuilder(name);
        builder.agent(name, 1);
        builder.workplace(name).task(name).at(0).takes(name, Duration.ofMillis(millis));
        Line line = builder.build();
        PlannedTask task = new PlannedTask(name, name, name + "-1", 0, millis, 0);
        return Report.of(
                line, result(checked(line, List.of(new WorkplacePlan(name, Map.of(name, 1), List.of(task)))), millis));
    }

    /** Workplaces of 60 tasks, shared by four agents. */
    static Report large(int workplaces) {
        LineBuilder builder = new LineBuilder("Large").clearance(1);
        builder.agent("Fitter", 4 * workplaces);
        List<WorkplacePlan> plans = new ArrayList<>();
        for (int number = 0; number < workplaces; number++) {
            WorkplaceBuilder workplace = builder.workplace("W" + number);
            List<PlannedTask> tasks = new ArrayList<>();
            for (int task = 0; task < 60; task++) {
                int turn = task / 4;
                workplace.task("t" + task).at(task).takes("Fitter", ofMinutes(1));
                tasks.add(task("t" + task, "Fitter-" + (4 * number + task % 4 + 1), turn, turn + 1));
            }
            plans.add(new WorkplacePlan("W" + number, Map.of("Fitter", 4), tasks));
        }
        Line line = builder.build();
        return Report.of(line, result(checked(line, plans), 0));
    }

    static Stream<Report> everyKindOfAnswer() {
        Line empty = new LineBuilder("Empty").build();
        return Stream.of(
                Report.of(LINE, OPTIMAL),
                Report.of(LINE, result(PLAN, MINUTE)),
                Report.of(LINE, UNKNOWN),
                Report.of(LINE, infeasible(false)),
                Report.of(LINE, STAFFED),
                Report.of(LINE, unstaffable(Status.INFEASIBLE, OPTIMAL)),
                Report.of(LINE, unstaffable(Status.INFEASIBLE, infeasible(true))),
                Report.of(LINE, unstaffable(Status.UNKNOWN, UNKNOWN)),
                Report.of(LINE, WHAT_IF),
                Report.of(LINE, new WhatIf(infeasible(true), WHAT_IF.variants(), Ending.FINISHED, SOLVE_TIME)),
                Report.of(empty, result(new Plan(List.of()), 0)),
                named("instant", 0));
    }
}
