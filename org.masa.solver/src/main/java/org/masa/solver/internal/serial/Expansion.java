package org.masa.solver.internal.serial;

import org.jspecify.annotations.Nullable;

/** Fills the next station on one side of a state in every way that the bounds leave open. */
final class Expansion implements Loads.Sink {
    /** Of two equal states, the one that has passed fewer stations is preferred. */
    private static final double PASSING_PENALTY = 1e-6;

    private static final int JOBS_PER_STEP = 4;

    private final Question question;
    private final SerialLine line;
    private final Stations stations;
    private final int end;
    private final Side side;
    private final StateFormat format;
    private final Effort effort;
    private final @Nullable Rates rates;
    private final @Nullable Forecast forecast;
    private final double[] costs;
    private final Loads loads;
    private final Backlog backlog;
    private final double[] values;
    private final long[] timesHere;
    private final int[] agents;
    private final long[] parent;
    private final long[] base;
    private final long[] child;
    private Level next = new Level(0, 1);
    private int parentIndex;
    private int opened;
    private int first;
    private int station;
    private int kind;
    private double baseScore;
    private double neededCost;

    Expansion(Question question, int end, StateFormat format, Taste taste, @Nullable Rates rates, Effort effort) {
        this.question = question;
        this.end = end;
        this.format = format;
        this.rates = rates;
        this.effort = effort;
        line = question.line;
        stations = question.stations;
        side = question.sides[end];
        loads = new Loads(side, question.cycleTime, effort, this);
        backlog = new Backlog(question, end);
        values = taste.values(question, side);
        forecast = rates == null ? null : new Forecast(question, side, rates, taste.neighbours());
        costs = new double[side.size];
        timesHere = new long[side.size];
        agents = question.agents();
        parent = new long[format.words];
        base = new long[format.words];
        child = new long[format.words];
    }

    /** Adds the children of one state, which has so many loads, to the next level. */
    void expand(Level level, int index, int loadCount, Level children) {
        next = children;
        parentIndex = index;
        opened = loadCount;
        level.read(index, parent);
        backlog.read(parent);
        for (int each = 0; each < agents.length; each++) {
            agents[each] = line.kinds[each].count() - (int) format.get(parent, StateFormat.PLACED + each);
        }
        if (rates != null && forecast != null) {
            rates.quote(side, backlog.jobs, backlog.size, agents);
            forecast.read(agents);
        }
        first = (int) format.get(parent, end);
        int until = stations.count - (int) format.get(parent, 1 - end);
        for (station = first; station < until && station <= backlog.firstDeadline && !effort.isOver(); station++) {
            int workplace = stations.fromFront(side, station);
            if (station == first || !line.isLikePrevious(side.isFront ? workplace : workplace + 1)) {
                fill(workplace, until);
            }
            if (line.isUniform || line.manned.get(workplace)) {
                return;
            }
        }
    }

    private void fill(int workplace, int until) {
        long opening = stations.openingPrice(workplace, opened);
        for (kind = 0; kind < agents.length; kind++) {
            long price = opening + line.kinds[kind].price();
            long money = question.maxCost - format.get(parent, StateFormat.SPENT) - price;
            if (agents[kind] == 0 || money < 0 || !line.kinds[kind].workplaces().get(workplace)) {
                continue;
            }
            agents[kind]--;
            int later = stations.staffable(agents, until - station - 1, money, opened + 1);
            long leastWork = backlog.require(station, later);
            effort.spend(1 + backlog.size / JOBS_PER_STEP);
            if (later >= stations.manned(side, station + 1, until) && leastWork <= question.cycleTime) {
                System.arraycopy(parent, 0, base, 0, base.length);
                format.add(base, end, station + 1 - first);
                format.add(base, StateFormat.SPENT, price);
                format.add(base, StateFormat.PLACED + kind, 1);
                appraise(later, money);
                loads.list(backlog.jobs, backlog.size, timesAt(workplace), values, question.cycleTime - leastWork);
            }
            agents[kind]++;
        }
    }

    /** Sets which jobs are due, their values, the score of an empty load, and the cost that a load must take away. */
    private void appraise(int later, long money) {
        double total = 0;
        double totalCost = 0;
        for (int at = 0; at < backlog.size; at++) {
            int job = backlog.jobs[at];
            loads.isDue[job] = later == 0 || question.deadlines[end][job] <= station;
            if (rates != null && forecast != null) {
                double cost = rates.cost(job, agents);
                loads.isDue[job] |= Double.isInfinite(cost);
                costs[job] = loads.isDue[job] ? 0 : cost;
                values[job] = loads.isDue[job] ? 0 : forecast.cost(job, kind, agents);
                totalCost += costs[job];
            }
            total += values[job];
        }
        double means = rates == null ? later : rates.earnings(agents, later, money);
        neededCost = totalCost * (1 - Rates.MARGIN) - means;
        baseScore = means - total - PASSING_PENALTY * station;
    }

    private long[] timesAt(int workplace) {
        if (line.isUniform) {
            return side.times[kind];
        }
        for (int at = 0; at < backlog.size; at++) {
            int job = backlog.jobs[at];
            timesHere[job] = line.allowed(side.jobOf[job]).get(workplace) ? side.times[kind][job] : Kind.CANNOT;
        }
        return timesHere;
    }

    @Override
    public double leastValue() {
        return next.threshold() - baseScore;
    }

    @Override
    public void accept(int[] jobs, int count, double value) {
        int workplace = stations.fromFront(side, station);
        boolean isOfUse = line.manned.get(workplace) || (count > 0 && !fitsFirst(jobs, count, workplace));
        double cost = 0;
        for (int at = 0; at < count && neededCost > 0; at++) {
            cost += costs[jobs[at]];
        }
        if (isOfUse && cost >= neededCost && backlog.isRelievedBy(jobs, count)) {
            System.arraycopy(base, 0, child, 0, child.length);
            for (int at = 0; at < count; at++) {
                Bits.flip(child, side.jobOf[jobs[at]]);
            }
            next.add(child, baseScore + value, parentIndex, workplace, kind);
            effort.spend(2);
        }
    }

    /** Whether the first station that was passed over could do this load, for no more money. */
    private boolean fitsFirst(int[] jobs, int count, int workplace) {
        int passed = stations.fromFront(side, first);
        boolean fits = station > first
                && line.kinds[kind].workplaces().get(passed)
                && line.openingPrice(passed) <= line.openingPrice(workplace);
        for (int at = 0; fits && at < count; at++) {
            fits = line.allowed(side.jobOf[jobs[at]]).get(passed);
        }
        return fits;
    }
}
