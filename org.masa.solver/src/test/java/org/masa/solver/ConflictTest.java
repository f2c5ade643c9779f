package org.masa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.testing.RandomFreeLines;
import org.masa.solver.testing.RandomLines;
import org.masa.solver.testing.Seeds;

class ConflictTest {
    private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(2));

    /** As good as unlimited for a tiny line: a team for each task, and the least crew for each workplace. */
    private static int plenty(Line line) {
        return Stream.concat(
                                line.freeTasks().stream(),
                                line.workplaces().stream().flatMap(one -> one.tasks().stream()))
                        .mapToInt(task -> task.skills().stream()
                                .mapToInt(skill -> skill.team().size())
                                .max()
                                .orElseThrow())
                        .sum()
                + 2 * line.workplaces().size();
    }

    /** Rows keep their length. The limit on moves is the one statement that stands on no line of the source. */
    private static Line keeping(Line line, Set<Origin> kept) {
        Predicate<Clearance> isKept = clearance -> kept.contains(clearance.origin());
        List<AgentType> types = line.types().stream()
                .map(type -> new AgentType(
                        type.name(),
                        kept.contains(type.origin()) ? type.count() : plenty(line),
                        type.keepOut().filter(isKept),
                        type.cost(),
                        type.origin(),
                        type.details()))
                .toList();
        List<Workplace> workplaces = line.workplaces().stream()
                .map(workplace -> new Workplace(
                        workplace.name(),
                        line.clearanceOf(workplace).filter(isKept),
                        only(kept, workplace.crewLimits(), CrewLimit::origin),
                        workplace.tasks(),
                        only(kept, workplace.rules(), Rule::origin),
                        workplace.details()))
                .toList();
        Line rest = new Line(line.name(), line.unit(), line.takt(), Optional.empty(), types, workplaces)
                .withFreeWork(
                        line.freeTasks().stream()
                                .map(task -> keeping(task, kept))
                                .toList(),
                        only(kept, line.rules(), Rule::origin),
                        only(kept, line.assignmentRules(), AssignmentRule::origin));
        return kept.stream().anyMatch(origin -> origin.line() == 0)
                ? rest.withMaxMoves(line.maxMoves().orElseThrow())
                : rest;
    }

    private static Task keeping(Task task, Set<Origin> kept) {
        Task anywhere = new Task(task.name(), task.position(), task.skills());
        return task.on().filter(on -> !kept.contains(on.origin())).isPresent()
                ? task.now().map(anywhere::withNow).orElse(anywhere)
                : task;
    }

    private static <T> List<T> only(Set<Origin> kept, List<T> statements, Function<T, Origin> origin) {
        return statements.stream()
                .filter(statement -> kept.contains(origin.apply(statement)))
                .toList();
    }

    /** Without its count, a row may be longer: by enough for every task and distance of a tiny line. */
    private static Stream<Line> without(Origin dropped, Line line) {
        return line.rows().stream()
                .filter(row -> row.origin().equals(dropped))
                .findAny()
                .map(row -> IntStream.rangeClosed(1, 8)
                        .mapToObj(more -> line.withRowLength(row.name(), row.count() + more)))
                .orElse(Stream.of(line));
    }

    /** Returns the members of the line's conflict; none if it has a plan. */
    private static Set<Origin> checkedConflict(Line line) {
        Optional<Conflict> conflict = Masa.solve(line, PATIENT).conflict();
        if (conflict.isEmpty()) {
            return Set.of();
        }
        Set<Origin> members = Set.copyOf(conflict.get().statements());
        assertThat(conflict.get().minimal()).as("%s", line).isTrue();
        assertThat(new ExhaustiveLine(keeping(line, members)).hasPlan())
                .as("a plan for %s of %s", members, line)
                .isFalse();
        for (Origin dropped : members) {
            Set<Origin> rest = new HashSet<>(members);
            rest.remove(dropped);
            assertThat(without(dropped, line).anyMatch(one -> new ExhaustiveLine(keeping(one, rest)).hasPlan()))
                    .as("a plan for %s without %s, of %s", members, dropped, line)
                    .isTrue();
        }
        return members;
    }

    @Test
    void aConflictHasNoPlanAndNeedsEveryMember() {
        int largest = 0;
        for (long seed : Seeds.first(500)) {
            Line line = RandomLines.line(seed, new RandomLines.Shape(2, 4, 5, 2, 0.4));
            largest = Math.max(largest, checkedConflict(line).size());
        }
        assertThat(largest).isGreaterThanOrEqualTo(3);
    }

    @Test
    void soDoesOneOfFreeTasksAndTeams() {
        Set<String> blamed = new HashSet<>();
        for (long seed : Seeds.first(400)) {
            Line line = RandomFreeLines.line(seed, new RandomFreeLines.Shape(3, 2, 4, 1, 2, 0.3));
            Set<Origin> members = checkedConflict(line);
            Stream.of(
                            only(members, line.rows(), Row::origin),
                            only(members, line.rules(), Rule::origin),
                            only(members, line.assignmentRules(), AssignmentRule::origin),
                            only(
                                    members,
                                    line.freeTasks().stream()
                                            .flatMap(task -> task.on().stream())
                                            .toList(),
                                    On::origin))
                    .flatMap(List::stream)
                    .forEach(statement -> blamed.add(statement.getClass().getSimpleName()));
        }
        assertThat(blamed).contains("Row", "On", "Order", "Require", "Together", "Separate", "Distance");
    }

    @Test
    void aStoppedSearchSaysThatItsConflictMayNotBeMinimal() {
        LineBuilder builder = new LineBuilder("Stopped");
        builder.agent("Fitter", 0);
        builder.agent("Robot", 1);
        builder.workplace("W").task("a").takes("Fitter", Duration.ofSeconds(1));
        Cancellation cancellation = new Cancellation();
        Result result = Masa.solve(
                builder.build(),
                Options.defaults().withCancellation(cancellation).withListener(progress -> {
                    if (progress.phase().contains("conflict")) {
                        cancellation.cancel();
                    }
                }));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflict().orElseThrow().minimal()).isFalse();
        assertThat(result.conflict().orElseThrow().statements()).hasSize(2);
    }
}
