package org.masa.solver.internal.learn;

import static org.masa.solver.internal.learn.Literals.TRUE;
import static org.masa.solver.internal.learn.Literals.atLeast;
import static org.masa.solver.internal.learn.Literals.atMost;
import static org.masa.solver.internal.learn.Literals.not;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.masa.solver.internal.branch.Deductions;
import org.masa.solver.internal.branch.Exclusions;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;

/** A workplace and a crew as variables, lags and clauses. */
final class Encoding {
    /** A mode that may take no time is two ways, since a task of no time is in nobody's way. */
    record Way(Mode mode, int shortest, int longest, long chosen) {
        boolean isTakenIn(Schedule schedule) {
            int task = mode.task();
            return mode.index() == schedule.mode(task).index()
                    && (longest > 0) == (schedule.end(task) > schedule.start(task));
        }
    }

    /** While the literal holds, the first task ends before the second starts. */
    record Order(int first, int second, long literal) {
        boolean isKeptIn(Schedule schedule) {
            return schedule.end(first) <= schedule.start(second);
        }
    }

    final Trail trail = new Trail();
    final Point makespan;
    final Point[] points;

    /** By task, the shortest first. */
    final Way[][] ways;

    final List<Arcs.Arc> lags = new ArrayList<>();
    final List<long[]> clauses = new ArrayList<>();
    final List<Order> orders = new ArrayList<>();

    private final WorkplaceModel workplace;
    private final Crew crew;
    private final int latest;

    Encoding(WorkplaceModel workplace, Crew crew, int latest, Deductions deductions) {
        this.workplace = workplace;
        this.crew = crew;
        this.latest = latest;
        makespan = newPoint();
        points = new Point[workplace.pointCount()];
        ways = new Way[workplace.taskCount()][];
        points[workplace.origin()] = new Point(0, 0);
        for (int gate = workplace.origin() + 1; gate < points.length; gate++) {
            points[gate] = newPoint();
        }
        for (int task = 0; task < ways.length; task++) {
            addTask(task);
        }
        for (List<Lag> some : List.of(workplace.lags(), deductions.orders())) {
            some.forEach(lag -> addLag(points[lag.from()], points[lag.to()], lag.min(), TRUE));
        }
        for (int task = 0; task < ways.length; task++) {
            for (int other = 0; other < task; other++) {
                if (!deductions.areOrdered(task, other)) {
                    addTurns(task, other, deductions.exclusions());
                }
            }
        }
    }

    Point start(int task) {
        return points[WorkplaceModel.start(task)];
    }

    Point end(int task) {
        return points[WorkplaceModel.end(task)];
    }

    private Point newPoint() {
        return new Point(trail.newVariable(0, latest), 0);
    }

    private void addTask(int task) {
        List<Way> found = new ArrayList<>();
        for (Mode mode : workplace.modes(task, crew)) {
            if (mode.shortest() == 0) {
                found.add(new Way(mode, 0, 0, TRUE));
            }
            if (mode.longest() > 0) {
                found.add(new Way(mode, capped(Math.max(1, mode.shortest())), capped(mode.longest()), TRUE));
            }
        }
        found.sort(Comparator.comparingInt(Way::shortest));
        ways[task] = found.toArray(Way[]::new);
        int shortest = found.get(0).shortest();
        Point start = newPoint();
        boolean fixed = found.stream().allMatch(way -> way.longest() == shortest);
        Point end = fixed ? new Point(start.view(), shortest) : newPoint();
        points[WorkplaceModel.start(task)] = start;
        points[WorkplaceModel.end(task)] = end;
        addLag(end, makespan, 0, TRUE);
        int rank = found.size() == 1 ? 0 : addChoice(ways[task]);
        int longest = 0;
        for (int i = 0; i < found.size() && !fixed; i++) {
            Way way = ways[task][i];
            longest = Math.max(longest, way.longest());
            addLag(start, end, way.shortest(), i == 0 ? TRUE : atLeast(rank, i));
            addLag(end, start, -longest, i == found.size() - 1 ? TRUE : atMost(rank, i));
            if (way.longest() < longest) {
                addLag(end, start, -way.longest(), way.chosen());
            }
        }
    }

    /** Gives each way its literal. Returns the variable for the rank of the chosen one, by which the time is bounded early. */
    private int addChoice(Way[] options) {
        int last = options.length - 1;
        int rank = trail.newVariable(0, last);
        for (int i = 0; i <= last; i++) {
            long chosen = i == 0 ? atMost(rank, 0) : i == last ? atLeast(rank, last) : trail.newTruth();
            options[i] = new Way(options[i].mode(), options[i].shortest(), options[i].longest(), chosen);
            if (i > 0 && i < last) {
                clauses.add(new long[] {not(chosen), atLeast(rank, i)});
                clauses.add(new long[] {not(chosen), atMost(rank, i)});
                clauses.add(new long[] {chosen, atMost(rank, i - 1), atLeast(rank, i + 1)});
            }
        }
        return rank;
    }

    /** Two tasks get literals for their orders if any of their ways exclude each other. */
    private void addTurns(int task, int other, Exclusions exclusions) {
        List<long[]> cases = new ArrayList<>();
        int whole = 0;
        for (Way way : ways[task]) {
            List<Way> excluded = excluded(way, ways[other], exclusions);
            if (excluded.size() == ways[other].length) {
                cases.add(new long[] {way.chosen(), TRUE});
                whole++;
            } else {
                for (Way second : excluded) {
                    boolean byItself = excluded(second, ways[task], exclusions).size() == ways[task].length;
                    cases.add(new long[] {byItself ? TRUE : way.chosen(), second.chosen()});
                }
            }
        }
        if (cases.isEmpty()) {
            return;
        }
        long before = trail.newTruth();
        long after = whole == ways[task].length ? not(before) : trail.newTruth();
        addOrder(task, other, before);
        addOrder(other, task, after);
        if (whole < ways[task].length) {
            clauses.add(new long[] {not(before), not(after)});
            cases.forEach(both -> clauses.add(new long[] {not(both[0]), not(both[1]), before, after}));
        }
    }

    private List<Way> excluded(Way way, Way[] others, Exclusions exclusions) {
        List<Way> excluded = new ArrayList<>();
        for (Way other : others) {
            if (way.shortest() > 0 && other.shortest() > 0 && exclusions.exclude(way.mode(), other.mode(), crew)) {
                excluded.add(other);
            }
        }
        return excluded;
    }

    private void addOrder(int first, int second, long literal) {
        orders.add(new Order(first, second, literal));
        addLag(end(first), start(second), 0, literal);
    }

    private void addLag(Point from, Point to, long min, long condition) {
        lags.add(new Arcs.Arc(from.view(), to.view(), capped(min + from.offset() - to.offset()), condition));
    }

    /** Variables lie from 0 to {@link #latest}, so any longer distance means the same. */
    private int capped(long distance) {
        return (int) Math.max(-latest - 1L, Math.min(latest + 1L, distance));
    }

    /** Every task must be fixed. */
    Schedule read() {
        Mode[] modes = new Mode[ways.length];
        long[] starts = new long[ways.length];
        long[] ends = new long[ways.length];
        for (int task = 0; task < ways.length; task++) {
            for (Way way : ways[task]) {
                modes[task] = trail.holds(way.chosen()) ? way.mode() : modes[task];
            }
            starts[task] = start(task).earliest(trail);
            ends[task] = end(task).earliest(trail);
        }
        return new Schedule(workplace, modes, starts, ends);
    }
}
