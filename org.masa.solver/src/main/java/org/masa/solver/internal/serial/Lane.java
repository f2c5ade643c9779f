package org.masa.solver.internal.serial;

import java.util.SplittableRandom;

/** The beams that go one way. Each round asks about a few values, with twice the width of the round before. */
final class Lane {
    /** Rounds at the widest that memory allows, each with another taste, reach this many times that width. */
    private static final int OVERSHOOT = 16;
    /** Rounds up to this width are so cheap that they search all values. */
    private static final int NARROW = 2;

    private static final int TRIES_WHEN_NARROW = 5;

    private final Inquiry inquiry;
    private final Beam.Way way;
    private final SplittableRandom random;
    private int width = 1;
    private int widest = 1 << Level.INDEX_BITS;
    private long fall = Long.MAX_VALUE;
    private long rise = Long.MAX_VALUE;
    private long steps;

    Lane(Inquiry inquiry, Beam.Way way, SplittableRandom random) {
        this.inquiry = inquiry;
        this.way = way;
        this.random = random;
    }

    long steps() {
        return steps;
    }

    boolean isSpent() {
        return width / OVERSHOOT > widest;
    }

    void runRound() {
        if (inquiry.isAboutCost()) {
            // A beam spends as little as it can whatever the limit, so only the bound needs lower ones.
            fall = 0;
        }
        if (inquiry.isAboutCost() || (trySufficient() && findFirst())) {
            descend();
            climb();
        }
        width *= 2;
    }

    /** Returns whether other values are worth asking about. */
    private boolean trySufficient() {
        return settles(inquiry.sufficient(), width) || width <= NARROW || !inquiry.hasSolution();
    }

    private boolean findFirst() {
        long value = -1;
        for (long stride = 1 + inquiry.lowest() / 8;
                !inquiry.isDone() && !inquiry.hasSolution() && value < inquiry.highest();
                stride *= 4) {
            value = Math.min(inquiry.highest(), inquiry.lowest() + stride);
            settles(value, width);
        }
        return inquiry.hasSolution();
    }

    /** Asks for ever less than the best, in strides that grow until one fails. */
    private void descend() {
        for (int tries = width <= NARROW ? TRIES_WHEN_NARROW : 2; tries > 0 && !inquiry.isDone(); ) {
            long stride = Math.min(fall, (inquiry.highest() - inquiry.lowest()) / 2);
            if (settles(inquiry.highest() - stride, width)) {
                fall = inquiry.isAboutCost() ? 0 : 2 * stride + 1;
            } else {
                fall = stride / 3;
                tries = stride == 0 ? 0 : tries - 1;
            }
        }
    }

    /** Asks for ever more than the bound, with a narrower beam. */
    private void climb() {
        int tries = width <= NARROW ? TRIES_WHEN_NARROW : 1;
        while (tries > 0 && !inquiry.isDone() && inquiry.lowest() < inquiry.highest()) {
            long stride = Math.min(rise, (inquiry.highest() - inquiry.lowest()) / 2);
            if (settles(inquiry.lowest() + stride, 1 + width / 4)) {
                rise = 2 * stride + 1;
            } else {
                rise = stride / 3;
                tries = stride == 0 ? 0 : tries - 1;
            }
        }
    }

    /** Runs one beam. Returns whether the value is no longer in doubt, which may be another thread's doing. */
    private boolean settles(long value, int wanted) {
        if (!inquiry.isInDoubt(value)) {
            return true;
        }
        Effort effort = inquiry.effortFor(value);
        Question question = inquiry.question(value, steps, effort);
        if (question.isRefuted) {
            inquiry.refuted(value);
        } else {
            widest = Beam.widest(question, inquiry.bytes);
            Beam beam = new Beam(question, way, Math.min(wanted, widest), Taste.random(random), effort);
            Beam.Verdict verdict = beam.run();
            if (verdict == Beam.Verdict.FOUND) {
                inquiry.found(beam.loads());
            } else if (verdict == Beam.Verdict.REFUTED) {
                inquiry.refuted(value);
            }
        }
        effort.settle();
        steps += effort.steps;
        return !inquiry.isInDoubt(value);
    }
}
