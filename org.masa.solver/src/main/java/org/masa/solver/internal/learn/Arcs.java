package org.masa.solver.internal.learn;

import static org.masa.solver.internal.learn.Literals.atLeast;
import static org.masa.solver.internal.learn.Literals.atMost;
import static org.masa.solver.internal.learn.Literals.not;
import static org.masa.solver.internal.learn.Literals.value;
import static org.masa.solver.internal.learn.Literals.view;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lags between views, each in force while a literal holds. Every lag is two arcs: one for lower bounds and one for upper. */
final class Arcs {
    /** Each time that a view has risen so often, it is checked for a cycle. */
    private static final int RISES_BEFORE_SUSPICION = 16;

    /** The view {@code to} is at least the view {@code from} plus the length. */
    record Arc(int from, int to, int length, long condition) {}

    private static final int FIELDS = 5;

    private final Trail trail;
    private final Arc[] arcs;

    /** By view: for each arc from it, its target, its length, its condition's view and value, and its number. */
    private final int[][] leaving;

    /** By view: the arcs whose condition is on it. */
    private final int[][] conditioned;

    /** By arc: the upper bound of its target when it was ruled out. */
    private final int[] limits;

    private final int[] rises;
    private final Trail.Cause pushed = this::explainPush;
    private final Trail.Cause ruledOut = this::explainRuledOut;
    private final LongList cycle = new LongList();
    private final Work work;

    Arcs(Trail trail, List<Arc> lags, Work work) {
        this.trail = trail;
        this.work = work;
        arcs = new Arc[2 * lags.size()];
        int[] leavingCount = new int[trail.views()];
        int[] conditionedCount = new int[trail.views()];
        for (int i = 0; i < arcs.length; i++) {
            Arc lag = lags.get(i / 2);
            arcs[i] = i % 2 == 0 ? lag : new Arc(lag.to() ^ 1, lag.from() ^ 1, lag.length(), lag.condition());
            leavingCount[arcs[i].from()] += FIELDS;
            conditionedCount[view(lag.condition())]++;
        }
        leaving = Arrays.stream(leavingCount).mapToObj(int[]::new).toArray(int[][]::new);
        conditioned = Arrays.stream(conditionedCount).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = 0; i < arcs.length; i++) {
            Arc arc = arcs[i];
            int[] fields = {arc.to(), arc.length(), view(arc.condition()), value(arc.condition()), i};
            leavingCount[arc.from()] -= FIELDS;
            System.arraycopy(fields, 0, leaving[arc.from()], leavingCount[arc.from()], FIELDS);
            conditioned[view(arc.condition())][--conditionedCount[view(arc.condition())]] = i;
        }
        limits = new int[arcs.length];
        rises = new int[trail.views()];
    }

    /** Looks at every arc, as no event has yet. */
    boolean start() {
        return IntStream.range(0, leaving.length).allMatch(this::pushFrom);
    }

    boolean propagate(int event) {
        int view = trail.viewOf[event];
        for (int index : conditioned[view]) {
            Arc arc = arcs[index];
            int needed = value(arc.condition());
            if (needed > trail.oldBound[event]
                    && needed <= trail.newBound[event]
                    && !trail.raise(atLeast(arc.to(), trail.bounds[arc.from()] + arc.length()), pushed, index)) {
                return false;
            }
        }
        if (leaving[view].length == 0 || !trail.isLatest(event)) {
            return true;
        }
        return (++rises[view] % RISES_BEFORE_SUSPICION != 0 || !closesCycle(event)) && pushFrom(view);
    }

    private boolean pushFrom(int view) {
        int[] bounds = trail.bounds;
        int[] out = leaving[view];
        int bound = bounds[view];
        work.add(out.length / FIELDS);
        for (int at = 0; at < out.length; at += FIELDS) {
            int to = out[at];
            int reach = bound + out[at + 1];
            if (reach <= bounds[to]) {
                continue;
            }
            int condition = out[at + 2];
            if (bounds[condition] >= out[at + 3]) {
                if (!trail.raise(atLeast(to, reach), pushed, out[at + 4])) {
                    return false;
                }
            } else if (reach > -bounds[to ^ 1] && -bounds[condition ^ 1] >= out[at + 3]) {
                ruleOut(out[at + 4]);
            }
        }
        return true;
    }

    private void ruleOut(int index) {
        Arc arc = arcs[index];
        limits[index] = trail.most(arc.to());
        trail.raise(not(arc.condition()), ruledOut, index);
    }

    private void explainPush(int index, int view, int value, LongList reasons) {
        reasons.add(atLeast(arcs[index].from(), value - arcs[index].length()));
        reasons.add(arcs[index].condition());
    }

    private void explainRuledOut(int index, int view, int value, LongList reasons) {
        reasons.add(atMost(arcs[index].to(), limits[index]));
        reasons.add(atLeast(arcs[index].from(), limits[index] + 1 - arcs[index].length()));
    }

    /** Arcs on a cycle of positive length would push each other a few steps at a time. Their conditions are the conflict. */
    private boolean closesCycle(int event) {
        cycle.truncate(0);
        long length = 0;
        for (int at = event; at != Trail.NONE && trail.causeOf[at] == pushed; ) {
            Arc arc = arcs[trail.detailOf[at]];
            work.add(FIELDS);
            cycle.add(arc.condition());
            length += arc.length();
            if (arc.from() == trail.viewOf[event] && length > 0) {
                return !trail.fail(cycle);
            }
            at = trail.eventOrFactOf(atLeast(arc.from(), trail.newBound[at] - arc.length()));
        }
        return false;
    }
}
