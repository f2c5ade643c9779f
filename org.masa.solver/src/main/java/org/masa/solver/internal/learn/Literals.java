package org.masa.solver.internal.learn;

/**
 * A literal says that a <em>view</em> is at least some value, and is packed in a long. Each variable has two views: itself,
 * with an even number, and its negative, with the next. So an upper bound is a lower bound too, and a truth value is a
 * variable from 0 to 1.
 */
final class Literals {
    /** View 0 is fixed at 0. */
    static final long TRUE = atLeast(0, 0);

    private Literals() {}

    static long atLeast(int view, int value) {
        return (long) view << Integer.SIZE | Integer.toUnsignedLong(value);
    }

    static long atMost(int view, int value) {
        return atLeast(view ^ 1, -value);
    }

    static long not(long literal) {
        return atMost(view(literal), value(literal) - 1);
    }

    static int view(long literal) {
        return (int) (literal >>> Integer.SIZE);
    }

    static int value(long literal) {
        return (int) literal;
    }
}
