package org.masa.solver.internal.auto;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.sat.PlacementConstraints;
import org.masa.solver.internal.sat.Sat;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;

/** Finds crews to start from: every task can be done, and the other agents go where the load is highest. */
final class FirstPlacement {
    /** A workplace whose workload is below this share of the line's bound gains little from more agents. */
    private static final double AMPLE = 0.6;

    private record Load(int workplace, double time) implements Comparable<Load> {
        @Override
        public int compareTo(Load other) {
            return Double.compare(other.time, time);
        }
    }

    private FirstPlacement() {}

    /** Empty if the budget ends first, or if there is no placement; the incumbent then hears of that proof. */
    static Optional<List<Crew>> find(
            LineModel line, List<Ledger> ledgers, Crew agents, long cycleTime, Budget budget, Incumbent incumbent) {
        Optional<List<Crew>> crews =
                coverGreedily(line, agents).or(() -> coverExactly(line, agents, budget, incumbent));
        return crews.map(cover -> spread(ledgers, agents, new ArrayList<>(cover), cycleTime, budget));
    }

    private static Optional<List<Crew>> coverGreedily(LineModel line, Crew agents) {
        int[] left = agents.toArray();
        List<Crew> crews = new ArrayList<>();
        for (WorkplaceModel workplace : line.workplaces()) {
            CrewLimits limits = workplace.crewLimits();
            Crew largest = workplace.largestCrew(Crew.of(left));
            Crew crew = limits.min();
            for (int task = workplace.uncoveredTask(crew); task >= 0; task = workplace.uncoveredTask(crew)) {
                Demand plentiful = null;
                for (Mode mode : workplace.modes(task, largest)) {
                    if (plentiful == null || mode.demand().supply(left) > plentiful.supply(left)) {
                        plentiful = mode.demand();
                    }
                }
                if (plentiful == null) {
                    return Optional.empty();
                }
                crew = plentiful.addedTo(crew);
            }
            for (int type = 0; type < left.length; type++) {
                int missing = limits.counted().has(type) ? limits.minSize() - limits.sizeOf(crew) : 0;
                crew = crew.plus(type, Math.max(0, Math.min(missing, largest.get(type) - crew.get(type))));
                left[type] -= crew.get(type);
            }
            if (!limits.allow(crew) || !crew.fitsIn(largest)) {
                return Optional.empty();
            }
            crews.add(crew);
        }
        return Optional.of(crews);
    }

    private static Optional<List<Crew>> coverExactly(LineModel line, Crew agents, Budget budget, Incumbent incumbent) {
        CpModel model = Sat.newModel();
        PlacementConstraints placement = new PlacementConstraints(model, line, agents);
        Sat sat = new Sat(model);
        sat.parameters().setLinearizationLevel(2);
        CpSolverStatus status = sat.solve(budget);
        if (status == CpSolverStatus.INFEASIBLE) {
            incumbent.raiseBound(Long.MAX_VALUE);
        }
        return Sat.hasSolution(status) ? Optional.of(placement.read(sat.solver()::value)) : Optional.empty();
    }

    private static List<Crew> spread(
            List<Ledger> ledgers, Crew agents, List<Crew> crews, long cycleTime, Budget budget) {
        int[] left = agents.toArray();
        Crew placed = Crew.sum(left.length, crews);
        PriorityQueue<Load> loads = new PriorityQueue<>();
        for (int type = 0; type < left.length; type++) {
            left[type] -= placed.get(type);
        }
        for (int workplace = 0; workplace < crews.size(); workplace++) {
            loads.add(new Load(workplace, Outlook.rough(ledgers.get(workplace), crews.get(workplace))));
        }
        while (!loads.isEmpty() && !budget.isOver()) {
            int workplace = loads.remove().workplace();
            Ledger ledger = ledgers.get(workplace);
            Crew crew = crews.get(workplace);
            if (ledger.bound(crew) <= cycleTime
                    && ledger.bounds().workload(crew).time() <= AMPLE * (double) cycleTime) {
                continue;
            }
            Crew largest = ledger.workplace().largestCrew(agents);
            Crew best = crew;
            int bestType = -1;
            for (int type = 0; type < left.length; type++) {
                int room = Math.min(
                        largest.get(type) - crew.get(type),
                        ledger.workplace().crewLimits().room(crew, type));
                Crew grown = crew.plus(type, Math.min(Math.min(room, left[type]), 1 + crew.get(type) / 8));
                if (grown.size() > crew.size()
                        && (bestType < 0 || Outlook.rough(ledger, grown) < Outlook.rough(ledger, best))) {
                    best = grown;
                    bestType = type;
                }
            }
            if (bestType >= 0) {
                left[bestType] -= best.size() - crew.size();
                crews.set(workplace, best);
                loads.add(new Load(workplace, Outlook.rough(ledger, best)));
            }
        }
        return crews;
    }
}
