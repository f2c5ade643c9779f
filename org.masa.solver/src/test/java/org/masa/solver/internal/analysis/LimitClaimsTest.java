package org.masa.solver.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.masa.solver.AgentType;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.On;
import org.masa.solver.Options;
import org.masa.solver.Origin;
import org.masa.solver.Plan;
import org.masa.solver.Result;
import org.masa.solver.Rule;
import org.masa.solver.Status;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceRange;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Statements;
import org.masa.solver.testing.RandomFreeLines;
import org.masa.solver.testing.RandomLines;
import org.masa.solver.testing.Seeds;

/** Each claim about what would or would not help holds when the line is solved again with that change. */
class LimitClaimsTest {
    private static final int PLENTY = 30;

    private final Set<String> seen = new TreeSet<>();

    @Test
    void everyClaimHoldsForTheChangedLine() {
        for (long seed : Seeds.first(500)) {
            Line drawn = RandomLines.line(seed, seed % 2 == 0 ? RandomLines.TINY : RandomLines.SMALL);
            check(drawn);
            check(drawn.withCount(drawn.types().get(0).name(), (int) (seed % 3)));
        }
        assertThat(seen)
                .contains("Chain", "CrowdedSpot", "Shortage", "crew limit", "BUSY_TYPE", "ROOM", "SLOWER_TYPE")
                .contains("Chain with absent", "CrowdedSpot with absent", "Shortage with absent", "over a limit");
    }

    @Test
    void everyClaimHoldsOverAllAssignmentsAndForTeams() {
        List<RandomFreeLines.Shape> shapes =
                List.of(RandomFreeLines.TINY, RandomFreeLines.SMALL, RandomFreeLines.FIXED);
        for (long seed : Seeds.first(600)) {
            check(RandomFreeLines.line(seed, shapes.get((int) (seed % 3))));
        }
        assertThat(seen)
                .contains("Chain", "CrowdedSpot", "Shortage", "Sequence", "Workload", "crew limits of all")
                .contains("Chain with absent", "BUSY_TYPE", "ROOM", "SLOWER_TYPE");
    }

    private void check(Line line) {
        Optional<Plan> plan = best(line);
        Limit limit = plan.flatMap(found -> LimitSearch.find(line, found)).orElse(null);
        long cycleTime = plan.map(Plan::cycleTime).orElse(0L);
        if (limit instanceof Limit.Proof proof) {
            seen.add(proof.getClass().getSimpleName() + (proof.absent().isEmpty() ? "" : " with absent"));
            assertThat(best(allThatWouldNotHelp(line, proof)).orElseThrow().cycleTime())
                    .as("%s: %s", line.name(), limit)
                    .isEqualTo(cycleTime);
        } else if (limit instanceof Limit.Observed observed) {
            seen.add(observed.delay().name());
            assertThat(observed.remedy().cycleTime()).isLessThan(cycleTime);
            assertThat(best(remedied(line, observed)).orElseThrow().cycleTime())
                    .as("%s: %s", line.name(), limit)
                    .isLessThanOrEqualTo(observed.remedy().cycleTime());
            if (observed.delay() != Limit.Delay.SLOWER_TYPE) {
                assertThat(observed.time()).isLessThanOrEqualTo(cycleTime);
            }
        }
    }

    /** Plenty of every type and no crew limit, but for what the proof names. */
    private Line allThatWouldNotHelp(Line line, Limit.Proof proof) {
        Line changed = lifted(
                line,
                limit -> limit.max() == 0
                        && limit.type().filter(proof.absent()::contains).isPresent());
        List<String> scarce = List.of();
        if (proof instanceof Limit.Shortage shortage && shortage.workplace().isEmpty()) {
            scarce = shortage.types();
        } else if (proof instanceof Limit.Workload workload && workload.count() < workload.needed()) {
            scarce = workload.types();
        } else if (proof instanceof Limit.Workload workload) {
            seen.add("crew limits of all");
            assertThat(workload.room()).isLessThan(workload.needed());
            changed = line;
        }
        for (AgentType type : line.types()) {
            if (!scarce.contains(type.name())
                    && (type.count() > 0 || !proof.absent().contains(type.name()))) {
                changed = changed.withCount(type.name(), PLENTY);
            }
        }
        if (proof instanceof Limit.Workload workload && !scarce.isEmpty()) {
            return withMore(changed, scarce.get(0), (int) (workload.needed() - 1 - workload.count()));
        }
        if (!(proof instanceof Limit.Shortage shortage)) {
            return changed;
        }
        int tooFew = (int) shortage.needed() - 1;
        if (shortage.workplace().isEmpty()) {
            return withMore(changed, scarce.get(0), tooFew - (int) shortage.available());
        }
        seen.add("crew limit");
        Optional<String> type = Optional.of(shortage.types().get(0))
                .filter(first -> shortage.types().size() == 1);
        return withEach(changed, old -> {
            List<CrewLimit> limits = new ArrayList<>(old.crewLimits());
            if (old.name().equals(shortage.workplace().get())) {
                limits.add(new CrewLimit(type, 0, tooFew, Origin.NONE));
            }
            return new Workplace(old.name(), old.clearance(), limits, old.tasks(), old.rules());
        });
    }

    private Line remedied(Line line, Limit.Observed observed) {
        Line changed = line;
        if (observed.remedy().overLimit()) {
            seen.add("over a limit");
            changed = lifted(line, limit -> false);
        }
        for (AgentType type : line.types()) {
            if (observed.type().orElse(type.name()).equals(type.name())) {
                changed = withMore(changed, type.name(), observed.remedy().moreAgents());
            }
        }
        if (observed.delay() != Limit.Delay.ROOM) {
            return changed;
        }
        Line roomy = withEach(
                changed,
                old -> new Workplace(
                        old.name(), old.clearance(), old.crewLimits(), nowhere(old.tasks()), noAparts(old.rules())));
        return roomy.withFreeWork(nowhere(roomy.freeTasks()), noAparts(roomy.rules()), roomy.assignmentRules());
    }

    private static List<Task> nowhere(List<Task> tasks) {
        return tasks.stream()
                .map(task -> new Task(task.name(), Optional.empty(), task.skills(), task.details()))
                .toList();
    }

    private static List<Rule> noAparts(List<Rule> rules) {
        return rules.stream().filter(rule -> !(rule instanceof Rule.Apart)).toList();
    }

    private static Line withMore(Line line, String name, int more) {
        AgentType type = line.types().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return line.withCount(name, type.count() + more);
    }

    private static Line lifted(Line line, Predicate<CrewLimit> kept) {
        return withEach(line, old -> {
            List<CrewLimit> limits = old.crewLimits().stream()
                    .map(limit -> kept.test(limit)
                            ? limit
                            : new CrewLimit(limit.type(), limit.min(), Limits.COUNT, Origin.NONE))
                    .toList();
            return new Workplace(old.name(), old.clearance(), limits, old.tasks(), old.rules());
        });
    }

    /** Rows fall apart, so that one of their workplaces can change. No claim rests on a limit on moves, so it goes too. */
    private static Line withEach(Line line, UnaryOperator<Workplace> change) {
        List<Workplace> workplaces = line.workplaces().stream().map(change).toList();
        BalanceModel model = new BalanceModel(line, Statements.ALL);
        List<Task> free = IntStream.range(0, model.taskCount())
                .filter(model::isFree)
                .mapToObj(index -> {
                    Task task = model.task(index);
                    List<WorkplaceRange> allowed = model.allowed(index).stream()
                            .mapToObj(workplace ->
                                    WorkplaceRange.of(model.workplace(workplace).name()))
                            .toList();
                    return new Task(task.name(), task.position(), task.skills()).withOn(new On(allowed, Origin.NONE));
                })
                .toList();
        return new Line(line.name(), line.unit(), line.takt(), line.clearance(), line.types(), workplaces)
                .withFreeWork(free, line.rules(), line.assignmentRules());
    }

    /** A limit on work keeps the plan, and so the limit that is found, the same on every run. */
    private static Optional<Plan> best(Line line) {
        Result result = Masa.solve(line, Options.defaults().withWorkLimit(100));
        assertThat(result.status()).as(line.name()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        return result.plan();
    }
}
