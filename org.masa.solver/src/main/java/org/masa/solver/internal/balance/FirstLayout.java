package org.masa.solver.internal.balance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Groups;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.Sorting;
import org.masa.solver.internal.model.Windows;
import org.masa.solver.internal.search.Budget;

/** A layout from rules of thumb: the work is poured into the workplaces in order, and the agents follow the work. */
final class FirstLayout {
    private static final int BATCHES = 32;

    private final Graph graph;
    private final BalanceModel line;
    private final Estimates estimates;
    private final Crew agents;
    private final int[] spare;
    private final Crew[] crews;
    private final int[] workplaceOf;

    private FirstLayout(Graph graph, Estimates estimates, Crew agents) {
        this.graph = graph;
        this.estimates = estimates;
        this.agents = agents;
        line = graph.line;
        spare = agents.toArray();
        crews = new Crew[line.workplaceCount()];
        workplaceOf = new int[graph.size];
    }

    /**
     * None if it finds no way to meet the crew minimums.
     *
     * @param fromNow whether tasks stay where they are today, if they can
     */
    static Optional<Layout> of(Graph graph, Estimates estimates, Crew agents, boolean fromNow) {
        return of(graph, estimates, agents, fromNow, graph.line.workplaceCount());
    }

    /** Crowds the work into ever fewer workplaces, until types that are scarce can serve all of it. */
    static Optional<Solution> crowded(Graph graph, Estimates estimates, Crew agents, Budget budget) {
        Optional<Solution> found = Optional.empty();
        for (int used = graph.line.workplaceCount() / 2; used > 0 && found.isEmpty() && !budget.isOver(); used /= 2) {
            found = of(graph, estimates, agents, graph.line.limitsMoves(), used)
                    .flatMap(layout -> solution(graph, estimates, layout));
        }
        return found;
    }

    /** None if the layout has a fault. */
    static Optional<Solution> solution(Graph graph, Estimates estimates, Layout layout) {
        Scorer scorer = new Scorer(graph, layout, estimates, false);
        scorer.aim(graph.line.horizon(), graph.line.horizon(), 1);
        return scorer.isSuccess() ? Optional.of(scorer.solution()) : Optional.empty();
    }

    private static Optional<Layout> of(Graph graph, Estimates estimates, Crew agents, boolean fromNow, int used) {
        FirstLayout first = new FirstLayout(graph, estimates, agents);
        long[] shares = first.shares();
        first.pour(Arrays.copyOf(shares, used), fromNow);
        return first.staff(shares, false).or(() -> first.staff(shares, true));
    }

    /** How many agents each workplace should get: first its minimum, then one at a time in turn. */
    private long[] shares() {
        long[] shares = new long[crews.length];
        long[] most = new long[crews.length];
        long left = Math.min(line.crewLimits(0).sizeOf(agents), line.taskCount());
        for (int index = 0; index < shares.length; index++) {
            CrewLimits limits = line.crewLimits(index);
            most[index] =
                    Math.min(limits.maxSize(), line.largestCrew(index, agents).size());
            shares[index] = line.needsCrew(index)
                    ? Math.max(1, Math.max(limits.minSize(), limits.min().size()))
                    : 0;
            left -= shares[index];
        }
        for (int level = 1; left > 0 && level <= line.taskCount(); level++) {
            for (int index = 0; index < shares.length && left > 0; index++) {
                if (shares[index] < Math.min(level, most[index])) {
                    shares[index]++;
                    left--;
                }
            }
        }
        return shares;
    }

    /** Workplaces past the shares get only what cannot go elsewhere. */
    private void pour(long[] shares, boolean fromNow) {
        Groups groups = graph.groups;
        Windows windows = groups.windows();
        double[] work = new double[groups.count()];
        for (int activity = 0; activity < graph.size; activity++) {
            work[groups.of(activity)] += estimates.work(estimates.cheapest(activity));
        }
        double perAgent = Arrays.stream(work).sum()
                / (double) Math.max(1, Arrays.stream(shares).sum());
        double[] room = new double[crews.length];
        Arrays.setAll(
                room, index -> index < shares.length ? perAgent * (double) shares[index] : Double.NEGATIVE_INFINITY);
        BitSet[] taken = new BitSet[line.separations().size()];
        Arrays.setAll(taken, separation -> new BitSet());
        // Groups that have no choice go first, so that the others see what room is left.
        long[] keys = new long[groups.count()];
        Arrays.setAll(keys, group -> groups.workplaces(group).cardinality() == 1 ? 0 : 1);
        int[] order = Sorting.indexesBy(keys);
        for (int done = 0; done < order.length; done++) {
            int group = order[done];
            BitSet open = groups.allowed(group).get(0, windows.last(group) + 1);
            open.clear(0, windows.first(group));
            int today = line.now(groups.members(group)[0]);
            int chosen =
                    fromNow && today >= 0 && open.get(today) ? today : choose(group, open, taken, room, work[group]);
            windows.narrow(group, chosen, chosen);
            if (!windows.settle()) {
                // A distance may lead into a gap between allowed workplaces, but never from a window's first.
                windows = windowsAfter(Arrays.copyOf(order, done));
                chosen = windows.first(group);
                windows.narrow(group, chosen, chosen);
                windows.settle();
            }
            room[chosen] -= work[group];
            for (int activity : groups.members(group)) {
                workplaceOf[activity] = chosen;
                for (int separation : graph.separations[activity]) {
                    taken[separation].set(chosen);
                }
            }
        }
    }

    private Windows windowsAfter(int[] placed) {
        Windows windows = graph.groups.windows();
        for (int group : placed) {
            int workplace = workplaceOf[graph.groups.members(group)[0]];
            windows.narrow(group, workplace, workplace);
        }
        windows.settle();
        return windows;
    }

    /** The first workplace with room for most of the work, else the one with the most. */
    private int choose(int group, BitSet open, BitSet[] taken, double[] room, double work) {
        BitSet apart = (BitSet) open.clone();
        for (int activity : graph.groups.members(group)) {
            for (int separation : graph.separations[activity]) {
                apart.andNot(taken[separation]);
            }
        }
        BitSet wanted = apart.isEmpty() ? open : apart;
        int roomiest = wanted.nextSetBit(0);
        for (int index = roomiest; index >= 0; index = wanted.nextSetBit(index + 1)) {
            if (room[index] > work / 2) {
                return index;
            }
            roomiest = room[index] > room[roomiest] ? index : roomiest;
        }
        return roomiest;
    }

    /** The tasks may take agents that a minimum cannot do without, unless the minimums are met first. */
    private Optional<Layout> staff(long[] shares, boolean minimumsFirst) {
        Arrays.setAll(spare, agents::get);
        for (int index = 0; index < crews.length; index++) {
            crews[index] = Crew.of(new int[spare.length]);
            grow(index, line.crewLimits(index).min());
        }
        double[][] loads = new double[crews.length][spare.length];
        if (minimumsFirst) {
            meetMinimums(loads);
        }
        long[] choices = new long[graph.size];
        Arrays.setAll(choices, activity -> estimates.options(activity).length);
        for (int activity : Sorting.indexesBy(choices)) {
            cover(activity);
            Mode mode = estimates.cheapest(activity);
            for (int kind = 0; kind < mode.demand().kinds(); kind++) {
                loads[workplaceOf[activity]][mode.demand().type(kind)] +=
                        (double) mode.shortest() * mode.demand().count(kind);
            }
        }
        if (!meetMinimums(loads)) {
            return Optional.empty();
        }
        spread(loads, Arrays.stream(shares).sum());
        Mode[] modes = new Mode[graph.size];
        Arrays.setAll(
                modes,
                activity -> Objects.requireNonNullElse(
                        estimates.cheapest(activity, crews[workplaceOf[activity]].toArray()),
                        estimates.cheapest(activity)));
        // With the tasks of a group next to each other, little can get between two that a lag ties together.
        long[] ranks = new long[graph.size];
        Arrays.setAll(ranks, activity -> (long) graph.groups.of(activity) * graph.size + graph.rank[activity]);
        int[] order = Sorting.indexesBy(ranks);
        return Optional.of(new Layout(graph, agents, workplaceOf, modes, order, List.of(crews)));
    }

    /** The workplaces that admit the fewest types choose first. Returns whether all crews are then allowed. */
    private boolean meetMinimums(double[][] loads) {
        long[] admitted = new long[crews.length];
        Arrays.setAll(
                admitted,
                index -> IntStream.range(0, spare.length)
                        .filter(line.crewLimits(index).max()::has)
                        .count());
        for (int index : Sorting.indexesBy(admitted)) {
            CrewLimits limits = line.crewLimits(index);
            // A minimum may be a million, so agents come in batches, which halve when none can be had.
            for (int batch = limits.minSize() / BATCHES + 1; batch > 0 && lacking(index) > 0; ) {
                batch = reinforce(index, loads[index], Math.min(batch, lacking(index))) ? batch : batch / 2;
            }
            if (!limits.allow(crews[index])) {
                return false;
            }
        }
        return true;
    }

    private int lacking(int workplace) {
        return line.crewLimits(workplace).minSize() - line.crewLimits(workplace).sizeOf(crews[workplace]);
    }

    /** Gives an activity that its crew cannot do the agents of which most are left. */
    private void cover(int activity) {
        int workplace = workplaceOf[activity];
        if (estimates.cheapest(activity, crews[workplace].toArray()) == null) {
            Mode[] plentifulFirst = estimates.options(activity).clone();
            Arrays.sort(
                    plentifulFirst,
                    Comparator.comparingInt(mode -> -mode.demand().supply(spare)));
            for (Mode mode : plentifulFirst) {
                if (grow(workplace, mode.demand().addedTo(crews[workplace]))) {
                    return;
                }
            }
        }
    }

    private void spread(double[][] loads, long wanted) {
        PriorityQueue<Integer> neediest = new PriorityQueue<>(Comparator.comparingDouble(
                index -> -Arrays.stream(loads[index]).sum() / Math.max(0.5, crews[index].size())));
        long left = wanted;
        for (int index = 0; index < crews.length; index++) {
            left -= line.crewLimits(index).sizeOf(crews[index]);
            if (Arrays.stream(loads[index]).sum() > 0) {
                neediest.add(index);
            }
        }
        while (left > 0 && !neediest.isEmpty()) {
            int index = neediest.remove();
            if (reinforce(index, loads[index], 1)) {
                neediest.add(index);
                left--;
            }
        }
    }

    /** Adds agents, not tools, of the type with the most load for each. */
    private boolean reinforce(int workplace, double[] loads, int count) {
        Crew crew = crews[workplace];
        long[] keys = new long[spare.length];
        Arrays.setAll(keys, type -> (long) (-1000 * loads[type] / (crew.get(type) + 0.5)));
        for (int type : Sorting.indexesBy(keys)) {
            if (line.crewLimits(workplace).counted().has(type) && grow(workplace, crew.plus(type, count))) {
                return true;
            }
        }
        return false;
    }

    private boolean grow(int workplace, Crew larger) {
        CrewLimits limits = line.crewLimits(workplace);
        for (int type = 0; type < spare.length; type++) {
            if (larger.get(type) - crews[workplace].get(type) > spare[type]) {
                return false;
            }
        }
        if (!larger.fitsIn(line.largestCrew(workplace, agents)) || limits.sizeOf(larger) > limits.maxSize()) {
            return false;
        }
        for (int type = 0; type < spare.length; type++) {
            spare[type] -= larger.get(type) - crews[workplace].get(type);
        }
        crews[workplace] = larger;
        return true;
    }
}
