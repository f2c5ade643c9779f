package org.masa.report;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.masa.solver.Conflict;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Method;
import org.masa.solver.Origin;
import org.masa.solver.Result;
import org.masa.solver.Skill;
import org.masa.solver.Status;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.WorkplaceBuilder;

class ConflictReportTest {
    private static final Origin CREW = new Origin(7, 0, 0, "crew 0..2");

    private static Report report(Line line, Origin... statements) {
        Optional<Conflict> conflict = Optional.of(new Conflict(List.of(statements), true));
        return Report.of(
                line,
                new Result(
                        Status.INFEASIBLE, Method.AUTO, Optional.empty(), 0, conflict, Ending.FINISHED, Duration.ZERO));
    }

    private static Line lifting(Team... teams) {
        List<Skill> skills =
                List.of(teams).stream().map(team -> new Skill(team, 1, 1, 1)).toList();
        return Stool.line(10, List.of(Stool.task("sand", 1), new Task("lift", Optional.empty(), skills)), List.of());
    }

    @Test
    void namesATaskWhoseTeamsAreTooLargeForTheCrewOrTheCounts() {
        Report report = report(lifting(Team.of(3, "Fitter"), Team.of(2, "Robot").plus("Oven")), CREW);

        assertThat(List.of(report.text().replace("\n  ", " "), report.html()))
                .allSatisfy(shown -> assertThat(shown)
                        .contains("Nobody can do lift: the counts and crew limits do not allow"
                                + " the 3 Fitter or 2 Robot + 1 Oven that it takes."));
    }

    @Test
    void blamesNoTaskThatOneTeamCanDo() {
        Line line = lifting(Team.of(3, "Fitter"), Team.of(2, "Fitter").plus("Oven"));

        assertThat(report(line, CREW).text()).doesNotContain("Nobody");
    }

    @Test
    void namesFixedTasksWithTheirWorkplace() {
        LineBuilder line = new LineBuilder("L");
        line.agent("Robot", 0);
        for (String name : List.of("A", "B")) {
            WorkplaceBuilder workplace = line.workplace(name);
            workplace.task("weld").takes("Robot", ofSeconds(1));
        }

        assertThat(Mixed.solved(line.build()).text()).contains("Nobody can do weld in A and weld in B:");
    }

    @Test
    void keepsACommaInTheNameOfAType() {
        LineBuilder line = new LineBuilder("L");
        line.agent("Welder, certified", 0);
        line.workplace("A").task("weld").takes("Welder, certified", ofSeconds(1));

        assertThat(report(line.build(), CREW).html()).contains("the 1 Welder, certified that it takes.");
    }

    @Test
    void givesTheLimitOnMovesAsAFlagAndAsASetting() {
        assertThat(report(Stool.LINE, new Origin(0, 0, 0, "--moves 3")).html())
                .contains("\"for-command\">--moves 3<", "\"for-editor\">the setting masa.moves: 3<");
    }
}
