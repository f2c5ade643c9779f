package org.masa.solver.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;

/**
 * Moves agents between workplaces to make a goal easiest to reach. One pass is a dynamic program over the workplaces
 * whose state is the agents taken or freed so far, so it finds transfers, swaps and longer rings alike.
 */
final class Exchange {
    private static final int MOST_STATES = 200;
    private static final int MOST_PASSES = 60;
    private static final int MOST_TYPES_FOR_TRADES = 4;
    private static final int MOST_SWAPS = 200;
    private static final double LEAST_GAIN = 0.05;
    private static final double SECONDS_PER_STEP = 1e-8;

    /** A crew near the present one, with the types in which it differs. */
    @SuppressWarnings("ArrayRecordComponent") // Read in the innermost loop, and never compared.
    private record Option(Crew crew, double effort, int[] types, int[] changes, long key) {}

    /** The agents taken (or freed, if negative) by the workplaces so far, and the least effort that does so. */
    private static final class State {
        final int[] taken;
        final long key;
        final int distance;
        double effort;

        @Nullable
        State previous;

        @Nullable
        Option option;

        State(int[] taken, long key, int distance) {
            this.taken = taken;
            this.key = key;
            this.distance = distance;
        }
    }

    private final List<Ledger> ledgers;
    private final Goal goal;
    private final SplittableRandom random;
    private final List<Crew> crews;
    private final List<Outlook> outlooks = new ArrayList<>();
    private final List<List<Option>> options = new ArrayList<>();
    private final long[] keys;
    private final int radius;
    private long steps;

    private Exchange(List<Ledger> ledgers, Goal goal, List<Crew> start, SplittableRandom random) {
        this.ledgers = ledgers;
        this.goal = goal;
        this.random = random;
        crews = new ArrayList<>(start);
        keys = new long[goal.agents().typeCount()];
        for (int type = 0; type < keys.length; type++) {
            keys[type] = random.nextLong();
        }
        radius = keys.length <= 2 ? 6 : keys.length <= MOST_TYPES_FOR_TRADES ? 3 : 2;
        for (Ledger ledger : ledgers) {
            outlooks.add(new Outlook(ledger, goal.cycleTime()));
            options.add(List.of());
        }
    }

    /** The start must keep the counts and crew limits, and so does the result. It may still cost more than the goal allows. */
    static List<Crew> improve(
            List<Ledger> ledgers, Goal goal, List<Crew> start, SplittableRandom random, Budget budget) {
        Exchange exchange = new Exchange(ledgers, goal, start, random);
        int passes = 0;
        while (passes < MOST_PASSES && exchange.pass(budget)) {
            passes++;
        }
        budget.charge((double) (exchange.steps + 1000) * SECONDS_PER_STEP);
        return exchange.crews;
    }

    private boolean pass(Budget budget) {
        int[] order = new int[crews.size()];
        for (int i = 0; i < order.length; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        List<State> states = List.of(new State(new int[keys.length], 0, 0));
        for (int workplace : order) {
            if (budget.isOver()) {
                return false;
            }
            if (options.get(workplace).isEmpty()) {
                options.set(workplace, optionsAround(workplace));
            }
            states = extend(states, options.get(workplace));
        }
        State best = choose(states);
        if (best == null) {
            return false;
        }
        for (int i = order.length - 1; i >= 0; i--) {
            Crew crew = Objects.requireNonNull(best.option).crew();
            if (!crew.equals(crews.set(order[i], crew))) {
                options.set(order[i], List.of());
            }
            best = Objects.requireNonNull(best.previous);
        }
        return true;
    }

    /** Efforts are relative to the present crews, so that a small gain is not lost beside a huge effort elsewhere. */
    private List<State> extend(List<State> states, List<Option> choices) {
        List<State> next = new ArrayList<>();
        State[] table = new State[Integer.highestOneBit(4 * MOST_STATES)];
        for (Option option : choices) {
            for (State state : states) {
                int distance = state.distance;
                for (int i = 0; i < option.types().length; i++) {
                    int taken = state.taken[option.types()[i]];
                    distance += Math.abs(taken + option.changes()[i]) - Math.abs(taken);
                }
                if (distance > radius) {
                    continue;
                }
                long key = state.key + option.key();
                int slot = (int) (key >>> 40) & (table.length - 1);
                while (table[slot] != null && table[slot].key != key) {
                    slot = (slot + 1) & (table.length - 1);
                }
                double effort = state.effort + option.effort();
                if (table[slot] == null && next.size() < MOST_STATES) {
                    int[] taken = state.taken.clone();
                    for (int i = 0; i < option.types().length; i++) {
                        taken[option.types()[i]] += option.changes()[i];
                    }
                    table[slot] = new State(taken, key, distance);
                    next.add(table[slot]);
                } else if (table[slot] == null || table[slot].effort <= effort) {
                    continue;
                }
                table[slot].effort = effort;
                table[slot].previous = state;
                table[slot].option = option;
            }
        }
        steps += (long) states.size() * choices.size();
        return next;
    }

    /** The best state within the counts, if it beats the present crews: first by excess cost, then by effort. */
    private @Nullable State choose(List<State> states) {
        Crew placed = Crew.sum(keys.length, crews);
        long allowance = goal.maxCost() - goal.cost(placed);
        State best = null;
        long leastExcess = Math.max(0, -allowance);
        double leastEffort = -LEAST_GAIN;
        for (State state : states) {
            boolean fits = true;
            long cost = 0;
            for (int type = 0; type < keys.length; type++) {
                fits &= state.taken[type] <= goal.agents().get(type) - placed.get(type);
                cost += goal.prices().get(type) * state.taken[type];
            }
            long excess = Math.max(0, cost - allowance);
            if (fits && (excess < leastExcess || (excess == leastExcess && state.effort < leastEffort))) {
                best = state;
                leastExcess = excess;
                leastEffort = state.effort;
            }
        }
        return best;
    }

    /** The present crew, one agent more or fewer, one swapped, and with few types also two traded for one. */
    private List<Option> optionsAround(int workplace) {
        Crew crew = crews.get(workplace);
        Set<Crew> near = new LinkedHashSet<>(List.of(crew));
        for (int type = 0; type < keys.length; type++) {
            near.add(crew.plus(type, 1));
            near.add(crew.plus(type, -1));
        }
        int swaps = keys.length * keys.length;
        for (int swap = 0; swap < Math.min(swaps, MOST_SWAPS); swap++) {
            int pair = swaps <= MOST_SWAPS ? swap : random.nextInt(swaps);
            int in = pair / keys.length;
            int out = pair % keys.length;
            Crew swapped = crew.plus(in, 1).plus(out, -1);
            near.add(swapped);
            for (int third = 0; third < keys.length && keys.length <= MOST_TYPES_FOR_TRADES; third++) {
                near.add(swapped.plus(third, 1));
                near.add(swapped.plus(third, -1));
            }
        }
        WorkplaceModel model = ledgers.get(workplace).workplace();
        Crew largest = model.largestCrew(goal.agents());
        double present = outlooks.get(workplace).effort(crew);
        List<Option> found = new ArrayList<>();
        for (Crew other : near) {
            if (other.equals(crew)
                    || (model.crewLimits().allow(other) && other.fitsIn(largest) && model.uncoveredTask(other) < 0)) {
                found.add(option(crew, other, outlooks.get(workplace).effort(other) - present));
            }
        }
        steps += 50L * near.size();
        return found;
    }

    private Option option(Crew from, Crew to, double effort) {
        int[] types = new int[3];
        int[] changes = new int[3];
        int count = 0;
        long key = 0;
        for (int type = 0; type < keys.length; type++) {
            if (to.get(type) != from.get(type)) {
                types[count] = type;
                changes[count] = to.get(type) - from.get(type);
                key += changes[count++] * keys[type];
            }
        }
        return new Option(to, effort, Arrays.copyOf(types, count), Arrays.copyOf(changes, count), key);
    }
}
