package org.masa.solver.internal.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.bound.Floor;
import org.masa.solver.internal.bound.Workload;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;

/**
 * Simulated annealing over recipes, for one workplace, one crew and one target makespan. A recipe is scored by its work
 * past the target plus its total work, which still guides where the makespan alone is flat.
 */
public final class Annealer {
    static double P(String k, double d) {
        return Double.parseDouble(System.getProperty(k, "" + d));
    }

    public static double WORK = P("work", 0.5),
            HOT = P("hot", 0.15),
            COLD = P("cold", 0.05),
            BLEND = P("blend", 0.5),
            MODE = P("mode", 0.25),
            PAIR = P("pair", 0.1),
            LATE = P("late", 0.3),
            SORT = P("sort", 4),
            LIFT = P("lift", 0.5),
            SWAP = P("swap", 0.0);
    private static final double SECONDS_PER_PLACEMENT = 4e-8;
    private static final double LATENESS_WEIGHT = 10;

    private final Blocks blocks;
    private final WorkplaceModel workplace;
    private final Crew crew;
    private final Floor floor;
    private final long target;
    private final SplittableRandom random;
    private final Mode[][] options;
    private final double[] weights;
    private final double meanTime;
    private final double brokenPenalty;
    private final Timeline timeline;
    private Recipe recipe;
    private Placer placer;
    private final int[] position;
    private final long[] starts;
    private double[] penalties, trialPenalties;
    private long[] makespans, trialMakespans;
    private int[] faults, trialFaults;
    private double work;
    private double score;
    private @Nullable Schedule best;
    private long placements;

    public Annealer(Blocks blocks, CrewBounds bounds, Crew crew, long target, long seed) {
        this.blocks = blocks;
        this.workplace = blocks.workplace;
        this.crew = crew;
        this.target = target;
        floor = bounds.floor(crew);
        random = new SplittableRandom(seed);
        int tasks = workplace.taskCount();
        Workload workload = bounds.workload(crew);
        weights = new double[crew.typeCount()];
        for (int type = 0; type < weights.length; type++) {
            weights[type] = 1 - BLEND + BLEND * workload.weight(type);
        }
        options = new Mode[tasks][];
        Mode[] modes = new Mode[tasks];
        long[] times = new long[blocks.activityCount()];
        long[] keys = new long[times.length];
        long[] heads = new long[times.length];
        double total = 0;
        double[] loads = new double[weights.length];
        for (int task = 0; task < tasks; task++) {
            List<Mode> usable = new ArrayList<>();
            boolean tied = blocks.inner[task].length > 0 || blocks.deadlines[task].length > 0;
            double least = Double.POSITIVE_INFINITY;
            for (Mode mode : workplace.modes(task)) {
                if (crew.has(mode.type())) {
                    usable.add(mode);
                    double cost = (tied ? 1 : 0.1 + workload.weight(mode.type()))
                            * mode.shortest()
                            * (1 + 0.05 * loads[mode.type()] / crew.get(mode.type()) / (target + 1));
                    if (cost < least) {
                        least = cost;
                        modes[task] = mode;
                    }
                }
            }
            options[task] = usable.toArray(new Mode[0]);
            times[task] = modes[task].shortest();
            loads[modes[task].type()] += times[task];
            total += times[task];
            keys[task] = -times[task] - floor.tail(task);
            for (Lag lag : blocks.deadlines[task]) {
                keys[task] = Math.min(keys[task], Long.MIN_VALUE / 2 - lag.min());
            }
            heads[task] = floor.head(task);
        }
        meanTime = Math.max(1, total / Math.max(1, tasks));
        brokenPenalty = 10 * (total + workplace.horizon() + 1);
        timeline = new IntervalTimeline(workplace, crew);
        int count = blocks.members.length;
        position = new int[count];
        starts = new long[times.length];
        penalties = new double[count + 1];
        trialPenalties = new double[count + 1];
        makespans = new long[count + 1];
        trialMakespans = new long[count + 1];
        faults = new int[count + 1];
        trialFaults = new int[count + 1];
        recipe = Recipe.ordered(blocks, modes, times, keys, heads);
        placer = new Placer(blocks, timeline, recipe);
        load(recipe);
    }

    public void consider(Recipe other) {
        Recipe adapted = other.copy();
        for (int task = 0; task < options.length; task++) {
            if (!crew.has(adapted.modes[task].type())) {
                adapted.modes[task] = recipe.modes[task];
                adapted.times[task] = recipe.times[task];
            }
        }
        Recipe before = recipe;
        double scoreBefore = score;
        load(adapted);
        if (score > scoreBefore) {
            load(before);
        }
    }

    public Recipe recipe() {
        return recipe;
    }

    public Optional<Schedule> best() {
        return Optional.ofNullable(best);
    }

    private void load(Recipe next) {
        recipe = next;
        placer = new Placer(blocks, timeline, recipe);
        work = 0;
        for (int task = 0; task < options.length; task++) {
            work += weights[recipe.modes[task].type()] * recipe.times[task];
        }
        for (int i = 0; i < position.length; i++) {
            position[recipe.order[i]] = i;
        }
        evaluate(0, work, Double.POSITIVE_INFINITY);
    }

    public void run(long moves, Budget budget) {
        int tasks = options.length;
        double temperature = HOT * meanTime;
        double cooling = Math.pow(COLD / HOT, 1.0 / moves);
        for (long move = 0; move < moves && (best == null || best.makespan() > target); move++) {
            if (placements > 2000) {
                budget.charge(placements * SECONDS_PER_PLACEMENT);
                placements = 0;
                if (budget.isOver()) {
                    break;
                }
            }
            placements += 2;
            temperature *= cooling;
            double limit = score - temperature * Math.log(1 - random.nextDouble());
            if (move % (long) (SORT * tasks) == 0 && move > 0) {
                Recipe before = recipe;
                load(Recipe.ordered(blocks, recipe.modes, recipe.times, starts, starts));
                if (score > limit) {
                    load(before);
                }
                continue;
            }
            int task = pickTask();
            double kind = random.nextDouble();
            if (kind < MODE + PAIR && (options[task].length > 1 || blocks.mayStretch[task])) {
                changeMode(task, kind < PAIR, limit);
            } else if (recipe.members[blocks.blockOf[task]].length > 2
                    ? random.nextBoolean()
                    : recipe.members[blocks.blockOf[task]].length == 2 && random.nextInt(8) == 0) {
                moveInside(task, limit);
            } else {
                moveBlock(blocks.blockOf[task], limit);
            }
        }
        budget.charge((placements + 20L * tasks + 100) * SECONDS_PER_PLACEMENT);
    }

    private int pickTask() {
        int task = random.nextInt(options.length);
        if (random.nextDouble() < LATE) {
            for (int i = 0; i < options.length && starts[task] + recipe.times[task] + floor.tail(task) <= target; i++) {
                task = random.nextInt(options.length);
            }
        }
        return task;
    }

    private double assign(int task, Mode mode, long time) {
        double change = weights[mode.type()] * time - weights[recipe.modes[task].type()] * recipe.times[task];
        recipe.modes[task] = mode;
        recipe.times[task] = time;
        return change;
    }

    private void changeMode(int task, boolean pair, double limit) {
        Mode old = recipe.modes[task];
        long oldTime = recipe.times[task];
        Mode mode = options[task][random.nextInt(options[task].length)];
        boolean stretch = blocks.mayStretch[task] && mode.longest() > mode.shortest() && random.nextBoolean();
        while (mode == old && !stretch && options[task].length > 1) {
            mode = options[task][random.nextInt(options[task].length)];
        }
        long time = mode.shortest();
        if (stretch) {
            time = random.nextInt(3) == 0 ? mode.longest() : random.nextLong(mode.shortest(), mode.longest() + 1);
        }
        double change = assign(task, mode, time);
        int from = position[blocks.blockOf[task]];
        int other = -1;
        Mode otherOld = old;
        long otherTime = 0;
        for (int i = 0; pair && i < 8 && other < 0; i++) {
            int candidate = random.nextInt(options.length);
            if (candidate != task && recipe.modes[candidate].type() == mode.type() && options[candidate].length > 1) {
                other = candidate;
                otherOld = recipe.modes[other];
                otherTime = recipe.times[other];
                Mode next = otherOld;
                while (next == otherOld) next = options[other][random.nextInt(options[other].length)];
                for (Mode m : options[other]) if (m.type() == old.type()) next = m;
                change += assign(other, next, next.shortest());
                from = Math.min(from, position[blocks.blockOf[other]]);
            }
        }
        int block = blocks.blockOf[task];
        int here = position[block];
        int there = random.nextDouble() < LIFT ? otherPosition(block) : here;
        shift(here, there);
        if (!evaluate(Math.min(from, there), work + change, limit)) {
            shift(there, here);
            assign(task, old, oldTime);
            if (other >= 0) assign(other, otherOld, otherTime);
        }
    }

    private void moveInside(int task, double limit) {
        int[] members = recipe.members[blocks.blockOf[task]];
        int a = random.nextInt(members.length);
        int b = random.nextInt(members.length);
        rotate(members, a, b);
        if (a != b && !evaluate(position[blocks.blockOf[task]], work, limit)) {
            rotate(members, b, a);
        }
    }

    private int otherPosition(int block) {
        int low = 0;
        int high = position.length - 1;
        for (int before : blocks.predecessors[block]) {
            low = Math.max(low, position[before] + 1);
        }
        for (int after : blocks.successors[block]) {
            high = Math.min(high, position[after] - 1);
        }
        return random.nextInt(low, high + 1);
    }

    private void moveBlock(int block, double limit) {
        int from = position[block];
        int to = otherPosition(block);
        if (from == to) return;
        int other = recipe.order[to];
        shift(from, to);
        int from2 = position[other];
        int to2 = from2;
        if (random.nextDouble() < SWAP) {
            to2 = from;
            for (int before : blocks.predecessors[other]) to2 = Math.max(to2, position[before] + 1);
            for (int after : blocks.successors[other]) to2 = Math.min(to2, position[after] - 1);
            shift(from2, to2);
        }
        if (!evaluate(Math.min(from, to), work, limit)) {
            shift(to2, from2);
            shift(to, from);
        }
    }

    private void shift(int from, int to) {
        rotate(recipe.order, from, to);
        for (int i = Math.min(from, to); i <= Math.max(from, to); i++) {
            position[recipe.order[i]] = i;
        }
    }

    private static void rotate(int[] items, int from, int to) {
        int moved = items[from];
        if (from < to) {
            System.arraycopy(items, from + 1, items, from, to - from);
        } else {
            System.arraycopy(items, to, items, to + 1, from - to);
        }
        items[to] = moved;
    }

    private boolean evaluate(int from, double trialWork, double limit) {
        double allowed = limit - WORK * trialWork;
        double penalty = penalties[from];
        if (penalty > allowed) {
            return false;
        }
        long[] trial = placer.starts;
        System.arraycopy(starts, 0, trial, 0, starts.length);
        timeline.clear();
        for (int i = 0; i < from; i++) {
            for (int activity : recipe.members[recipe.order[i]]) {
                placer.enter(activity);
            }
        }
        long makespan = makespans[from];
        int fault = faults[from];
        placements += starts.length;
        for (int i = from; i < position.length; i++) {
            int block = recipe.order[i];
            if (!placer.place(block, makespan)) {
                penalty += brokenPenalty;
                fault++;
            }
            for (int activity : recipe.members[block]) {
                if (activity < options.length) {
                    long end = trial[activity] + recipe.times[activity];
                    makespan = Math.max(makespan, end);
                    penalty += Math.max(0, end + floor.tail(activity) - target);
                    long lateness = placer.lateness(activity);
                    if (lateness > 0) {
                        penalty += LATENESS_WEIGHT * (lateness + meanTime);
                        fault++;
                    }
                }
            }
            if (penalty > allowed) {
                return false;
            }
            trialPenalties[i + 1] = penalty;
            trialMakespans[i + 1] = makespan;
            trialFaults[i + 1] = fault;
        }
        int count = position.length - from;
        System.arraycopy(trialPenalties, from + 1, penalties, from + 1, count);
        System.arraycopy(trialMakespans, from + 1, makespans, from + 1, count);
        System.arraycopy(trialFaults, from + 1, faults, from + 1, count);
        System.arraycopy(trial, 0, starts, 0, starts.length);
        work = trialWork;
        score = penalty + WORK * work;
        if (fault == 0 && (best == null || makespan < best.makespan())) {
            long[] ends = new long[options.length];
            for (int task = 0; task < ends.length; task++) {
                ends[task] = starts[task] + recipe.times[task];
            }
            best = new Schedule(workplace, recipe.modes.clone(), Arrays.copyOf(starts, ends.length), ends);
        }
        return true;
    }
}
