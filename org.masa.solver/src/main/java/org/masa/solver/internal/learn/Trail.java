package org.masa.solver.internal.learn;

import static org.masa.solver.internal.learn.Literals.value;
import static org.masa.solver.internal.learn.Literals.view;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lower bound of each view, and the <em>events</em> that raised them, each with its cause. */
final class Trail {
    /** Says why a bound rose, when asked later. */
    interface Cause {
        /** Adds literals that held before the event, and that imply its view to be at least the value. */
        void explain(int detail, int view, int value, LongList reasons);
    }

    static final int NONE = -1;

    /** Tasks tied by upper lags can push each other off scarce agents a few steps at a time, so memory needs a cap. */
    private static final int MOST_EVENTS = 1 << 19;

    private static final int MOST_WRITTEN = 1 << 22;
    private static final long BYTES_PER_EVENT = 48;

    /** By view. */
    int[] bounds = new int[64];

    private int[] latest = new int[64];
    private int views;

    /** By event. */
    int[] viewOf = new int[256];

    int[] oldBound = new int[256];
    int[] newBound = new int[256];
    int[] levelOf = new int[256];
    int[] detailOf = new int[256];

    @Nullable
    Cause[] causeOf = new Cause[256];

    private int[] earlier = new int[256];
    int size;

    /** Literals that hold and cannot all hold, once {@link #raise} or a propagator has failed. */
    final LongList conflict = new LongList();

    /** Reasons that were written down at once: their number, then they. */
    private final LongList written = new LongList();

    private final Cause writtenCause = (detail, view, value, reasons) -> {
        for (int i = 1; i <= written.get(detail); i++) {
            reasons.add(written.get(detail + i));
        }
    };

    private int[] levelStarts = new int[64];
    private int[] writtenStarts = new int[64];
    int level;

    Trail() {
        newVariable(0, 0);
    }

    /** Returns its even view. */
    int newVariable(int least, int most) {
        if (views == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * views);
            latest = Arrays.copyOf(latest, 2 * views);
        }
        bounds[views] = least;
        bounds[views + 1] = -most;
        latest[views] = NONE;
        latest[views + 1] = NONE;
        views += 2;
        return views - 2;
    }

    long newTruth() {
        return Literals.atLeast(newVariable(0, 1), 1);
    }

    /** For the events and reasons that it has room for, and what an analysis notes of each. */
    long bytes() {
        return BYTES_PER_EVENT * viewOf.length + written.bytes();
    }

    int views() {
        return views;
    }

    int most(int view) {
        return -bounds[view ^ 1];
    }

    boolean holds(long literal) {
        return bounds[view(literal)] >= value(literal);
    }

    boolean fails(long literal) {
        return most(view(literal)) < value(literal);
    }

    boolean isLatest(int event) {
        return latest[viewOf[event]] == event;
    }

    boolean isFull() {
        return level > 0 && (size >= MOST_EVENTS || written.size() >= MOST_WRITTEN);
    }

    /** The event since which a literal holds, or none if it does before any decision. */
    int eventOf(long literal) {
        int event = eventOrFactOf(literal);
        return event == NONE || levelOf[event] == 0 ? NONE : event;
    }

    /** Likewise, but also among the <em>facts</em>, the events before any decision, as far as they are kept. */
    int eventOrFactOf(long literal) {
        int event = latest[view(literal)];
        while (event != NONE && oldBound[event] >= value(literal)) {
            event = earlier[event];
        }
        return event;
    }

    /** Before any decision. Their bounds stay, and no clause needs their causes. */
    void dropFacts() {
        while (size > 0) {
            latest[viewOf[--size]] = NONE;
        }
        written.truncate(0);
    }

    /** Makes a literal hold. Returns false on a conflict. Only a decision, or a fact before any, has no cause. */
    boolean raise(long literal, @Nullable Cause cause, int detail) {
        int view = view(literal);
        if (holds(literal)) {
            return true;
        }
        if (fails(literal)) {
            conflict.truncate(0);
            conflict.add(Literals.atMost(view, most(view)));
            if (cause != null) {
                cause.explain(detail, view, most(view) + 1, conflict);
            }
            return false;
        }
        if (size == viewOf.length) {
            grow();
        }
        viewOf[size] = view;
        oldBound[size] = bounds[view];
        newBound[size] = value(literal);
        levelOf[size] = level;
        causeOf[size] = cause;
        detailOf[size] = detail;
        earlier[size] = latest[view];
        latest[view] = size++;
        bounds[view] = value(literal);
        return true;
    }

    /** Likewise, for these reasons. */
    boolean raise(long literal, LongList reasons) {
        if (fails(literal)) {
            reasons.add(Literals.not(literal));
            return fail(reasons);
        }
        int detail = written.size();
        written.add(reasons.size());
        written.addAll(reasons);
        return raise(literal, writtenCause, detail);
    }

    /** Records the conflict, and returns false. */
    boolean fail(LongList reasons) {
        conflict.truncate(0);
        conflict.addAll(reasons);
        return false;
    }

    void decide(long literal) {
        if (level == levelStarts.length) {
            levelStarts = Arrays.copyOf(levelStarts, 2 * level);
            writtenStarts = Arrays.copyOf(writtenStarts, 2 * level);
        }
        writtenStarts[level] = written.size();
        levelStarts[level++] = size;
        raise(literal, null, 0);
    }

    /** The first event after those of a level. */
    int endOf(int someLevel) {
        return someLevel < level ? levelStarts[someLevel] : size;
    }

    void backtrack(int toLevel) {
        if (toLevel < level) {
            while (size > levelStarts[toLevel]) {
                size--;
                bounds[viewOf[size]] = oldBound[size];
                latest[viewOf[size]] = earlier[size];
            }
            written.truncate(writtenStarts[toLevel]);
            level = toLevel;
        }
    }

    private void grow() {
        viewOf = Arrays.copyOf(viewOf, 2 * size);
        oldBound = Arrays.copyOf(oldBound, 2 * size);
        newBound = Arrays.copyOf(newBound, 2 * size);
        levelOf = Arrays.copyOf(levelOf, 2 * size);
        detailOf = Arrays.copyOf(detailOf, 2 * size);
        causeOf = Arrays.copyOf(causeOf, 2 * size);
        earlier = Arrays.copyOf(earlier, 2 * size);
    }
}
