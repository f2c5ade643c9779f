package org.masa.solver.internal.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.masa.solver.internal.model.Crew;

/**
 * The agents of one type. A task is surely at work from its latest start to its earliest end; where those parts leave too
 * few agents, no other task can be. Each reason names one moment.
 */
final class Capacity {
    /** A way to do a task, which takes at least some positive time and holds some of the agents. */
    private record Use(Point start, Point end, long chosen, int time, int amount) {}

    private static final int STRETCHES_PER_VISIT = 2;

    private final Trail trail;
    private final Use[] uses;
    private final int agents;
    private final int largest;

    /** The uses with a sure part, and by use where that lies. */
    private final int[] sure;

    private final int[] sureFrom;
    private final int[] sureTo;
    private int sureCount;

    /** The stretches of time in which some use may not fit, and the agents that are surely busy in them. */
    private final int[] from;

    private final int[] to;
    private final int[] busy;
    private int stretches;

    private final long[] changes;
    private final LongList reasons = new LongList();
    private final Work work;

    private Capacity(Trail trail, List<Use> uses, int agents, Work work) {
        this.trail = trail;
        this.work = work;
        this.uses = uses.stream()
                .sorted(Comparator.comparingInt(use -> -use.amount()))
                .toArray(Use[]::new);
        this.agents = agents;
        largest = this.uses[0].amount();
        sure = new int[uses.size()];
        sureFrom = new int[sure.length];
        sureTo = new int[sure.length];
        from = new int[2 * sure.length];
        to = new int[from.length];
        busy = new int[from.length];
        changes = new long[from.length];
    }

    /** One for each type that more than two tasks at once can run short of; the orders see to pairs. */
    static List<Capacity> all(Encoding encoding, Crew crew, Work work) {
        List<Capacity> capacities = new ArrayList<>();
        for (int type = 0; type < crew.typeCount(); type++) {
            List<Use> uses = new ArrayList<>();
            long allAtOnce = 0;
            for (int task = 0; task < encoding.ways.length; task++) {
                int most = 0;
                for (Encoding.Way way : encoding.ways[task]) {
                    int amount = way.shortest() > 0 ? way.mode().demand().of(type) : 0;
                    most = Math.max(most, amount);
                    if (amount > 0) {
                        uses.add(new Use(
                                encoding.start(task), encoding.end(task), way.chosen(), way.shortest(), amount));
                    }
                }
                allAtOnce += most;
            }
            if (crew.get(type) > 1 && allAtOnce > crew.get(type)) {
                capacities.add(new Capacity(encoding.trail, uses, crew.get(type), work));
            }
        }
        return capacities;
    }

    boolean propagate() {
        work.add(2L * uses.length);
        if (!buildProfile()) {
            return false;
        }
        work.add((long) uses.length * stretches / STRETCHES_PER_VISIT);
        for (int use = 0; use < uses.length && stretches > 0; use++) {
            if (trail.holds(uses[use].chosen())) {
                if (!pushLater(use) || !pushEarlier(use)) {
                    return false;
                }
            } else if (!trail.fails(uses[use].chosen())) {
                ruleOut(use);
            }
        }
        return true;
    }

    private boolean buildProfile() {
        sureCount = 0;
        int count = 0;
        for (int use = 0; use < uses.length; use++) {
            sureFrom[use] = uses[use].start().latest(trail);
            sureTo[use] = trail.holds(uses[use].chosen()) ? uses[use].end().earliest(trail) : Integer.MIN_VALUE;
            if (sureFrom[use] < sureTo[use]) {
                sure[sureCount++] = use;
                changes[count++] = change(sureFrom[use], uses[use].amount());
                changes[count++] = change(sureTo[use], -uses[use].amount());
            }
        }
        Arrays.sort(changes, 0, count);
        work.add(6L * count);
        stretches = 0;
        for (int i = 0, held = 0; i + 1 < count; i++) {
            held += (int) changes[i];
            from[stretches] = (int) (changes[i] >> Integer.SIZE);
            to[stretches] = (int) (changes[i + 1] >> Integer.SIZE);
            if (from[stretches] < to[stretches] && held + largest > agents) {
                if (held > agents) {
                    int middle = (from[stretches] + to[stretches] - 1) / 2;
                    explainBusy(middle, middle, -1, agents);
                    return trail.fail(reasons);
                }
                busy[stretches++] = held;
            }
        }
        return true;
    }

    /** Packed so that changes sort by time. */
    private static long change(int time, int agents) {
        return (long) time << Integer.SIZE | Integer.toUnsignedLong(agents);
    }

    private boolean blocks(int stretch, int use) {
        return busy[stretch] + uses[use].amount() > agents
                && (from[stretch] < sureFrom[use] || to[stretch] > sureTo[use]);
    }

    /** A task that ends after a blocked moment starts after it too. */
    private boolean pushLater(int index) {
        Use use = uses[index];
        for (int stretch = 0; stretch < stretches; stretch++) {
            int start = use.start().earliest(trail);
            int end = Math.max(use.end().earliest(trail), start + use.time());
            if (from[stretch] >= end) {
                break;
            }
            if (to[stretch] > start && blocks(stretch, index)) {
                int moment = Math.min(end, to[stretch]) - 1;
                explainBusy(moment, to[stretch] - 1, index, agents - use.amount());
                reasons.add(use.chosen());
                reasons.add(endsAfter(use, moment));
                if (!trail.raise(use.start().atLeast(to[stretch]), reasons)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean pushEarlier(int index) {
        Use use = uses[index];
        for (int stretch = stretches - 1; stretch >= 0; stretch--) {
            int end = use.end().latest(trail);
            int start = Math.min(use.start().latest(trail), end - use.time());
            if (to[stretch] <= start) {
                break;
            }
            if (from[stretch] < end && blocks(stretch, index)) {
                int moment = Math.max(start, from[stretch]);
                explainBusy(from[stretch], moment, index, agents - use.amount());
                reasons.add(use.chosen());
                reasons.add(startsBy(use, moment));
                if (!trail.raise(use.end().atMost(from[stretch]), reasons)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A way that would surely be at work in a blocked stretch is not chosen. */
    private void ruleOut(int index) {
        Use use = uses[index];
        int start = Math.min(use.start().latest(trail), use.end().latest(trail) - use.time());
        int end = Math.max(use.end().earliest(trail), use.start().earliest(trail) + use.time());
        for (int stretch = 0; stretch < stretches && from[stretch] < end; stretch++) {
            if (to[stretch] > start && busy[stretch] + use.amount() > agents) {
                int first = Math.min(end, to[stretch]) - 1;
                int last = Math.max(start, from[stretch]);
                first = Math.min(first, last);
                explainBusy(first, last, index, agents - use.amount());
                reasons.add(endsAfter(use, first));
                reasons.add(startsBy(use, last));
                trail.raise(Literals.not(use.chosen()), reasons);
                return;
            }
        }
    }

    private long endsAfter(Use use, int moment) {
        long literal = use.end().atLeast(moment + 1);
        return trail.holds(literal) ? literal : use.start().atLeast(moment + 1 - use.time());
    }

    private long startsBy(Use use, int moment) {
        long literal = use.start().atMost(moment);
        return trail.holds(literal) ? literal : use.end().atMost(moment + use.time());
    }

    /** Why others than one use keep more than so many agents busy from the first moment to the last. */
    private void explainBusy(int first, int last, int but, int allowed) {
        reasons.truncate(0);
        for (int i = 0, held = 0; held <= allowed; i++) {
            int use = sure[i];
            if (use != but && sureFrom[use] <= first && last < sureTo[use]) {
                held += uses[use].amount();
                reasons.add(uses[use].chosen());
                reasons.add(uses[use].start().atMost(first));
                reasons.add(uses[use].end().atLeast(last + 1));
            }
        }
    }
}
