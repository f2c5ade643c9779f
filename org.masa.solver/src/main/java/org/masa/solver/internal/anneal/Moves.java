package org.masa.solver.internal.anneal;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.temporal.Blocks;

/** Random changes to a draft. Each is kept if the scorer accepts it, and else undone. */
final class Moves {
    private static final double PICK_LATE_TASK = 0.15;
    private static final double TRADE_PLACES = 0.5;
    private static final double CHANGE_MODE = 0.2;
    private static final double TRADE_MODES = 0.25;
    private static final double REORDER_PAIR = 0.12;
    private static final int PARTNER_DRAWS = 8;
    private static final int PLACE_DRAWS = 30;

    private final Blocks blocks;
    private final Draft draft;
    private final Mode[][] options;
    private final Scorer scorer;
    private final SplittableRandom random;
    private final int[] position;

    /** The draft must be the scorer's accepted one, and the options the modes of each task that the crew has. */
    Moves(Draft draft, Mode[][] options, Scorer scorer, SplittableRandom random) {
        blocks = scorer.blocks();
        this.draft = draft;
        this.options = options;
        this.scorer = scorer;
        this.random = random;
        position = new int[draft.order.length];
        for (int i = 0; i < position.length; i++) {
            position[draft.order[i]] = i;
        }
    }

    void tryOne(double limit) {
        int task = pickTask();
        if (random.nextDouble() < TRADE_PLACES && tradePlaces(task, limit)) {
            return;
        }
        int block = blocks.blockOf(task);
        int size = draft.members[block].length;
        double kind = random.nextDouble();
        if (kind < CHANGE_MODE + TRADE_MODES && (options[task].length > 1 || canStretch(draft.modes[task]))) {
            changeMode(task, kind < TRADE_MODES, limit);
        } else if (size > 1 && random.nextDouble() < (size == 2 ? REORDER_PAIR : 0.5)) {
            reorderInside(block, limit);
        } else {
            moveBlock(block, limit);
        }
    }

    private int pickTask() {
        int task = random.nextInt(options.length);
        if (random.nextDouble() < PICK_LATE_TASK) {
            for (int draw = 0; draw < options.length && !scorer.isLate(draft, task); draw++) {
                task = random.nextInt(options.length);
            }
        }
        return task;
    }

    /** Two tasks take each other's agents and position, which upsets the rest least. Returns whether it found a partner. */
    private boolean tradePlaces(int task, double limit) {
        int block = blocks.blockOf(task);
        int from = position[block];
        int first = firstPosition(block);
        int last = lastPosition(block);
        for (int draw = 0; draw < PLACE_DRAWS && first < last; draw++) {
            int to = random.nextInt(first, last + 1);
            int other = draft.order[to];
            int partner = draft.members[other][random.nextInt(draft.members[other].length)];
            if (to == from || partner >= options.length) {
                continue;
            }
            Mode mine = modeWith(task, draft.modes[partner].demand());
            Mode theirs = modeWith(partner, draft.modes[task].demand());
            if (mine != null && theirs != null && firstPosition(other) <= from && from <= lastPosition(other)) {
                trade(mine, theirs, limit);
                return true;
            }
        }
        return false;
    }

    private void trade(Mode one, Mode other, double limit) {
        Mode oneOld = draft.modes[one.task()];
        Mode otherOld = draft.modes[other.task()];
        long oneOldTime = draft.times[one.task()];
        long otherOldTime = draft.times[other.task()];
        int from = position[blocks.blockOf(one.task())];
        int to = position[blocks.blockOf(other.task())];
        assign(one, one.index() == oneOld.index() ? oneOldTime : one.shortest());
        assign(other, other.index() == otherOld.index() ? otherOldTime : other.shortest());
        swap(from, to);
        if (!scorer.accept(draft, Math.min(from, to), limit)) {
            swap(from, to);
            assign(oneOld, oneOldTime);
            assign(otherOld, otherOldTime);
        }
    }

    private @Nullable Mode modeWith(int task, Demand demand) {
        for (Mode mode : options[task]) {
            if (mode.demand().equals(demand)) {
                return mode;
            }
        }
        return null;
    }

    private boolean canStretch(Mode mode) {
        return blocks.mayStretch(mode.task()) && mode.longest() > mode.shortest();
    }

    /** In a trade, a task with the new demand gives it up, for the old one if it can, so that loads stay level. */
    private void changeMode(int task, boolean trade, double limit) {
        Mode old = draft.modes[task];
        long oldTime = draft.times[task];
        Mode mode = options[task].length == 1 || (canStretch(old) && random.nextBoolean()) ? old : otherMode(task);
        int partner = trade && !mode.demand().equals(old.demand()) ? partnerOf(mode.demand()) : -1;
        int other = partner < 0 ? task : partner;
        Mode otherOld = draft.modes[other];
        long otherOldTime = draft.times[other];
        assign(mode, pickTime(mode));
        if (partner >= 0) {
            Mode next = modeWith(partner, old.demand());
            next = next == null ? otherMode(partner) : next;
            assign(next, next.shortest());
        }
        if (!scorer.accept(draft, Math.min(position[blocks.blockOf(task)], position[blocks.blockOf(other)]), limit)) {
            assign(old, oldTime);
            assign(otherOld, otherOldTime);
        }
    }

    private long pickTime(Mode mode) {
        if (!canStretch(mode)) {
            return mode.shortest();
        }
        return switch (random.nextInt(4)) {
            case 0 -> mode.longest();
            case 1 -> random.nextLong(mode.shortest(), mode.longest() + 1);
            default -> mode.shortest();
        };
    }

    private Mode otherMode(int task) {
        Mode[] modes = options[task];
        Mode mode = modes[random.nextInt(modes.length - 1)];
        return mode.index() == draft.modes[task].index() ? modes[modes.length - 1] : mode;
    }

    private int partnerOf(Demand demand) {
        for (int draw = 0; draw < PARTNER_DRAWS; draw++) {
            int task = random.nextInt(options.length);
            if (draft.modes[task].demand().equals(demand) && options[task].length > 1) {
                return task;
            }
        }
        return -1;
    }

    private void assign(Mode mode, long time) {
        draft.modes[mode.task()] = mode;
        draft.times[mode.task()] = time;
    }

    private void reorderInside(int block, double limit) {
        int[] members = draft.members[block];
        int from = random.nextInt(members.length);
        int to = random.nextInt(members.length);
        rotate(members, from, to);
        if (from != to && !scorer.accept(draft, position[block], limit)) {
            rotate(members, to, from);
        }
    }

    /** Half the time, the block at the new position goes the other way, as far as its lags allow. */
    private void moveBlock(int block, double limit) {
        int from = position[block];
        int to = random.nextInt(firstPosition(block), lastPosition(block) + 1);
        if (from == to) {
            return;
        }
        int other = draft.order[to];
        shift(from, to);
        int otherFrom = position[other];
        int otherTo =
                random.nextBoolean() ? Math.max(firstPosition(other), Math.min(lastPosition(other), from)) : otherFrom;
        shift(otherFrom, otherTo);
        if (!scorer.accept(draft, Math.min(from, to), limit)) {
            shift(otherTo, otherFrom);
            shift(to, from);
        }
    }

    private int firstPosition(int block) {
        int first = 0;
        for (int before : blocks.predecessors(block)) {
            first = Math.max(first, position[before] + 1);
        }
        return first;
    }

    private int lastPosition(int block) {
        int last = position.length - 1;
        for (int after : blocks.successors(block)) {
            last = Math.min(last, position[after] - 1);
        }
        return last;
    }

    private void swap(int from, int to) {
        int block = draft.order[from];
        draft.order[from] = draft.order[to];
        draft.order[to] = block;
        position[draft.order[from]] = from;
        position[block] = to;
    }

    private void shift(int from, int to) {
        rotate(draft.order, from, to);
        for (int i = Math.min(from, to); i <= Math.max(from, to); i++) {
            position[draft.order[i]] = i;
        }
    }

    private static void rotate(int[] items, int from, int to) {
        int moved = items[from];
        if (from < to) {
            System.arraycopy(items, from + 1, items, from, to - from);
        } else {
            System.arraycopy(items, to, items, to + 1, from - to);
        }
        items[to] = moved;
    }
}
