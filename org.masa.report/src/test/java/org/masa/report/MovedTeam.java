package org.masa.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.masa.solver.AgentType;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Result;
import org.masa.solver.Row;
import org.masa.solver.Skill;
import org.masa.solver.Staffing;
import org.masa.solver.Status;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.Unit;
import org.masa.solver.WhatIf;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;

/** Answers written by hand for a row of three workplaces, in which a team's task moves and the last stays empty. */
final class MovedTeam {
    static final Line LINE = line();

    static final Plan PLAN = new Plan(List.of(
            new WorkplacePlan(
                    "S-1",
                    Map.of("Fitter", 1, "Hoist", 1),
                    List.of(new PlannedTask(
                            "lift",
                            List.of(
                                    new PlannedTask.Member("Fitter", "Fitter-1"),
                                    new PlannedTask.Member("Hoist", "Hoist-1")),
                            0,
                            5000,
                            0))),
            new WorkplacePlan(
                    "S-2", Map.of("Fitter", 1), List.of(new PlannedTask("bolt", "Fitter", "Fitter-2", 0, 3000, 2000))),
            new WorkplacePlan("S-3", Map.of(), List.of())));

    private static final Result RESULT = Samples.result(PLAN, 5000);

    static final Report SOLVED = Report.of(LINE, RESULT);

    /** Three agents at 1, and two workplaces at 10. */
    static final Report STAFFED = Report.of(
            LINE,
            new Staffing(
                    Status.FEASIBLE,
                    6000,
                    Optional.of(PLAN),
                    BigDecimal.valueOf(23),
                    BigDecimal.TEN,
                    Optional.empty(),
                    Ending.LIMIT,
                    Samples.SOLVE_TIME));

    static final Report UNSTAFFED = Report.of(
            LINE,
            Samples.unstaffable(Status.INFEASIBLE, RESULT)
                    .withNeeds(List.of(
                            new Staffing.Need("Fitter", false, 4, true), new Staffing.Need("S", true, 5, false))));

    static final Report WHAT_IF = Report.of(
            LINE,
            new WhatIf(RESULT, List.of(asFast("Hoist")), Ending.FINISHED, Samples.SOLVE_TIME)
                    .withRowsAndMoves(
                            List.of(asFast("S")),
                            List.of(new WhatIf.Variant("moves", 0, Status.INFEASIBLE, OptionalLong.empty(), 0))));

    private MovedTeam() {}

    private static WhatIf.Variant asFast(String withTwo) {
        return new WhatIf.Variant(withTwo, 2, Status.OPTIMAL, OptionalLong.of(5000), 5000);
    }

    private static Line line() {
        List<AgentType> types = List.of(
                new AgentType("Fitter", 3, Optional.empty(), BigDecimal.ONE, Origin.NONE),
                new AgentType("Hoist", 1, Optional.empty(), BigDecimal.ONE, Origin.NONE).asTool());
        List<Workplace> row = new Workplace("S", Optional.empty(), List.of(), List.of(), List.of())
                .withCost(BigDecimal.TEN)
                .repeated(new Row("S", 3, Origin.NONE));
        Task lift = new Task(
                "lift", Optional.empty(), List.of(new Skill(Team.of("Fitter").plus("Hoist"), 5000, 5000, 5000)));
        Task bolt = new Task("bolt", Optional.empty(), List.of(new Skill("Fitter", 3000, 3000, 3000)));
        return new Line("Moved", Unit.SECONDS, OptionalLong.empty(), Optional.empty(), types, row)
                .withFreeWork(List.of(lift.withNow("S-3"), bolt.withNow("S-2")), List.of(), List.of());
    }

    static Stream<Report> everyKindOfAnswer() {
        return Stream.of(SOLVED, STAFFED, UNSTAFFED, WHAT_IF);
    }
}
