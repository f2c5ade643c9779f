package org.masa.solver.internal.learn;

import static org.masa.solver.internal.learn.Literals.atLeast;
import static org.masa.solver.internal.learn.Literals.not;
import static org.masa.solver.internal.learn.Literals.value;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a conflict into a clause. It replaces the latest literal by its reasons until only one is of the last level, and
 * then drops those that the others imply.
 */
final class Analysis {
    private static final int DEEPEST = 6;
    private static final long VISITS_PER_REASON = 10;

    /** A clause whose first literal is to hold at a level, and over how many levels it spans. */
    @SuppressWarnings("ArrayRecordComponent") // Becomes the clause as it is, and is never compared.
    record Lesson(long[] literals, int level, int span) {}

    private final Trail trail;
    private final LongConsumer involved;
    private final LongList reasons = new LongList();
    private final LongList events = new LongList();
    private final BitSet levels = new BitSet();

    /** By event: the conflict in which it was last met, and the value that is needed of it. */
    private long[] metIn = {};

    private int[] needed = {};

    /** By event: the conflict in which it was found to be implied, or minus that in which it was found not to be. */
    private long[] judgedIn = {};

    /** By view: the conflict whose clause has it, and the event by which. */
    private final long[] keptIn;

    private final int[] keptEvent;
    private long conflicts;
    private int level;
    private int open;
    private final Work work;

    /** The listener hears of each literal that has a part in a conflict. */
    Analysis(Trail trail, LongConsumer involved, Work work) {
        this.trail = trail;
        this.work = work;
        this.involved = involved;
        keptIn = new long[trail.views()];
        keptEvent = new int[trail.views()];
    }

    /** Null if the conflict rests on no decision. */
    @Nullable
    Lesson analyse() {
        conflicts++;
        if (metIn.length < trail.size) {
            metIn = new long[2 * trail.size];
            needed = new int[metIn.length];
            judgedIn = new long[metIn.length];
        }
        level = 0;
        for (int i = 0; i < trail.conflict.size(); i++) {
            int event = trail.eventOf(trail.conflict.get(i));
            level = event == Trail.NONE ? level : Math.max(level, trail.levelOf[event]);
        }
        if (level == 0) {
            return null;
        }
        events.truncate(0);
        open = 0;
        meet(trail.conflict);
        int event = trail.endOf(level) - 1;
        for (; metIn[event] != conflicts || open > 1; event--) {
            if (metIn[event] == conflicts) {
                open--;
                reasons.truncate(0);
                explain(event, needed[event]);
                meet(reasons);
            }
        }
        return lesson(event);
    }

    private void explain(int event, int value) {
        Objects.requireNonNull(trail.causeOf[event])
                .explain(trail.detailOf[event], trail.viewOf[event], value, reasons);
    }

    private void meet(LongList literals) {
        work.add(VISITS_PER_REASON * literals.size());
        for (int i = 0; i < literals.size(); i++) {
            long literal = literals.get(i);
            int event = trail.eventOf(literal);
            if (event == Trail.NONE) {
                continue;
            }
            if (metIn[event] == conflicts) {
                needed[event] = Math.max(needed[event], value(literal));
                continue;
            }
            metIn[event] = conflicts;
            needed[event] = value(literal);
            involved.accept(literal);
            if (trail.levelOf[event] == level) {
                open++;
            } else {
                events.add(event);
            }
        }
    }

    private Lesson lesson(int last) {
        levels.clear();
        keep(last);
        for (int i = 0; i < events.size(); i++) {
            keep((int) events.get(i));
        }
        LongList clause = new LongList();
        clause.add(not(atLeast(trail.viewOf[last], needed[last])));
        BitSet spanned = new BitSet();
        int second = 0;
        for (int i = 0; i < events.size(); i++) {
            int event = (int) events.get(i);
            if (keptEvent[trail.viewOf[event]] == event && !followsFromOthers(event, needed[event], 0)) {
                second = trail.levelOf[event] >= spanned.length() ? clause.size() : second;
                spanned.set(trail.levelOf[event]);
                clause.add(not(atLeast(trail.viewOf[event], needed[event])));
            }
        }
        long[] literals = clause.toArray();
        if (second > 1) {
            literals[1] = clause.get(second);
            literals[second] = clause.get(1);
        }
        return new Lesson(literals, Math.max(0, spanned.length() - 1), spanned.cardinality() + 1);
    }

    /** Of two bounds on one view, the later implies the earlier. */
    private void keep(int event) {
        int view = trail.viewOf[event];
        levels.set(trail.levelOf[event]);
        if (keptIn[view] != conflicts || keptEvent[view] < event) {
            keptIn[view] = conflicts;
            keptEvent[view] = event;
        }
    }

    /** Only literals of earlier events count, so that no two are dropped for each other. */
    private boolean followsFromOthers(int event, int value, int depth) {
        if (trail.causeOf[event] == null || depth > DEEPEST) {
            return false;
        }
        int first = reasons.size();
        explain(event, value);
        int end = reasons.size();
        boolean follows = true;
        for (int i = first; i < end && follows; i++) {
            work.add(VISITS_PER_REASON);
            follows = isImplied(reasons.get(i), depth);
        }
        reasons.truncate(first);
        return follows;
    }

    private boolean isImplied(long literal, int depth) {
        int event = trail.eventOf(literal);
        if (event == Trail.NONE || judgedIn[event] == conflicts) {
            return true;
        }
        if (metIn[event] == conflicts && needed[event] >= value(literal) && keptEvent[trail.viewOf[event]] == event) {
            return true;
        }
        if (judgedIn[event] == -conflicts || !levels.get(trail.levelOf[event])) {
            return false;
        }
        boolean follows = followsFromOthers(event, trail.newBound[event], depth + 1);
        judgedIn[event] = follows ? conflicts : -conflicts;
        return follows;
    }
}
