package org.masa.solver.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * One pass over the stations that keeps the best so many states after each load. If it never had to drop a state or
 * to cut a list of loads short, it was exhaustive, and its failure is a proof.
 */
final class Beam {
    /** The end of the line at which the next station is filled. */
    enum Way {
        FORWARD,
        BACKWARD,
        /** Each time, that with fewer choices. */
        INWARD
    }

    enum Verdict {
        FOUND,
        REFUTED,
        UNKNOWN
    }

    private static final long STEPS_PER_STATE = 300;
    private static final int SAMPLES = 3;
    private static final int SAMPLE_WIDTH = 256;
    /** A level in the making has twice the states, with scores and a table, and is copied when it is sorted. */
    private static final int LEVELS_FOR_WORKING = 10;

    private final Question question;
    private final Way way;
    private final int width;
    private final Effort effort;
    private final StateFormat format;
    private final Expansion[] expansions = new Expansion[2];
    private final List<Level> levels = new ArrayList<>();
    private final List<SerialLine.Load> loads = new ArrayList<>();
    private boolean isExhaustive = true;

    /** The question must not be refuted. */
    Beam(Question question, Way way, int width, Taste taste, Effort effort) {
        this.question = question;
        this.way = way;
        this.width = width;
        this.effort = effort;
        format = new StateFormat(question);
        Rates rates = question.line.kinds.length > 1 ? new Rates(question, taste.blend(), effort) : null;
        for (int end = 0; end < expansions.length; end++) {
            expansions[end] = new Expansion(question, end, format, taste, rates, effort);
        }
    }

    /** The widest beam that keeps within so many bytes. */
    static int widest(Question question, long bytes) {
        int levels = question.stations.staffable(question.agents(), question.stations.count, question.maxCost, 0);
        long perState = Level.bytesPerState(new StateFormat(question).words) * (levels + LEVELS_FOR_WORKING);
        return (int) Math.max(1, Math.min(1 << (Level.INDEX_BITS - 1), bytes / perState));
    }

    Verdict run() {
        long[] state = new long[format.words];
        for (int job = 0; job < question.line.jobs; job++) {
            Bits.flip(state, job);
        }
        Level level = new Level(format.words, 1);
        level.add(state, 0, 0, 0, 0);
        while (level.size() > 0) {
            levels.add(level);
            for (int index = 0; index < level.size(); index++) {
                level.read(index, state);
                if (isComplete(state)) {
                    trace(index);
                    return Verdict.FOUND;
                }
            }
            level = after(level);
            if (effort.isOver()) {
                return Verdict.UNKNOWN;
            }
        }
        return isExhaustive ? Verdict.REFUTED : Verdict.UNKNOWN;
    }

    /** What the states of the levels so far take. */
    long bytes() {
        return levels.stream().mapToLong(Level::bytes).sum();
    }

    /** What was found, in the order of the line. */
    List<SerialLine.Load> loads() {
        return loads;
    }

    private boolean isComplete(long[] state) {
        int until = question.stations.count - (int) format.get(state, 1);
        return Bits.next(state, 0, format.setWords) < 0
                && question.stations.manned(question.sides[0], (int) format.get(state, 0), until) == 0;
    }

    private Level after(Level level) {
        boolean forward = way == Way.INWARD ? choices(level, 0) <= choices(level, 1) : way == Way.FORWARD;
        Level next = new Level(format.words, width);
        long share = STEPS_PER_STATE * question.line.kinds.length;
        long end = effort.steps + share * (width + 4);
        for (int index = 0; index < level.size() && !effort.isOver(); index++) {
            // While a proof is possible, one state may have the steps of all.
            long left = end - effort.steps;
            effort.allow(question.line.jobs + Math.max(share, isExhaustive ? left : left / (level.size() - index)));
            expansions[forward ? 0 : 1].expand(level, index, levels.size() - 1, next);
            isExhaustive &= !effort.hasCut() && !next.hasDropped();
        }
        next.close();
        isExhaustive &= !next.hasDropped();
        return next;
    }

    private int choices(Level level, int end) {
        Level sample = new Level(format.words, SAMPLE_WIDTH);
        int cuts = 0;
        for (int taken = 0, count = Math.min(SAMPLES, level.size()); taken < count; taken++) {
            effort.allow(STEPS_PER_STATE * question.line.kinds.length * Math.min(width, 8));
            expansions[end].expand(level, taken * level.size() / count, levels.size() - 1, sample);
            cuts += effort.hasCut() ? 1 : 0;
        }
        return sample.size() + SAMPLE_WIDTH * (cuts + (sample.hasDropped() ? 1 : 0));
    }

    private void trace(int last) {
        long[] after = new long[format.words];
        long[] before = new long[format.words];
        for (int depth = levels.size() - 1, index = last; depth > 0; depth--) {
            Level level = levels.get(depth);
            level.read(index, after);
            levels.get(depth - 1).read(level.parent(index), before);
            BitSet jobs = BitSet.valueOf(Arrays.copyOf(before, format.setWords));
            jobs.andNot(BitSet.valueOf(after));
            loads.add(new SerialLine.Load(
                    level.station(index), level.kind(index), jobs.stream().toArray()));
            index = level.parent(index);
        }
        loads.sort(Comparator.comparingInt(SerialLine.Load::station));
    }
}
