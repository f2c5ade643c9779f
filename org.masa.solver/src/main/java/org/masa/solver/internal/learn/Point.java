package org.masa.solver.internal.learn;

/** A point in time: a view plus a constant. A task of one fixed time needs only one variable. */
record Point(int view, int offset) {
    long atLeast(int time) {
        return Literals.atLeast(view, time - offset);
    }

    long atMost(int time) {
        return Literals.atMost(view, time - offset);
    }

    int earliest(Trail trail) {
        return trail.bounds[view] + offset;
    }

    int latest(Trail trail) {
        return trail.most(view) + offset;
    }
}
