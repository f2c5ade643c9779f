package org.masa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.testing.RandomLines;
import org.masa.solver.testing.Seeds;

class ConflictTest {
    private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(2));

    /** As good as unlimited for a tiny line, and few enough to try every placement. */
    private static int plenty(Line line) {
        return line.workplaces().stream()
                .mapToInt(workplace -> Math.max(2, workplace.tasks().size()))
                .sum();
    }

    private static Line keeping(Line line, Set<Origin> kept) {
        Predicate<Clearance> isKept = clearance -> kept.contains(clearance.origin());
        List<AgentType> types = line.types().stream()
                .map(type -> new AgentType(
                        type.name(),
                        kept.contains(type.origin()) ? type.count() : plenty(line),
                        type.keepOut().filter(isKept),
                        type.cost(),
                        type.origin()))
                .toList();
        List<Workplace> workplaces = line.workplaces().stream()
                .map(workplace -> new Workplace(
                        workplace.name(),
                        line.clearanceOf(workplace).filter(isKept),
                        workplace.crewLimits().stream()
                                .filter(limit -> kept.contains(limit.origin()))
                                .toList(),
                        workplace.tasks(),
                        workplace.rules().stream()
                                .filter(rule -> kept.contains(rule.origin()))
                                .toList()))
                .toList();
        return new Line(line.name(), line.unit(), line.takt(), Optional.empty(), types, workplaces);
    }

    @Test
    void aConflictHasNoPlanAndNeedsEveryMember() {
        int largest = 0;
        for (long seed : Seeds.first(500)) {
            Line line = RandomLines.line(seed, new RandomLines.Shape(2, 4, 5, 2, 0.4));
            Optional<Conflict> conflict = Masa.solve(line, PATIENT).conflict();
            if (conflict.isEmpty()) {
                continue;
            }
            Set<Origin> members = Set.copyOf(conflict.get().statements());
            largest = Math.max(largest, members.size());
            assertThat(conflict.get().minimal()).isTrue();
            assertThat(new ExhaustiveLine(keeping(line, members)).cycleTime())
                    .as("seed %d", seed)
                    .isEmpty();
            for (Origin dropped : members) {
                Set<Origin> rest = new HashSet<>(members);
                rest.remove(dropped);
                assertThat(new ExhaustiveLine(keeping(line, rest)).cycleTime())
                        .as("seed %d without %s", seed, dropped)
                        .isPresent();
            }
        }
        assertThat(largest).isGreaterThanOrEqualTo(3);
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
