package org.masa.solver.internal.shop;

/** The sequences seen forwards or backwards in time, so that moving a task later and moving it earlier are one thing. */
final class Side {
    private final Sequences sequences;
    final boolean forwards;

    /** By slot: the next slot in this direction, and the activities behind and ahead. */
    final int[] onward;

    final int[] behind;
    final int[] ahead;

    /** By activity: the longest paths behind and ahead, with its own time; and without it, over its waits alone. */
    final long[] past;

    final long[] future;
    final long[] waitsPast;
    final long[] waitsFuture;
    private final Shop.Waits waits;

    Side(Sequences sequences, boolean forwards) {
        this.sequences = sequences;
        this.forwards = forwards;
        onward = forwards ? sequences.next : sequences.previous;
        behind = forwards ? sequences.before : sequences.after;
        ahead = forwards ? sequences.after : sequences.before;
        past = forwards ? sequences.ends : sequences.tails;
        future = forwards ? sequences.tails : sequences.ends;
        waitsPast = forwards ? sequences.waitHeads : sequences.waitTails;
        waitsFuture = forwards ? sequences.waitTails : sequences.waitHeads;
        waits = forwards ? sequences.shop.after : sequences.shop.before;
    }

    boolean mayLead(int from, int to) {
        return forwards ? sequences.mayLead(from, to) : sequences.mayLead(to, from);
    }

    /** Whether a task's waits let it pass another task. */
    boolean mayPass(int task, int other) {
        for (int wait = waits.first[task]; wait < waits.first[task + 1]; wait++) {
            if (mayLead(waits.other[wait], other)) {
                return false;
            }
        }
        return true;
    }

    /** The last slot that a slot must pass on its machine for its task to pass the other task; itself if none. */
    int lastToPass(int slot, int other) {
        int last = slot;
        while (mayLead(ahead[last], other)) {
            last = onward[last];
        }
        return last;
    }
}
