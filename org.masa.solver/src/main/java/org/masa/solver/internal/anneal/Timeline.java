package org.masa.solver.internal.anneal;

/** The tasks placed so far in one workplace: who is busy when, and where. Tasks of zero time are not entered. */
interface Timeline {
    void clear();

    /** The first start from {@code from} on at which an agent of the type is free, and no rival is at work. */
    long firstFit(int task, int type, long from, long time);

    void add(int task, int type, long start, long time);

    void remove(int task, int type, long start, long time);
}
