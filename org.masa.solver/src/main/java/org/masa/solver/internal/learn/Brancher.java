package org.masa.solver.internal.learn;

import static org.masa.solver.internal.learn.Literals.value;
import static org.masa.solver.internal.learn.Literals.view;

import java.util.Arrays;

/**
 * Decides first what had a part in the most recent conflicts. The range of each variable is cut into a few <em>stretches</em>,
 * each with its activity and its latest bound in a conflict, so that the resolution of time does not matter.
 */
final class Brancher {
    private static final int MOST_STRETCHES = 24;
    private static final double DECAY = 0.95;
    private static final double LARGEST_ACTIVITY = 1e100;

    private final Trail trail;

    /** By variable: its first stretch, its least value, the width of a stretch, and the value that decisions lean to. */
    private final int[] first;

    private final int[] least;
    private final int[] width;
    private final int[] leaning;

    /** By stretch. */
    private final long[] literals;

    private final double[] activity;
    private final int[] place;

    /** Stretches by activity; and those that were taken out under a decision, each followed by its level. */
    private final int[] heap;

    private final LongList taken = new LongList();
    private int size;
    private double increment = 1;

    Brancher(Trail trail) {
        this.trail = trail;
        int variables = trail.views() / 2;
        first = new int[variables + 1];
        least = new int[variables];
        width = new int[variables];
        leaning = new int[variables];
        for (int variable = 0; variable < variables; variable++) {
            least[variable] = trail.bounds[2 * variable];
            int range = Math.max(0, trail.most(2 * variable) - least[variable]);
            width[variable] = range / MOST_STRETCHES + 1;
            first[variable + 1] = first[variable] + (range + width[variable] - 1) / width[variable];
            leaning[variable] = least[variable];
        }
        literals = new long[first[variables]];
        activity = new double[literals.length];
        place = new int[literals.length];
        heap = new int[literals.length];
        Arrays.fill(place, -1);
    }

    /** Later decisions agree with the literal, as far as they can. */
    void leanTo(long literal) {
        int variable = view(literal) / 2;
        leaning[variable] = view(literal) % 2 == 0
                ? Math.max(leaning[variable], value(literal))
                : Math.min(leaning[variable], -value(literal));
    }

    boolean leansTo(long literal) {
        return (view(literal) % 2 == 0 ? 1 : -1) * leaning[view(literal) / 2] >= value(literal);
    }

    /** Of a variable, by its even view. */
    int leaning(int view) {
        return leaning[view / 2];
    }

    void bump(long involved) {
        long literal = view(involved) % 2 == 0 ? involved : Literals.not(involved);
        int variable = view(literal) / 2;
        int stretch = first[variable] + (value(literal) - least[variable] - 1) / width[variable];
        literals[stretch] = literal;
        activity[stretch] += increment;
        insert(stretch);
    }

    void decay() {
        increment /= DECAY;
        if (increment > LARGEST_ACTIVITY) {
            Arrays.setAll(activity, stretch -> activity[stretch] / LARGEST_ACTIVITY);
            increment /= LARGEST_ACTIVITY;
        }
    }

    /** {@link Literals#TRUE} if all that had a part in a conflict is decided. */
    long next() {
        while (size > 0) {
            int stretch = heap[0];
            long literal = literals[stretch];
            if (!trail.holds(literal) && !trail.fails(literal)) {
                return leansTo(literal) ? literal : Literals.not(literal);
            }
            removeTop();
            if (trail.level > 0) {
                taken.add(stretch);
                taken.add(trail.level);
            }
        }
        return Literals.TRUE;
    }

    /** Comes before the trail's own. Later decisions lean to what is taken back. */
    void backtrack(int level) {
        for (int event = trail.endOf(level); event < trail.size; event++) {
            leanTo(Literals.atLeast(trail.viewOf[event], trail.newBound[event]));
        }
        while (taken.size() > 0 && taken.get(taken.size() - 1) > level) {
            taken.removeLast();
            insert((int) taken.removeLast());
        }
    }

    private void insert(int stretch) {
        int at = place[stretch] < 0 ? size++ : place[stretch];
        for (; at > 0 && activity[heap[(at - 1) / 2]] < activity[stretch]; at = (at - 1) / 2) {
            put(heap[(at - 1) / 2], at);
        }
        put(stretch, at);
    }

    private void removeTop() {
        place[heap[0]] = -1;
        int stretch = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && activity[heap[child + 1]] > activity[heap[child]] ? 1 : 0;
            if (activity[heap[child]] <= activity[stretch]) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        if (size > 0) {
            put(stretch, at);
        }
    }

    private void put(int stretch, int at) {
        heap[at] = stretch;
        place[stretch] = at;
    }
}
