package org.masa.solver.internal.fill;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Crew;

/** The first workplaces of a line, filled. */
final class Prefix {
    final @Nullable Prefix previous;
    /** How many workplaces are filled. */
    final int stage;
    /** Of the latest one. */
    final Crew crew;

    final @Nullable Placed tasks;
    final long[] done;
    final int doneCount;
    /** The activities that need no other that is not yet done. */
    final int[] available;

    final Crew left;
    final long cost;
    /** As {@link Appraisal#works}, over the activities that are not done. */
    final double[] remaining;

    final long key;
    final double waste;
    /** The waste with a guess at what is to come. */
    final double score;

    final double mismatch;

    Prefix(Appraisal appraisal) {
        Direction direction = appraisal.direction;
        previous = null;
        stage = 0;
        left = direction.graph.line.placeable(appraisal.goal.agents());
        crew = Crew.of(new int[left.typeCount()]);
        tasks = null;
        done = new long[direction.graph.size / Long.SIZE + 1];
        doneCount = 0;
        available = IntStream.range(0, direction.graph.size)
                .filter(activity -> direction.needs[activity].length == 0)
                .toArray();
        cost = 0;
        remaining = appraisal.totals;
        key = 0;
        waste = 0;
        mismatch = 0;
        score = 0;
    }

    /** Closes the workplace that a load has filled. */
    Prefix(Appraisal appraisal, Load load, Crew crew, int[] pressing) {
        Prefix before = load.prefix;
        previous = before;
        stage = before.stage + 1;
        this.crew = crew;
        tasks = load.last;
        done = load.done;
        available = load.available;
        left = before.left.minus(crew);
        int workplace = appraisal.direction.workplace(before.stage);
        cost = before.cost + appraisal.goal.cost(workplace, crew);
        remaining = before.remaining.clone();
        int count = 0;
        double used = appraisal.openingWaste(workplace, crew);
        for (Placed placed = tasks; placed != null; placed = placed.previous(), count++) {
            for (int i = 0; i < remaining.length; i++) {
                remaining[i] -= appraisal.works[placed.mode().task()][i];
            }
            used -= appraisal.lastingValues[placed.mode().task()];
        }
        for (int type = 0; type < crew.typeCount(); type++) {
            used += appraisal.weights[type] * crew.get(type) * (double) appraisal.goal.cycleTime();
        }
        doneCount = before.doneCount + count;
        key = load.doneKey;
        waste = before.waste + used;
        mismatch = appraisal.mismatch(stage, left, cost, remaining);
        double pressure = 0;
        for (int activity : pressing) {
            pressure += has(done, activity) ? 0 : appraisal.dueValue(activity, before.stage);
        }
        score = waste + mismatch + pressure + appraisal.crowding(stage, left);
    }

    static boolean has(long[] set, int activity) {
        return (set[activity >>> 6] & 1L << activity) != 0;
    }

    /** Whether an activity was done in one of so many latest workplaces. */
    boolean didLately(int activity, int workplaces) {
        return workplaces > 0
                && (Placed.find(tasks, activity) != null
                        || (previous != null && previous.didLately(activity, workplaces - 1)));
    }
}
