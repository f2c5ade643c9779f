package org.masa.solver.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Groups;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.SerialOrder;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.Sorting;
import org.masa.solver.internal.model.Spacing;
import org.masa.solver.internal.model.Timetable;
import org.masa.solver.internal.search.Goal;

/**
 * A line with one agent a workplace, as the textbook sees it. A job is a group of tasks that must stay together, and
 * has that group's number. Safe to share between threads.
 */
final class SerialLine {
    /** What one station does, and by which kind of agent. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Load(int station, int kind, int[] jobs) {}

    /** Each side has two bits for each pair of jobs. */
    private static final int MOST_JOBS = 10_000;
    /** For the tables by type and job, and for the pairs of rivals. */
    private static final long MOST_ENTRIES = 1_000_000;

    final BalanceModel model;
    final int jobs;
    final Kind[] kinds;
    /** Of each job, with the fastest kind. */
    final long[] leastTimes;
    /** The jobs that may not come before each job. They have higher numbers. */
    final int[][] successors;

    final int[][] predecessors;
    /** The jobs that may not share a station with each job. */
    final int[][] rivals;
    /** The workplaces that must have an agent, even without a job. */
    final BitSet manned = new BitSet();
    /** Whether only prices tell the workplaces apart. */
    final boolean isUniform;

    private final IntFunction<BitSet> allowed;
    private final Goal terms;
    private final int[] taskOrder;
    /** The workplaces that some job or kind treats otherwise than the one before. */
    private final BitSet borders = new BitSet();

    private SerialLine(BalanceModel model, Goal terms, int[] taskOrder, List<Kind> kinds, IntFunction<BitSet> allowed) {
        this.allowed = allowed;
        this.model = model;
        this.terms = terms;
        this.taskOrder = taskOrder;
        this.kinds = kinds.toArray(new Kind[0]);
        Groups groups = model.groups();
        jobs = groups.count();
        leastTimes = new long[jobs];
        Arrays.fill(leastTimes, Kind.CANNOT);
        List<List<Integer>> after = Lists.of(jobs);
        List<List<Integer>> before = Lists.of(jobs);
        List<List<Integer>> apart = Lists.of(jobs);
        for (int job = 0; job < jobs; job++) {
            for (Kind kind : kinds) {
                leastTimes[job] = Math.min(leastTimes[job], kind.times()[job]);
            }
            for (Spacing spacing : groups.leaving(job)) {
                after.get(job).add(spacing.to());
                before.get(spacing.to()).add(job);
                if (spacing.min() == 1) {
                    separate(new int[] {job, spacing.to()}, apart);
                }
            }
            addBorders(allowed.apply(job));
        }
        for (int[] separate : groups.separations()) {
            separate(separate, apart);
        }
        successors = Lists.toArrays(after);
        predecessors = Lists.toArrays(before);
        rivals = Lists.toArrays(apart);
        Crew nobody = Crew.of(new int[model.typeCount()]);
        for (int index = 0; index < workplaces(); index++) {
            manned.set(index, !model.crewLimits(index).allow(nobody));
        }
        addBorders(manned);
        for (Kind kind : kinds) {
            addBorders(kind.workplaces());
        }
        isUniform = borders.isEmpty();
    }

    /** Empty for a line of another shape, or one too large. The goal gives the agents and the prices. */
    static Optional<SerialLine> of(BalanceModel model, Goal terms) {
        if (model.taskCount() == 0 || model.workplaceCount() == 0 || isTooLarge(model) || !hasPlainRules(model)) {
            return Optional.empty();
        }
        Optional<int[]> order = SerialOrder.of(model, terms.agents());
        if (order.isEmpty() || needsTools(model, terms.agents())) {
            return Optional.empty();
        }
        SerialLine line = new SerialLine(model, terms, order.get(), Kind.of(model, terms), model.groups()::allowed);
        for (long time : line.leastTimes) {
            if (time == Kind.CANNOT) {
                return Optional.empty();
            }
        }
        return Optional.of(line);
    }

    /** The line in which each job stays where one of its tasks is today, if it may. */
    SerialLine pinnedToNow() {
        BitSet[] pinned = new BitSet[jobs];
        Arrays.setAll(pinned, this::allowed);
        for (int task = 0; task < model.taskCount(); task++) {
            int job = model.groups().of(task);
            if (model.now(task) != BalanceModel.NO_NOW && pinned[job].get(model.now(task))) {
                pinned[job] = new BitSet();
                pinned[job].set(model.now(task));
            }
        }
        return new SerialLine(model, terms, taskOrder, List.of(kinds), job -> pinned[job]);
    }

    private static boolean isTooLarge(BalanceModel model) {
        long jobs = model.groups().count();
        long pairs = Arrays.stream(model.groups().separations())
                .mapToLong(separate -> (long) separate.length * separate.length)
                .sum();
        return jobs > MOST_JOBS || Math.max(pairs, jobs * model.typeCount()) > MOST_ENTRIES;
    }

    /** Whether what is left to do depends only on which jobs are done, and not on where. */
    private static boolean hasPlainRules(BalanceModel model) {
        int movable = 0;
        for (int task = 0; task < model.taskCount(); task++) {
            movable += model.now(task) == BalanceModel.NO_NOW ? 0 : 1;
        }
        for (int job = 0; job < model.groups().count(); job++) {
            for (Spacing spacing : model.groups().leaving(job)) {
                if (spacing.min() != 0 && spacing.min() != 1) {
                    return false;
                }
            }
        }
        return movable <= model.maxMoves() && !model.groups().isContradictory();
    }

    private static boolean needsTools(BalanceModel model, Crew agents) {
        for (int index = 0; index < model.workplaceCount(); index++) {
            CrewLimits limits = model.crewLimits(index);
            if (limits.min().size() > limits.sizeOf(limits.min())) {
                return true;
            }
        }
        for (int task = 0; task < model.taskCount(); task++) {
            for (Mode mode : model.modes(task)) {
                if (mode.demand().size() > 1 && model.crewLimits(0).sizeOf(mode.demand()) == 1 && mode.fitsIn(agents)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void separate(int[] jobs, List<List<Integer>> apart) {
        for (int job : jobs) {
            for (int other : jobs) {
                if (other != job) {
                    apart.get(job).add(other);
                }
            }
        }
    }

    private void addBorders(BitSet set) {
        for (int from = set.nextSetBit(0); from >= 0; from = set.nextSetBit(set.nextClearBit(from))) {
            borders.set(from);
            borders.set(set.nextClearBit(from));
        }
        borders.clear(0);
        borders.clear(workplaces());
    }

    int workplaces() {
        return model.workplaceCount();
    }

    BitSet allowed(int job) {
        return allowed.apply(job);
    }

    long openingPrice(int workplace) {
        return terms.openingPrice(workplace);
    }

    boolean isLikePrevious(int workplace) {
        return !borders.get(workplace) && openingPrice(workplace) == openingPrice(workplace - 1);
    }

    /** The workplaces, of which the earlier comes first where two cost the same. */
    int[] cheapestFirst() {
        long[] prices = new long[workplaces()];
        Arrays.setAll(prices, this::openingPrice);
        return Sorting.indexesBy(prices);
    }

    /** The loads are in the order of the line. On a uniform one, they go to the cheapest workplaces. */
    Solution solution(List<Load> loads) {
        int[] cheapest = Arrays.copyOf(cheapestFirst(), loads.size());
        Arrays.sort(cheapest);
        Crew nobody = Crew.of(new int[model.typeCount()]);
        List<Crew> crews = new ArrayList<>(Collections.nCopies(workplaces(), nobody));
        int[] spare = terms.agents().toArray();
        int[] typeAt = new int[workplaces()];
        int[] workplaceOf = new int[jobs];
        for (int index = 0; index < loads.size(); index++) {
            Load load = loads.get(index);
            int workplace = isUniform ? cheapest[index] : load.station();
            typeAt[workplace] = takeOne(kinds[load.kind()], spare);
            crews.set(workplace, nobody.with(typeAt[workplace], 1));
            for (int job : load.jobs()) {
                workplaceOf[job] = workplace;
            }
        }
        Timetable timetable = new Timetable(model);
        long[] busyUntil = new long[workplaces()];
        for (int task : taskOrder) {
            int workplace = workplaceOf[model.groups().of(task)];
            Mode mode = Objects.requireNonNull(Kind.fastest(model, task, typeAt[workplace]));
            timetable.put(mode, workplace, busyUntil[workplace], busyUntil[workplace] + mode.shortest());
            busyUntil[workplace] += mode.shortest();
        }
        return Solution.of(model, crews, timetable.schedules());
    }

    private static int takeOne(Kind kind, int[] spare) {
        for (int type : kind.types()) {
            if (spare[type] > 0) {
                spare[type]--;
                return type;
            }
        }
        throw new IllegalStateException("More agents are placed than exist.");
    }
}
