package org.masa.solver.internal.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.masa.solver.internal.search.Budget;

/** Spreads times over equal agents: longest first, then exchanges that relieve the busiest. */
final class Packing {
    private static final double WORK_PER_PAIR = 5e-9;

    private final List<List<Long>> agents = new ArrayList<>();
    private final long[] loads;

    private Packing(List<Long> times, int agentCount) {
        loads = new long[Math.min(agentCount, times.size())];
        for (int agent = 0; agent < loads.length; agent++) {
            // Exchanging a time for this 0 moves it.
            agents.add(new ArrayList<>(List.of(0L)));
        }
        for (long time : times.stream().sorted(Comparator.reverseOrder()).toList()) {
            int idlest = 0;
            for (int agent = 1; agent < loads.length; agent++) {
                idlest = loads[agent] < loads[idlest] ? agent : idlest;
            }
            agents.get(idlest).add(time);
            loads[idlest] += time;
        }
    }

    /** The load of the busiest agent. There must be a time and an agent. */
    static long busiest(List<Long> times, int agentCount, Budget budget) {
        Packing packing = new Packing(times, agentCount);
        do {
            budget.charge(WORK_PER_PAIR * times.size() * times.size() / agentCount);
        } while (!budget.isOver() && packing.relieve(packing.busiest()));
        return packing.loads[packing.busiest()];
    }

    private int busiest() {
        int busiest = 0;
        for (int agent = 1; agent < loads.length; agent++) {
            busiest = loads[agent] > loads[busiest] ? agent : busiest;
        }
        return busiest;
    }

    private boolean relieve(int busiest) {
        List<Long> own = agents.get(busiest);
        for (int other = 0; other < loads.length; other++) {
            long room = loads[busiest] - loads[other];
            List<Long> theirs = agents.get(other);
            for (int given = 1; given < own.size() && room > 1; given++) {
                for (int taken = 0; taken < theirs.size(); taken++) {
                    long shift = own.get(given) - theirs.get(taken);
                    if (shift > 0 && shift < room) {
                        theirs.add(own.remove(given));
                        if (taken > 0) {
                            own.add(theirs.remove(taken));
                        }
                        loads[busiest] -= shift;
                        loads[other] += shift;
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
