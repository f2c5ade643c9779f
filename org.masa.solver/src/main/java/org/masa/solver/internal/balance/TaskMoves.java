package org.masa.solver.internal.balance;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Groups;
import org.masa.solver.internal.model.Mode;

/** Random changes to where, when and how activities are done. Each returns false if it must be undone unscored. */
final class TaskMoves {
    private static final double REORDER = 0.2;
    private static final double CHANGE_MODE = 0.15;
    private static final double SWAP = 0.6;
    private static final double KEEP_MODE = 0.7;
    private static final double GO_BACK = 0.2;
    private static final int SIMILAR_DRAWS = 5;
    private static final int PARTNER_DRAWS = 4;

    private final Graph graph;
    private final Groups groups;
    private final Layout layout;
    private final Estimates estimates;
    private final CrewMoves crews;
    private final SplittableRandom random;
    private final Transfer transfer;
    private final long[] marks;
    private long mark;

    TaskMoves(Graph graph, Layout layout, Estimates estimates, CrewMoves crews, SplittableRandom random) {
        this.graph = graph;
        this.layout = layout;
        this.estimates = estimates;
        this.crews = crews;
        this.random = random;
        groups = graph.groups;
        transfer = new Transfer(graph, layout);
        marks = new long[graph.size];
    }

    boolean change(int activity) {
        double kind = random.nextDouble();
        int workplace = layout.workplaceOf[activity];
        if (kind < CHANGE_MODE && estimates.options(activity).length > 1) {
            return changeMode(activity);
        }
        if (kind < CHANGE_MODE + REORDER && (crews.hasSeveral(workplace) || graph.hasTimeRules)) {
            return reorder(activity);
        }
        int to = destination(activity);
        if (to < 0) {
            return crews.hasSeveral(workplace) && reorder(activity);
        }
        boolean swaps = random.nextDouble() < SWAP && layout.sizes[to] > 0;
        return swaps ? swap(activity, to) : move(activity, to, -1, true);
    }

    private boolean reorder(int activity) {
        int workplace = layout.workplaceOf[activity];
        int from = layout.remove(activity);
        int to = random.nextInt(firstPlace(activity, workplace), lastPlace(activity, workplace) + 1);
        layout.insert(activity, workplace, to);
        return to != from;
    }

    /** Often a task with the new demand gives it up for the old one, so that loads stay level. */
    private boolean changeMode(int activity) {
        int workplace = layout.workplaceOf[activity];
        Mode old = layout.modes[activity];
        Mode mode = randomMode(activity, workplace);
        if (mode == null || mode.index() == old.index()) {
            return false;
        }
        layout.setMode(mode);
        int partner = random.nextBoolean() ? partner(workplace, mode.demand()) : activity;
        for (Mode other : partner == activity ? new Mode[0] : estimates.options(partner)) {
            if (other.demand().equals(old.demand())) {
                layout.setMode(other);
            }
        }
        if (random.nextBoolean()) {
            reorder(activity);
        }
        return true;
    }

    private int partner(int workplace, Demand demand) {
        int partner = layout.lists[workplace][random.nextInt(layout.sizes[workplace])];
        for (int draw = 1;
                draw < PARTNER_DRAWS && !layout.modes[partner].demand().equals(demand);
                draw++) {
            partner = layout.lists[workplace][random.nextInt(layout.sizes[workplace])];
        }
        return partner;
    }

    /** Anywhere that its neighbours in the graph allow, or the next workplace with a crew, dragging them along. */
    private int destination(int activity) {
        int group = groups.of(activity);
        int here = layout.workplaceOf[activity];
        BitSet allowed = groups.allowed(group);
        int today = graph.line.now(activity);
        if (graph.line.isMoved(activity, here) && allowed.get(today) && random.nextDouble() < GO_BACK) {
            return today;
        }
        int first = transfer.first(group);
        int last = transfer.last(group);
        if (first < last && random.nextInt(4) > 0) {
            int to = random.nextInt(first, last);
            to += to >= here ? 1 : 0;
            if (allowed.get(to) && (layout.sizes[to] > 0 || random.nextInt(4) == 0)) {
                return to;
            }
        }
        boolean forward = random.nextBoolean();
        int to = here;
        do {
            to = forward ? allowed.nextSetBit(to + 1) : allowed.previousSetBit(to - 1);
        } while (to >= 0 && layout.sizes[to] == 0 && random.nextInt(8) > 0);
        return to;
    }

    private boolean swap(int activity, int to) {
        int from = layout.workplaceOf[activity];
        int partner = similar(activity, to, from);
        if (partner < 0) {
            return false;
        }
        int place = layout.indexOf(activity);
        return move(activity, to, layout.indexOf(partner), false)
                && layout.workplaceOf[partner] == to
                && groups.allowed(groups.of(partner)).get(from)
                && move(partner, from, place, true);
    }

    /** Of a few activities of a workplace that could go to another, the one that is most like the given one. */
    private int similar(int activity, int workplace, int other) {
        Mode mode = layout.modes[activity];
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int draw = 0; draw < SIMILAR_DRAWS; draw++) {
            int partner = layout.lists[workplace][random.nextInt(layout.sizes[workplace])];
            Mode own = layout.modes[partner];
            double difference = (double) Math.abs(own.shortest() - mode.shortest())
                    + (own.demand().equals(mode.demand()) ? 0 : estimates.meanTime());
            if (difference < least && transfer.isOpen(groups.of(partner), other)) {
                least = difference;
                best = partner;
            }
        }
        return best;
    }

    /**
     * Moves an activity's group, and all that the spacings drag along.
     *
     * @param near where in the list they should go; anywhere if negative
     */
    boolean move(int activity, int to, int near, boolean releasing) {
        int from = layout.workplaceOf[activity];
        boolean forward = to > from;
        int count = transfer.plan(groups.of(activity), to, random.nextInt(8) == 0 ? 12 : 3);
        for (int i = 0; i < count; i++) {
            layout.remove(transfer.activity(i));
        }
        int place = near >= 0 ? near : random.nextInt(layout.sizes[to] + 1);
        boolean possible = count > 0;
        for (int i = 0; i < count; i++) {
            int moved = transfer.activity(forward ? count - 1 - i : i);
            int workplace = transfer.destination(groups.of(moved));
            place = forward
                    ? Math.min(place, lastPlace(moved, workplace))
                    : Math.max(Math.min(place, layout.sizes[workplace]), firstPlace(moved, workplace));
            layout.insert(moved, workplace, place);
            place += forward ? 0 : 1;
            possible = possible && fit(moved, workplace);
        }
        if (possible && releasing && layout.sizes[from] == 0) {
            crews.dismiss(from);
        }
        return possible;
    }

    private boolean fit(int activity, int workplace) {
        if (Layout.fits(layout.modes[activity].demand(), layout.crews[workplace]) && random.nextDouble() < KEEP_MODE) {
            return true;
        }
        Mode[] options = estimates.options(activity);
        Mode mode = randomMode(activity, workplace);
        if (mode == null) {
            mode = options[random.nextInt(options.length)];
            if (!crews.supply(workplace, mode.demand())) {
                return false;
            }
        }
        layout.setMode(mode);
        return true;
    }

    private @Nullable Mode randomMode(int activity, int workplace) {
        Mode[] options = estimates.options(activity);
        int first = options.length == 1 ? 0 : random.nextInt(options.length);
        for (int i = 0; i < options.length; i++) {
            Mode mode = options[first + i < options.length ? first + i : first + i - options.length];
            if (Layout.fits(mode.demand(), layout.crews[workplace])) {
                return mode;
            }
        }
        return null;
    }

    /** The first place in a list that comes after all that must end before the activity. */
    private int firstPlace(int activity, int workplace) {
        int place = markHere(graph.before[activity], workplace) ? layout.sizes[workplace] : 0;
        while (place > 0 && marks[layout.lists[workplace][place - 1]] != mark) {
            place--;
        }
        return place;
    }

    private int lastPlace(int activity, int workplace) {
        int place = markHere(graph.after[activity], workplace) ? 0 : layout.sizes[workplace];
        while (place < layout.sizes[workplace] && marks[layout.lists[workplace][place]] != mark) {
            place++;
        }
        return place;
    }

    private boolean markHere(int[] activities, int workplace) {
        boolean any = false;
        mark++;
        for (int activity : activities) {
            marks[activity] = mark;
            any |= layout.workplaceOf[activity] == workplace;
        }
        return any;
    }
}
