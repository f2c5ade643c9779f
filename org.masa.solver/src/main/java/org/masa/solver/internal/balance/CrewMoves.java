package org.masa.solver.internal.balance;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.search.Goal;

/** Random changes to the crews of a layout, within the counts, the crew limits and a goal's cost. */
final class CrewMoves {
    private final BalanceModel line;
    private final Layout layout;
    private final Estimates estimates;
    private final SplittableRandom random;
    private final Crew[] largest;
    private Goal goal;

    CrewMoves(BalanceModel line, Layout layout, Estimates estimates, Goal goal, SplittableRandom random) {
        this.line = line;
        this.layout = layout;
        this.estimates = estimates;
        this.goal = goal;
        this.random = random;
        largest = new Crew[line.workplaceCount()];
        Arrays.setAll(largest, index -> line.largestCrew(index, goal.agents()));
    }

    void aim(Goal other) {
        goal = other;
    }

    boolean hasSeveral(int workplace) {
        int size = 0;
        for (int count : layout.crews[workplace]) {
            size += count;
        }
        return size > 1;
    }

    /** Brings the workplace an agent from the spare ones or from another workplace, perhaps in trade for one of its own. */
    boolean change(int workplace) {
        int other = random.nextInt(3) == 0
                ? random.nextInt(largest.length)
                : Math.floorMod(workplace + random.nextInt(-2, 3), largest.length);
        int wanted = random.nextInt(layout.spare.length);
        if (random.nextBoolean() || line.crewLimits(workplace).room(Crew.of(layout.crews[workplace]), wanted) == 0) {
            int given = anyType(workplace);
            if (given < 0 || given == wanted) {
                return false;
            }
            layout.hire(workplace, given, -1);
            if (layout.spare[wanted] <= 0 && random.nextInt(4) > 0) {
                other = holderOf(wanted, other);
                layout.hire(other, given, 1);
            }
        }
        if (layout.spare[wanted] <= 0) {
            layout.hire(holderOf(wanted, other), wanted, -1);
        }
        layout.hire(workplace, wanted, 1);
        if (cost() > goal.maxCost() && anyType(other) >= 0) {
            layout.hire(other, anyType(other), -1);
        }
        refit();
        return isAllowed() && cost() <= goal.maxCost();
    }

    /** Gives a workplace the spare agents that it lacks for a demand, if it may have them. */
    boolean supply(int workplace, Demand demand) {
        for (int kind = 0; kind < demand.kinds(); kind++) {
            int missing = demand.count(kind) - layout.crews[workplace][demand.type(kind)];
            if (missing > layout.spare[demand.type(kind)]) {
                return false;
            }
            layout.hire(workplace, demand.type(kind), Math.max(0, missing));
        }
        return isAllowed() && cost() <= goal.maxCost();
    }

    /** Sends away the crew of a workplace that has no task, unless it has a minimum. */
    void dismiss(int workplace) {
        for (int type = 0; type < layout.spare.length && !line.needsCrew(workplace); type++) {
            layout.hire(workplace, type, -layout.crews[workplace][type]);
        }
    }

    /** Sends away agents, those with little work for their price first, until the cost is within the goal. */
    boolean shed() {
        while (cost() > goal.maxCost()) {
            int bestWorkplace = -1;
            int bestType = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int workplace = 0; workplace < largest.length; workplace++) {
                Crew crew = Crew.of(layout.crews[workplace]);
                for (int type = 0; type < crew.typeCount(); type++) {
                    double price = (double) goal.prices().get(type)
                            + (double) goal.openingPrice(workplace) / Math.max(1, crew.size());
                    if (crew.has(type)
                            && price > 0
                            && line.crewLimits(workplace).allow(crew.plus(type, -1))) {
                        double loss = ((double) layout.loads[workplace][type] / crew.get(type)
                                        + estimates.meanTime() * random.nextDouble())
                                / price;
                        if (loss < least) {
                            least = loss;
                            bestWorkplace = workplace;
                            bestType = type;
                        }
                    }
                }
            }
            if (bestWorkplace < 0) {
                return false;
            }
            layout.hire(bestWorkplace, bestType, -1);
        }
        refit();
        return true;
    }

    private long cost() {
        long cost = 0;
        for (int workplace = 0;
                workplace < largest.length && !goal.openingPrices().isEmpty();
                workplace++) {
            cost += goal.cost(workplace, Crew.of(layout.crews[workplace]));
        }
        return cost;
    }

    private boolean isAllowed() {
        for (int t = 0; t < layout.touchedCount; t++) {
            Crew crew = Crew.of(layout.crews[layout.touched[t]]);
            if (!line.crewLimits(layout.touched[t]).allow(crew) || !crew.fitsIn(largest[layout.touched[t]])) {
                return false;
            }
        }
        return true;
    }

    /** Tasks whose agents have left take the cheapest mode that is still open. */
    private void refit() {
        for (int t = 0; t < layout.touchedCount; t++) {
            int workplace = layout.touched[t];
            for (int i = 0; i < layout.sizes[workplace]; i++) {
                int activity = layout.lists[workplace][i];
                Mode other = Layout.fits(layout.modes[activity].demand(), layout.crews[workplace])
                        ? null
                        : estimates.cheapest(activity, layout.crews[workplace]);
                if (other != null) {
                    layout.setMode(other);
                }
            }
        }
    }

    private int anyType(int workplace) {
        int first = random.nextInt(layout.spare.length);
        for (int i = 0; i < layout.spare.length; i++) {
            if (layout.crews[workplace][(first + i) % layout.spare.length] > 0) {
                return (first + i) % layout.spare.length;
            }
        }
        return -1;
    }

    /** The first workplace from a given one on that has the type, if any has. */
    private int holderOf(int type, int from) {
        int holder = from;
        for (int step = 1; step <= largest.length && layout.crews[holder][type] == 0; step++) {
            holder = (from + step) % largest.length;
        }
        return holder;
    }
}
