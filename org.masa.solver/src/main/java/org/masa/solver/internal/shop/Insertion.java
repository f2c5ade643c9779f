package org.masa.solver.internal.shop;

import org.masa.solver.internal.model.Mode;

/** Finds where a task fits best in another mode, among the places that surely close no cycle. */
final class Insertion {
    private final Sequences sequences;
    private final Side later;
    private final Side earlier;

    /** The task's neighbours on the machines on which its place is settled. */
    private final int[] before;

    private final int[] after;
    private int settled;

    Insertion(Sequences sequences, Side later, Side earlier) {
        this.sequences = sequences;
        this.later = later;
        this.earlier = earlier;
        before = new int[sequences.shop.width];
        after = new int[before.length];
    }

    /**
     * Searches one machine that is new to the task; on the others it keeps its place in the order of all activities.
     *
     * @param places filled in as {@link Sequences#move} takes them
     * @return the longest path through the task there
     */
    long find(Mode mode, int[] places) {
        int task = mode.task();
        int[] machines = sequences.shop.machines[mode.index()];
        long head = sequences.waitHeads[task];
        long tail = sequences.waitTails[task];
        int searched = -1;
        settled = 0;
        for (int i = 0; i < machines.length; i++) {
            int slot = slotOn(task, machines[i]);
            if (slot < 0 && searched < 0) {
                searched = i;
                continue;
            }
            places[i] = slot < 0 ? placeByRank(task, machines[i]) : sequences.previous[slot];
            before[settled] = sequences.owner[places[i]];
            after[settled] = sequences.after[slot < 0 ? places[i] : slot];
            head = Math.max(head, sequences.ends[before[settled]]);
            tail = Math.max(tail, sequences.tails[after[settled++]]);
        }
        if (searched < 0) {
            return head + mode.shortest() + tail;
        }
        int home = placeByRank(task, machines[searched]);
        places[searched] = home;
        long best = through(home, head, tail);
        // Passing a task pays only while the path on that side is the machine's.
        for (int place = home; sequences.tails[sequences.after[place]] > tail; ) {
            if (!mayPass(task, sequences.after[place], later, after)) {
                break;
            }
            place = sequences.next[place];
            if (through(place, head, tail) < best) {
                best = through(place, head, tail);
                places[searched] = place;
            }
        }
        for (int place = home; sequences.ends[sequences.owner[place]] > head; ) {
            if (!mayPass(task, sequences.owner[place], earlier, before)) {
                break;
            }
            place = sequences.previous[place];
            if (through(place, head, tail) < best) {
                best = through(place, head, tail);
                places[searched] = place;
            }
        }
        return best + mode.shortest();
    }

    private long through(int place, long head, long tail) {
        return Sequences.larger(head, sequences.ends[sequences.owner[place]])
                + Sequences.larger(tail, sequences.tails[sequences.after[place]]);
    }

    private boolean mayPass(int task, int other, Side side, int[] neighbours) {
        for (int i = 0; i < settled; i++) {
            if (side.mayLead(neighbours[i], other)) {
                return false;
            }
        }
        return side.mayPass(task, other);
    }

    private int slotOn(int task, int machine) {
        int[] machines = sequences.machines(task);
        for (int i = 0; i < machines.length; i++) {
            if (machines[i] == machine) {
                return task * sequences.shop.width + i;
            }
        }
        return -1;
    }

    private int placeByRank(int task, int machine) {
        int place = sequences.ring(machine);
        while (sequences.after[place] != sequences.nobody
                && sequences.rank[sequences.after[place]] < sequences.rank[task]) {
            place = sequences.next[place];
        }
        return place;
    }
}
