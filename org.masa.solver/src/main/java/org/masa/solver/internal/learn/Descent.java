package org.masa.solver.internal.learn;

/** The search from one restart to the next: the decisions that it takes before all others, and how long it may go on. */
final class Descent {
    private final long[] first;

    /** By level: how many of the first decisions were behind it. */
    private final int[] takenAt;

    private int taken;
    private long conflictsLeft;

    /** Whether its first decision aims below the target. */
    final boolean aims;

    Descent(long[] first, long mostConflicts, boolean aims) {
        this.first = first;
        this.aims = aims;
        takenAt = new int[first.length + 1];
        conflictsLeft = mostConflicts;
    }

    boolean isSpent() {
        return conflictsLeft <= 0;
    }

    /** A conflict has sent the search back to this level. */
    void fallBackTo(int level) {
        conflictsLeft--;
        taken = level < takenAt.length ? takenAt[level] : taken;
    }

    /** {@link Literals#TRUE} if none of the first decisions is open. */
    long next(Trail trail) {
        while (taken < first.length && (trail.holds(first[taken]) || trail.fails(first[taken]))) {
            taken++;
        }
        if (trail.level < takenAt.length) {
            takenAt[trail.level] = taken;
        }
        return taken < first.length ? first[taken] : Literals.TRUE;
    }
}
