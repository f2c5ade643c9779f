package org.masa.solver.internal.paper;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.sat.PlacementConstraints;
import org.masa.solver.internal.sat.Sat;
import org.masa.solver.internal.search.Budget;

/** Phase 1, equations 13 to 15: the placements with the least load per agent, best first. */
final class PlacementMilp {
    /** Loads are rounded to this many parts of the largest, which stands in for a MILP solver's tolerance. */
    private static final long LOAD_PARTS = 100_000;
    /** Makes v, a number of agents per load, a whole number. */
    private static final long SCALE = LOAD_PARTS * LOAD_PARTS;
    /** A placement that is not proven best still needs time to be scheduled. */
    private static final double SHARE_OF_BUDGET = 0.5;

    private final LineModel line;
    private final List<Crew> largest = new ArrayList<>();
    private final long[][] loads;
    private final CpModel model = Sat.newModel();
    private final PlacementConstraints crews;
    private final IntVar leastAgentsPerLoad;
    private final List<List<Crew>> excluded = new ArrayList<>();
    private boolean impossible;

    PlacementMilp(LineModel line) {
        this.line = line;
        Crew agents = line.agents();
        line.workplaces().forEach(workplace -> largest.add(workplace.largestCrew(agents)));
        loads = roundedLoads();
        crews = new PlacementConstraints(model, line, agents);
        leastAgentsPerLoad = model.newIntVar(0, agentsPerLoad(largest), "v");
        forEachPost((workplace, type) -> model.addLessOrEqual(
                LinearExpr.term(leastAgentsPerLoad, loads[workplace][type]),
                LinearExpr.term(crews.agents(workplace, type), SCALE)));
    }

    /** Whether it has been proven that no placement keeps the counts, the crew limits and the skills. */
    boolean isImpossible() {
        return impossible;
    }

    /** The best placement that is not part of an earlier one. */
    Optional<List<Crew>> next(Budget budget) {
        model.maximize(leastAgentsPerLoad);
        Optional<List<Crew>> best =
                solve(Apportionment.guess(line), budget).map(found -> Apportionment.complete(line, trim(found)));
        best.ifPresent(this::exclude);
        return best;
    }

    /**
     * Sends each agent to a workplace drawn at random. If that breaks a crew limit or leaves a task without a type, the
     * nearest placement that does not is taken.
     */
    Optional<List<Crew>> random(Budget budget) {
        List<Crew> drawn = draw(new SplittableRandom(budget.seed()));
        LinearExprBuilder distance = LinearExpr.newBuilder();
        forEachPost((workplace, type) -> {
            IntVar change = model.newIntVar(0, Limits.COUNT, "");
            model.addAbsEquality(
                    change,
                    LinearExpr.affine(
                            crews.agents(workplace, type),
                            1,
                            -drawn.get(workplace).get(type)));
            distance.add(change);
        });
        model.minimize(distance);
        return solve(drawn, budget);
    }

    private List<Crew> draw(SplittableRandom random) {
        int[][] crews = new int[largest.size()][line.typeCount()];
        for (int type = 0; type < line.typeCount(); type++) {
            List<Integer> open = new ArrayList<>();
            for (int workplace = 0; workplace < crews.length; workplace++) {
                if (largest.get(workplace).has(type)) {
                    open.add(workplace);
                }
            }
            for (int left = line.line().types().get(type).count(); left > 0 && !open.isEmpty(); left--) {
                int pick = random.nextInt(open.size());
                if (++crews[open.get(pick)][type] == largest.get(open.get(pick)).get(type)) {
                    open.remove(pick);
                }
            }
        }
        return Arrays.stream(crews).map(Crew::of).toList();
    }

    private Optional<List<Crew>> solve(List<Crew> hint, Budget budget) {
        model.clearHints();
        forEachPost((workplace, type) ->
                model.addHint(crews.agents(workplace, type), hint.get(workplace).get(type)));
        model.addHint(leastAgentsPerLoad, agentsPerLoad(hint));
        Sat sat = Milp.exact(model);
        CpSolverStatus status = sat.solve(budget.slice(budget.remaining() * SHARE_OF_BUDGET));
        impossible |= status == CpSolverStatus.INFEASIBLE && excluded.isEmpty();
        return Sat.hasSolution(status) ? Optional.of(crews.read(sat.solver()::value)) : Optional.empty();
    }

    /** The optimum says nothing of the agents that v does not need. This takes them away, to be handed out by load. */
    private List<Crew> trim(List<Crew> found) {
        long optimum = agentsPerLoad(found);
        List<Crew> placement = new ArrayList<>(found);
        forEachPost((index, type) -> {
            WorkplaceModel workplace = line.workplaces().get(index);
            while (placement.get(index).has(type)) {
                Crew fewer = placement.get(index).plus(type, -1);
                Crew before = placement.set(index, fewer);
                if (fewer.get(type) * SCALE < optimum * loads[index][type]
                        || !workplace.crewLimits().allow(fewer)
                        || (!fewer.has(type) && workplace.uncoveredTask(fewer) >= 0)
                        || isExcluded(placement)) {
                    placement.set(index, before);
                    return;
                }
            }
        });
        return placement;
    }

    /** An exclusion cut: some workplace must get more of some type than it has here. */
    private void exclude(List<Crew> placement) {
        List<Literal> gains = new ArrayList<>();
        forEachPost((workplace, type) -> {
            BoolVar gain = model.newBoolVar("");
            model.addGreaterThan(
                            crews.agents(workplace, type),
                            placement.get(workplace).get(type))
                    .onlyEnforceIf(gain);
            gains.add(gain);
        });
        model.addBoolOr(gains);
        excluded.add(placement);
    }

    /** Visits each workplace with each type that may stand there. */
    private void forEachPost(BiConsumer<Integer, Integer> visitor) {
        for (int workplace = 0; workplace < largest.size(); workplace++) {
            for (int type = 0; type < line.typeCount(); type++) {
                if (largest.get(workplace).has(type)) {
                    visitor.accept(workplace, type);
                }
            }
        }
    }

    private boolean isExcluded(List<Crew> placement) {
        return excluded.stream()
                .anyMatch(earlier -> IntStream.range(0, placement.size())
                        .allMatch(workplace -> placement.get(workplace).fitsIn(earlier.get(workplace))));
    }

    /** The value of v. A type that is best at no task of a workplace does not count there. */
    private long agentsPerLoad(List<Crew> placement) {
        long least = Long.MAX_VALUE;
        for (int workplace = 0; workplace < loads.length; workplace++) {
            for (int type = 0; type < line.typeCount(); type++) {
                if (loads[workplace][type] > 0) {
                    least = Math.min(least, placement.get(workplace).get(type) * SCALE / loads[workplace][type]);
                }
            }
        }
        return least == Long.MAX_VALUE ? 0 : least;
    }

    private long[][] roundedLoads() {
        double[][] exact = new double[largest.size()][];
        Arrays.setAll(exact, workplace -> Loads.of(line.workplaces().get(workplace), largest.get(workplace)));
        double most = Arrays.stream(exact).flatMapToDouble(Arrays::stream).max().orElse(0);
        return Arrays.stream(exact)
                .map(row -> Arrays.stream(row)
                        .mapToLong(load -> load == 0 ? 0 : (long) Math.ceil(load / most * LOAD_PARTS))
                        .toArray())
                .toArray(long[][]::new);
    }
}
