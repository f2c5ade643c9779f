package org.masa.solver.internal.learn;

import static org.masa.solver.internal.learn.Literals.not;
import static org.masa.solver.internal.learn.Literals.value;
import static org.masa.solver.internal.learn.Literals.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Sets of literals of which one must hold. Each is looked at only when one of its first two fails. */
final class Clauses {
    /** The first clauses that span no more levels than this are never forgotten. */
    private static final int KEPT_LEVELS = 2;

    private static final int MOST_KEPT = 20_000;

    /** The room for the other learnt clauses: at first, its growth each time that it is full, and at most. */
    private static final int FIRST_ROOM = 2000;

    private static final int MORE_ROOM = 100;
    private static final int MOST_ROOM = 30_000;

    /** Each round of forgetting in which a clause went unused counts as so many levels more. */
    private static final int AGE = 4;

    /** With its two watches and their spare room, and without its literals. */
    private static final long BYTES_PER_CLAUSE = 200;

    private static final class Clause implements Trail.Cause {
        final long[] literals;
        final int levels;
        long usedAt;
        boolean forgotten;

        Clause(long[] literals, int levels) {
            this.literals = literals;
            this.levels = levels;
        }

        long bytes() {
            return BYTES_PER_CLAUSE + (long) Long.BYTES * literals.length;
        }

        @Override
        public void explain(int detail, int view, int value, LongList reasons) {
            usedAt = Long.MAX_VALUE;
            for (int i = 1; i < literals.length; i++) {
                reasons.add(not(literals[i]));
            }
        }
    }

    /** The clauses that wait for one view: until it reaches a value, and unless another of their literals holds. */
    private static final class Watches {
        Clause[] clauses = new Clause[4];
        int[] values = new int[4];
        long[] others = new long[4];
        int size;

        void add(Clause clause, int value, long other) {
            if (size == values.length) {
                clauses = Arrays.copyOf(clauses, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
                others = Arrays.copyOf(others, 2 * size);
            }
            clauses[size] = clause;
            values[size] = value;
            others[size++] = other;
        }

        void remove(int index) {
            size--;
            clauses[index] = clauses[size];
            values[index] = values[size];
            others[index] = others[size];
        }
    }

    private final Trail trail;
    private final Watches[] watches;
    private final List<Clause> learnt = new ArrayList<>();
    private int kept;
    private long rounds;
    private long bytes;
    private final Work work;

    /** The trail must have all its variables. */
    Clauses(Trail trail, Work work) {
        this.trail = trail;
        this.work = work;
        watches = new Watches[trail.views()];
        Arrays.setAll(watches, view -> new Watches());
    }

    /** Before any decision. No two literals are of one view. Returns false if none can hold. */
    boolean require(long[] literals) {
        LongList open = new LongList();
        for (long literal : literals) {
            if (trail.holds(literal)) {
                return true;
            }
            if (!trail.fails(literal)) {
                open.add(literal);
            }
        }
        if (open.size() > 1) {
            watch(new Clause(open.toArray(), 0));
            return true;
        }
        return open.size() == 1 && trail.raise(open.get(0), null, 0);
    }

    /** Makes the first literal hold. All others fail, and the second was the last to. */
    boolean learn(long[] literals, int levels) {
        if (learnt.size() >= Math.min(MOST_ROOM, FIRST_ROOM + MORE_ROOM * rounds)) {
            forget();
        }
        Clause clause = new Clause(literals, levels);
        clause.usedAt = rounds;
        if (literals.length > 1) {
            watch(clause);
            if (levels <= KEPT_LEVELS && kept < MOST_KEPT) {
                kept++;
            } else {
                learnt.add(clause);
            }
        }
        return trail.raise(literals[0], clause, 0);
    }

    /** Forgets half of the learnt clauses: those that span many levels or are long unused. Each still explains its events. */
    private void forget() {
        rounds++;
        learnt.forEach(clause -> clause.usedAt = Math.min(clause.usedAt, rounds));
        learnt.sort(Comparator.comparingLong(clause -> clause.levels + AGE * (rounds - clause.usedAt)));
        List<Clause> worse = learnt.subList(learnt.size() / 2, learnt.size());
        for (Clause clause : worse) {
            clause.forgotten = true;
            bytes -= clause.bytes();
        }
        worse.clear();
        for (Watches list : watches) {
            for (int i = list.size - 1; i >= 0; i--) {
                if (list.clauses[i].forgotten) {
                    list.remove(i);
                }
            }
        }
    }

    long bytes() {
        return bytes;
    }

    private void watch(Clause clause) {
        bytes += clause.bytes();
        watch(clause, clause.literals[0], clause.literals[1]);
        watch(clause, clause.literals[1], clause.literals[0]);
    }

    private void watch(Clause clause, long literal, long other) {
        watches[view(literal) ^ 1].add(clause, 1 - value(literal), other);
    }

    boolean propagate(int event) {
        int view = trail.viewOf[event];
        int from = trail.oldBound[event];
        int to = trail.newBound[event];
        Watches list = watches[view];
        work.add(list.size);
        for (int i = list.size - 1; i >= 0; i--) {
            int value = list.values[i];
            if (value > to || value <= from || trail.holds(list.others[i])) {
                continue;
            }
            Clause clause = list.clauses[i];
            long[] literals = clause.literals;
            if (view(literals[0]) == (view ^ 1)) {
                long failed = literals[0];
                literals[0] = literals[1];
                literals[1] = failed;
            }
            list.others[i] = literals[0];
            if (trail.holds(literals[0])) {
                continue;
            }
            int open = 2;
            while (open < literals.length && trail.fails(literals[open])) {
                open++;
            }
            work.add(8 + open);
            if (open < literals.length) {
                long literal = literals[open];
                literals[open] = literals[1];
                literals[1] = literal;
                list.remove(i);
                watch(clause, literal, literals[0]);
            } else if (trail.fails(literals[0])) {
                trail.conflict.truncate(0);
                trail.conflict.add(not(literals[0]));
                clause.explain(0, 0, 0, trail.conflict);
                return false;
            } else {
                trail.raise(literals[0], clause, 0);
            }
        }
        return true;
    }
}
