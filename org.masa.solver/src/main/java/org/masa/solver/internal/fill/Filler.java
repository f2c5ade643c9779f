package org.masa.solver.internal.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.search.Budget;

/** Fills the next workplace with one crew: a beam search over loads, which grow by one activity at a time. */
final class Filler {
    /** The waste to expect at the end of an agent's time while a task still fits, as a share of the mean task time. */
    private static final double END_WASTE = 0.06;

    private static final double OWING_WASTE = 0.02;
    private static final double SECONDS_PER_STEP = 2e-8;
    private static final int STEPS_PER_LOOK = 10_000;
    private static final int MOST_OPTIONS = 1 << 20;
    private static final int MOST_AVAILABLE = 1 << 20;

    private final Appraisal appraisal;
    private final Graph graph;
    private final Starts starts;
    private final int stage;
    private final Crew crew;
    private final long target;
    private final double[] values;
    /** By type, the place of its first agent in {@link Load#free}. */
    private final int[] firstAgent;

    private final double[] weightOfAgent;
    private final int[] typeOfAgent;
    private final long[] shortestOfType;
    private final long[] trial;
    /** How many modes it has tried since it last charged the budget. */
    private long steps = 20;

    /** The values are by activity, for this stage. */
    Filler(Appraisal appraisal, int stage, Crew crew, double[] values) {
        this.appraisal = appraisal;
        this.stage = stage;
        this.crew = crew;
        this.values = values;
        graph = appraisal.direction.graph;
        target = appraisal.goal.cycleTime();
        starts = new Starts(appraisal.direction, stage, target);
        firstAgent = new int[crew.typeCount() + 1];
        weightOfAgent = new double[crew.size()];
        typeOfAgent = new int[crew.size()];
        for (int type = 0; type < crew.typeCount(); type++) {
            firstAgent[type + 1] = firstAgent[type] + crew.get(type);
            Arrays.fill(weightOfAgent, firstAgent[type], firstAgent[type + 1], appraisal.weights[type]);
            Arrays.fill(typeOfAgent, firstAgent[type], firstAgent[type + 1], type);
        }
        shortestOfType = new long[crew.typeCount()];
        trial = new long[crew.size()];
    }

    /** Returns up to {@code wanted} good ways to go on from the prefixes. The pressing activities are soon due. */
    List<Prefix> fill(List<Prefix> prefixes, int[] pressing, int width, int wanted, Budget budget) {
        List<Load> loads = roots(prefixes, pressing, width);
        // Loads are large, so none is held once it has dropped out of the best.
        Comparator<Load> bestFirst = Comparator.comparingDouble(load -> load.base);
        PriorityQueue<Load> closable = new PriorityQueue<>(bestFirst.reversed());
        Shortlist children = new Shortlist(2 * width);
        while (!loads.isEmpty() && (steps < STEPS_PER_LOOK || !charge(budget).isOver())) {
            for (int index = 0; index < loads.size(); index++) {
                Load load = loads.get(index);
                if (load.owed == 0 && (closable.size() < wanted || load.base < closable.element().base)) {
                    closable.add(load);
                    if (closable.size() > wanted) {
                        closable.remove();
                    }
                }
                offerChildren(load, index, children);
            }
            loads = grow(loads, children.drain(), width);
        }
        charge(budget);
        return closable.stream()
                .sorted(bestFirst)
                .map(load -> new Prefix(appraisal, load, crew, pressing))
                .toList();
    }

    private Budget charge(Budget budget) {
        budget.charge((double) steps * SECONDS_PER_STEP);
        steps = 0;
        return budget;
    }

    private List<Load> roots(List<Prefix> prefixes, int[] pressing, int width) {
        int workplace = appraisal.direction.workplace(stage);
        List<Load> roots = new ArrayList<>();
        for (Prefix prefix : prefixes) {
            if (crew.fitsIn(prefix.left)
                    && prefix.cost + appraisal.goal.cost(workplace, crew) <= appraisal.goal.maxCost()) {
                long[] ready = new long[prefix.available.length];
                Arrays.setAll(ready, slot -> starts.ready(prefix, null, prefix.available[slot]));
                int owed = (int) Arrays.stream(pressing)
                        .filter(activity ->
                                appraisal.lastStage[activity] == stage && !Prefix.has(prefix.done, activity))
                        .count();
                double base = prefix.waste + prefix.mismatch + appraisal.crowding(stage + 1, prefix.left.minus(crew));
                for (int activity : pressing) {
                    base += Prefix.has(prefix.done, activity)
                            ? 0
                            : values[activity] - appraisal.lastingValues[activity];
                }
                roots.add(new Load(
                        prefix,
                        null,
                        prefix.done,
                        prefix.key,
                        mix(prefix.left.hashCode()),
                        prefix.available,
                        ready,
                        new long[crew.size()],
                        new Placed[0],
                        owed,
                        base));
                steps += ready.length;
                if (roots.size() == width) {
                    break;
                }
            }
        }
        return roots;
    }

    /** A load that owes an activity which no longer fits has none. */
    private void offerChildren(Load load, int index, Shortlist children) {
        Arrays.fill(shortestOfType, Starts.NEVER);
        for (int slot = 0; slot < load.available.length; slot++) {
            int activity = load.available[slot];
            boolean owed = load.owed > 0 && isOwed(load, activity);
            boolean fits = false;
            for (Mode mode : load.ready[slot] > target ? new Mode[0] : appraisal.options[activity]) {
                for (int kind = 0; kind < mode.demand().kinds(); kind++) {
                    int type = mode.demand().type(kind);
                    shortestOfType[type] = Math.min(shortestOfType[type], mode.shortest());
                }
                fits = fits || (owed && startOf(load, slot, mode) + mode.shortest() <= target);
            }
            if (owed && !fits) {
                return;
            }
        }
        for (int slot = 0; slot < load.available.length; slot++) {
            Mode[] options = appraisal.options[load.available[slot]];
            for (int option = 0; option < options.length && load.ready[slot] <= target; option++) {
                Mode mode = options[option];
                long start = startOf(load, slot, mode);
                if (start + mode.shortest() <= target) {
                    advance(load, mode, start, trial);
                    double score = load.base
                            - values[mode.task()]
                            + timeUsed(trial)
                            + OWING_WASTE * appraisal.meanTime * owedAfter(load, mode.task());
                    if (score < children.bar()) {
                        children.offer(score, ((long) index * MOST_AVAILABLE + slot) * MOST_OPTIONS + option);
                    }
                }
            }
            steps += options.length;
        }
    }

    private long startOf(Load load, int slot, Mode mode) {
        long start = load.ready[slot];
        Demand demand = mode.demand();
        for (int kind = 0; kind < demand.kinds(); kind++) {
            int agent = firstAgent[demand.type(kind)] + demand.count(kind) - 1;
            if (agent >= firstAgent[demand.type(kind) + 1]) {
                return Starts.NEVER;
            }
            start = Math.max(start, load.free[agent]);
        }
        return start + mode.shortest() > target ? Starts.NEVER : starts.of(load, mode, start);
    }

    /** Tasks are placed in the order of their starts, so agents that are idle until this one's stay so. */
    private void advance(Load load, Mode mode, long start, long[] free) {
        for (int agent = 0; agent < free.length; agent++) {
            free[agent] = mode.shortest() > 0 ? Math.max(start, load.free[agent]) : load.free[agent];
        }
        Demand demand = mode.demand();
        for (int kind = 0; kind < demand.kinds() && mode.shortest() > 0; kind++) {
            int first = firstAgent[demand.type(kind)];
            for (int agent = first; agent < first + demand.count(kind); agent++) {
                free[agent] = start + mode.shortest();
            }
        }
    }

    private double timeUsed(long[] free) {
        double used = 0;
        for (int agent = 0; agent < free.length; agent++) {
            long gap = target - free[agent];
            used += weightOfAgent[agent]
                    * (gap < shortestOfType[typeOfAgent[agent]]
                            ? (double) target
                            : (double) free[agent] + END_WASTE * appraisal.meanTime);
        }
        return used;
    }

    private boolean isOwed(Load load, int activity) {
        if (appraisal.lastStage[activity] == stage) {
            return true;
        }
        for (int member : graph.groups.members(graph.groups.of(activity))) {
            if (Prefix.has(load.done, member)) {
                return true;
            }
        }
        return false;
    }

    private int owedAfter(Load load, int activity) {
        return load.owed > 0 && isOwed(load, activity)
                ? load.owed - 1
                : load.owed + graph.groups.members(graph.groups.of(activity)).length - 1;
    }

    /** Of the loads with the same activities in the same modes, only the best goes on. */
    private List<Load> grow(List<Load> parents, long[] chosen, int width) {
        List<Load> loads = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (int i = 0; i < chosen.length && loads.size() < width; i++) {
            Load parent = parents.get((int) (chosen[i] / MOST_OPTIONS / MOST_AVAILABLE));
            int slot = (int) (chosen[i] / MOST_OPTIONS % MOST_AVAILABLE);
            Mode mode = appraisal.options[parent.available[slot]][(int) (chosen[i] % MOST_OPTIONS)];
            if (seen.add(parent.doneKey ^ mix(mode.task()) ^ parent.modeKey ^ mix(~mode.index()))) {
                loads.add(child(parent, slot, mode));
            }
        }
        steps += 15L * loads.size();
        return loads;
    }

    private Load child(Load parent, int slot, Mode mode) {
        int activity = mode.task();
        long start = startOf(parent, slot, mode);
        Placed placed =
                new Placed(mode, start, start + mode.shortest(), graph.spot[activity], starts.reach(mode), parent.last);
        long[] done = parent.done.clone();
        done[activity >>> 6] |= 1L << activity;
        long[] free = new long[trial.length];
        advance(parent, mode, start, free);
        for (int kind = 0; kind < mode.demand().kinds(); kind++) {
            Arrays.sort(
                    free,
                    firstAgent[mode.demand().type(kind)],
                    firstAgent[mode.demand().type(kind) + 1]);
        }
        int[] enabled = appraisal.direction.enables[activity];
        int size = parent.available.length - 1;
        int[] available = Arrays.copyOf(parent.available, Math.max(size + 1, size + enabled.length));
        long[] ready = Arrays.copyOf(parent.ready, available.length);
        available[slot] = available[size];
        ready[slot] = ready[size];
        for (int next : enabled) {
            if (allDone(done, appraisal.direction.needs[next])) {
                available[size] = next;
                ready[size++] = starts.ready(parent.prefix, placed, next);
            }
        }
        return new Load(
                parent.prefix,
                placed,
                done,
                parent.doneKey ^ mix(activity),
                parent.modeKey ^ mix(~mode.index()),
                size == available.length ? available : Arrays.copyOf(available, size),
                ready,
                free,
                mode.shortest() > 0 ? running(parent.running, placed) : parent.running,
                owedAfter(parent, activity),
                parent.base - values[activity]);
    }

    private static Placed[] running(Placed[] before, Placed placed) {
        Placed[] running = new Placed[before.length + 1];
        int count = 0;
        for (Placed other : before) {
            if (other.end() > placed.start()) {
                running[count++] = other;
            }
        }
        running[count++] = placed;
        return count == running.length ? running : Arrays.copyOf(running, count);
    }

    private static boolean allDone(long[] done, int[] activities) {
        for (int activity : activities) {
            if (!Prefix.has(done, activity)) {
                return false;
            }
        }
        return true;
    }

    /** The finaliser of SplitMix64. */
    private static long mix(int value) {
        long mixed = (value + 1L) * 0x9E3779B97F4A7C15L + 1;
        mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return mixed ^ mixed >>> 31;
    }
}
