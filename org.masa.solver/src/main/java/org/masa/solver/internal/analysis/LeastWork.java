package org.masa.solver.internal.analysis;

/** The least work that some tasks of one workplace mean, and how much of any cycle is closed to it. */
final class LeastWork {
    private long work;
    private long head = Long.MAX_VALUE;
    private long tail = Long.MAX_VALUE;
    private boolean hasTasks;

    void add(RuleBounds bounds, int task) {
        hasTasks = true;
        if (bounds.shortest(task) > 0) {
            work += bounds.shortest(task);
            head = Math.min(head, bounds.head(task));
            tail = Math.min(tail, bounds.tail(task));
        }
    }

    void add(LeastWork other) {
        hasTasks |= other.hasTasks;
        work += other.work;
        head = Math.min(head, other.head);
        tail = Math.min(tail, other.tail);
    }

    long work() {
        return work;
    }

    /** Returns a lower bound on how many of the tasks must run side by side to fit a cycle time. */
    long agentsNeeded(long cycleTime) {
        if (work == 0) {
            return hasTasks ? 1 : 0;
        }
        long open = Math.max(1, cycleTime - head - tail);
        return (work + open - 1) / open;
    }
}
