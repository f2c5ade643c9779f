package org.masa.solver.internal.branch;

import static org.masa.solver.internal.model.WorkplaceModel.end;
import static org.masa.solver.internal.model.WorkplaceModel.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.ExactResult;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Resource;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Sorting;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;

/**
 * Branch and bound for a small workplace. It chooses a mode for each task; then, wherever the earliest schedule has too
 * many tasks on a resource, it tries each way to part them. It never branches on a time, so it settles what CP-SAT can
 * only approach a few steps at a time.
 */
public final class OrderSearch {
    /** Beyond this, the orders are too many. */
    private static final int MOST_TASKS = 14;

    private static final int MOST_POINTS = 64;
    private static final double SECONDS_PER_NODE = 3e-6;

    private final WorkplaceModel workplace;
    private final Crew crew;
    private final long enough;
    private final Budget budget;
    private final List<Resource> resources;
    private final int origin;
    private final int makespan;
    private final int[] longestFirst;
    /** By task: the index of its mode, or -1. */
    private final int[] chosen;

    private long latest;
    private @Nullable Schedule best;
    private boolean stopped;

    private OrderSearch(WorkplaceModel workplace, Crew crew, long enough, long latest, Budget budget) {
        this.workplace = workplace;
        this.crew = crew;
        this.enough = enough;
        this.latest = latest;
        this.budget = budget;
        resources = Resource.all(workplace, crew);
        origin = workplace.origin();
        makespan = workplace.pointCount();
        long[] keys = new long[workplace.taskCount()];
        Arrays.setAll(keys, task -> -workplace.shortest(task, crew));
        longestFirst = Sorting.indexesBy(keys);
        chosen = new int[keys.length];
        Arrays.fill(chosen, -1);
    }

    public static boolean suits(WorkplaceModel workplace) {
        return workplace.taskCount() <= MOST_TASKS && workplace.pointCount() <= MOST_POINTS;
    }

    /**
     * Looks for the shortest schedule that ends by {@code latest}, and is content with one that ends by {@code enough}.
     * The crew must be able to do every task.
     */
    public static ExactResult run(WorkplaceModel workplace, Crew crew, long enough, long latest, Budget budget) {
        OrderSearch search = new OrderSearch(workplace, crew, enough, latest, budget);
        Distances.of(workplace, crew).ifPresent(distances -> search.visit(distances, 0));
        return new ExactResult(Optional.ofNullable(search.best), search.stopped ? 0 : search.latest + 1);
    }

    /** May change the distances. The first {@code decided} of the longest tasks have their modes. */
    private void visit(Distances distances, int decided) {
        budget.charge(SECONDS_PER_NODE);
        stopped |= budget.isOver();
        if (stopped || !mayFit(distances)) {
            return;
        }
        if (decided < chosen.length) {
            chooseMode(distances, decided);
            return;
        }
        List<Integer> clash = clash(distances);
        if (clash.isEmpty()) {
            accept(distances);
        } else {
            part(distances, clash);
        }
    }

    private void chooseMode(Distances distances, int decided) {
        int task = longestFirst[decided];
        for (Mode mode : workplace.modes(task, crew)) {
            Distances next = new Distances(distances);
            if (next.add(start(task), end(task), mode.shortest())
                    && next.add(end(task), start(task), -mode.longest())) {
                chosen[task] = mode.index();
                visit(next, decided + 1);
            }
        }
        chosen[task] = -1;
    }

    /**
     * In a valid schedule one of these tasks ends before one of them starts; if both are the same, it takes no time.
     * Each way is ruled out for the later branches, so no schedule is met twice.
     */
    private void part(Distances distances, List<Integer> clash) {
        for (int first : clash) {
            for (int second : clash) {
                if (canPrecede(distances, first, second)) {
                    Distances next = new Distances(distances);
                    next.add(end(first), start(second), 0);
                    visit(next, chosen.length);
                }
                if (stopped || !distances.add(start(second), end(first), 1)) {
                    return;
                }
            }
        }
    }

    private boolean canPrecede(Distances distances, int first, int second) {
        return distances.between(start(second), end(first)) <= 0
                && distances.between(origin, end(first)) + distances.between(start(second), makespan) <= latest;
    }

    private boolean mayFit(Distances distances) {
        for (Resource resource : resources) {
            if (ResourceBound.of(workplace, resource, chosen, distances) > latest) {
                return false;
            }
        }
        return distances.between(origin, makespan) <= latest;
    }

    /** Tasks that overfill a resource, all at work at once in the earliest schedule: the earliest such, or none. */
    private List<Integer> clash(Distances distances) {
        List<Integer> clash = List.of();
        long earliest = Long.MAX_VALUE;
        for (Resource resource : resources) {
            for (Resource.Use use : resource.uses()) {
                Mode starting = use.mode();
                long now = distances.between(origin, start(starting.task()));
                if (chosen[starting.task()] != starting.index() || now >= earliest) {
                    continue;
                }
                List<Integer> tasks = overfilling(distances, resource, now);
                if (!tasks.isEmpty()) {
                    clash = tasks;
                    earliest = now;
                }
            }
        }
        return clash;
    }

    private List<Integer> overfilling(Distances distances, Resource resource, long now) {
        List<Integer> tasks = new ArrayList<>();
        int held = 0;
        for (Resource.Use use : resource.uses()) {
            int task = use.mode().task();
            if (chosen[task] == use.mode().index()
                    && distances.between(origin, start(task)) <= now
                    && now < distances.between(origin, end(task))) {
                tasks.add(task);
                held += use.amount();
                if (held > resource.capacity()) {
                    return tasks;
                }
            }
        }
        return List.of();
    }

    private void accept(Distances distances) {
        Mode[] modes = new Mode[chosen.length];
        long[] starts = new long[chosen.length];
        long[] ends = new long[chosen.length];
        for (int task = 0; task < chosen.length; task++) {
            modes[task] = workplace.modes().get(chosen[task]);
            starts[task] = distances.between(origin, start(task));
            ends[task] = distances.between(origin, end(task));
        }
        best = new Schedule(workplace, modes, starts, ends);
        latest = best.makespan() - 1;
        stopped = best.makespan() <= enough;
    }
}
