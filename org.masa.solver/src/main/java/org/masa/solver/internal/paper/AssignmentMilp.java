package org.masa.solver.internal.paper;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.sat.Sat;
import org.masa.solver.internal.search.Budget;

/**
 * The evaluation of phase 2, equations 16 to 18: the least load of the busiest agent, with lags and distances left aside.
 *
 * <p>Pooling the agents of each type gives a far smaller program, whose optimum is a bound. Its tasks can nearly always
 * be packed onto single agents within that bound. Only where they cannot is the full program solved.
 */
final class AssignmentMilp {
    /** Loads of under 100 time units, as in the paper, are thus solved exactly. */
    private static final double GAP = 0.01;
    /** Past this many pairs of task and agent, the full program does not beat the packing in a short search. */
    private static final int MOST_VARIABLES = 2_000;

    private final WorkplaceModel workplace;
    private final Crew crew;
    private final Budget budget;
    private final long step;
    /** Milliseconds in the unit of this program: expected times need not be whole steps. */
    private final long unit;

    private long bound;
    private long best;

    private AssignmentMilp(WorkplaceModel workplace, long step, Crew crew, Budget budget) {
        this.workplace = workplace;
        this.crew = crew;
        this.budget = budget;
        this.step = step;
        unit = Math.max(1, workplace.modes().stream().mapToLong(this::millis).reduce(0, Problem::gcd));
    }

    /** In milliseconds; or, where the crew lacks a skill, the value of that failure. */
    static long leastLoad(LineModel line, int index, Crew crew, Budget budget) {
        WorkplaceModel workplace = line.workplaces().get(index);
        if (workplace.uncoveredTask(crew) >= 0) {
            return Outcome.unskilled(workplace, crew).value();
        }
        return new AssignmentMilp(workplace, line.step(), crew, budget).solve();
    }

    private long solve() {
        Mode[] fastest = TypeChoice.fastest(workplace, crew, this::time);
        bound = Arrays.stream(fastest).mapToLong(this::time).max().orElse(0);
        best = pack(fastest);
        if (isOpen()) {
            solvePooled();
        }
        if (isOpen() && (long) workplace.taskCount() * crew.size() <= MOST_VARIABLES) {
            solveInFull();
        }
        return best * unit;
    }

    private boolean isOpen() {
        return best - bound > GAP * best;
    }

    private void solvePooled() {
        TypeChoice choice = new TypeChoice(workplace, crew);
        IntVar load = choice.model().newIntVar(bound, best, "v");
        choice.limitLoads(load, this::time);
        for (Mode mode : workplace.modes()) {
            if (time(mode) > bound) {
                choice.model().addLessOrEqual(choice.sum(List.of(mode), this::time), load);
            }
        }
        choice.model().minimize(load);
        Sat sat = Milp.within(GAP / 2, choice.model());
        if (Sat.hasSolution(sat.solve(budget))) {
            bound = Math.max(bound, Sat.wholeBound(sat.solver().bestObjectiveBound()));
            best = Math.min(best, pack(choice.read(sat.solver())));
        }
    }

    private void solveInFull() {
        CpModel model = Sat.newModel();
        IntVar load = model.newIntVar(bound, best - 1, "v");
        LinearExprBuilder[][] agents = new LinearExprBuilder[crew.typeCount()][];
        Arrays.setAll(
                agents,
                type -> Stream.generate(LinearExpr::newBuilder)
                        .limit(crew.get(type))
                        .toArray(LinearExprBuilder[]::new));
        for (int task = 0; task < workplace.taskCount(); task++) {
            List<Literal> options = new ArrayList<>();
            for (Mode mode : workplace.modes(task)) {
                for (LinearExprBuilder agent : agents[mode.soleType()]) {
                    BoolVar assigned = model.newBoolVar("");
                    agent.addTerm(assigned, time(mode));
                    options.add(assigned);
                }
            }
            model.addExactlyOne(options);
        }
        Arrays.stream(agents).flatMap(Arrays::stream).forEach(agent -> model.addLessOrEqual(agent, load));
        model.minimize(load);
        Sat sat = Milp.within(GAP, model);
        if (Sat.hasSolution(sat.solve(budget))) {
            best = sat.solver().value(load);
        }
    }

    private long pack(Mode[] modes) {
        Map<Integer, List<Long>> times = Arrays.stream(modes)
                .collect(Collectors.groupingBy(Mode::soleType, Collectors.mapping(this::time, Collectors.toList())));
        long busiest = 0;
        for (Map.Entry<Integer, List<Long>> type : times.entrySet()) {
            busiest = Math.max(busiest, Packing.busiest(type.getValue(), crew.get(type.getKey()), budget));
        }
        return busiest;
    }

    private long time(Mode mode) {
        return millis(mode) / unit;
    }

    private long millis(Mode mode) {
        return Math.round(mode.expected() * step);
    }
}
