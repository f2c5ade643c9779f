package org.masa.solver.internal.balance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.Timetable;

/**
 * Scores a layout, workplace by workplace: the time past a target, faults, and a small part that guides where those are
 * flat. That part is the square of when each agent finishes or, when loads are evened out, of the makespan.
 */
final class Scorer {
    private static final double BUSY_WEIGHT = 0.6;
    private static final double LATE_WEIGHT = 0.5;

    private static final double STEEPEST = 3;

    private static final double FAULT_WEIGHT = 4;
    private static final double MOVE_WEIGHT = 0.03;
    private static final double EVENING_TARDINESS_WEIGHT = 6;
    private static final double EVENING_MOVE_WEIGHT = 2;

    private final Graph graph;
    private final Layout layout;
    private final Sequencer sequencer;
    private final Estimates estimates;
    private final boolean evening;

    private final double[] scores;
    private final long[] makespans;
    private final int[] faults;
    private final double[] trialScores;
    private final long[] trialMakespans;
    private final int[] trialFaults;
    private long target;
    private long limit;
    private double strictness = 1;
    private double busyFactor;
    private double curveLength;
    private double workplaceTotal;
    /** How many workplaces have a fault, or end after the limit. */
    private int failing;

    Scorer(Graph graph, Layout layout, Estimates estimates, boolean evening) {
        this.graph = graph;
        this.layout = layout;
        this.estimates = estimates;
        this.evening = evening;
        sequencer = new Sequencer(graph);
        int workplaces = layout.sizes.length;

        scores = new double[workplaces];
        makespans = new long[workplaces];
        faults = new int[workplaces];
        trialScores = new double[workplaces];
        trialMakespans = new long[workplaces];
        trialFaults = new int[workplaces];
    }

    /**
     * Scores the whole layout anew.
     *
     * @param limit a layout that ends by then without a fault is a success
     * @param strictness multiplies the weight of faults
     */
    void aim(long target, long limit, double strictness) {
        this.target = target;
        this.limit = limit;
        this.strictness = strictness;
        busyFactor = BUSY_WEIGHT / (2.0 * (double) target + 1);
        curveLength = estimates.meanTime();
        rescore();
    }

    void rescore() {
        workplaceTotal = 0;
        failing = 0;
        for (int workplace = 0; workplace < scores.length; workplace++) {
            scores[workplace] = score(workplace);
            makespans[workplace] = sequencer.makespan;
            faults[workplace] = sequencer.faults;
            workplaceTotal += scores[workplace];
            failing += isFailing(workplace) ? 1 : 0;
        }
    }

    /** Asks more of a success. */
    void lower(long other) {
        limit = other;
        failing =
                (int) IntStream.range(0, scores.length).filter(this::isFailing).count();
    }

    double total() {
        return workplaceTotal + movesScore();
    }

    boolean isSuccess() {
        return failing == 0 && layout.moves <= graph.line.maxMoves();
    }

    boolean isFailing(int workplace) {
        return faults[workplace] > 0 || makespans[workplace] > limit;
    }

    boolean hasFault() {
        return layout.moves > graph.line.maxMoves() || Arrays.stream(faults).anyMatch(count -> count > 0);
    }

    long makespan(int workplace) {
        return makespans[workplace];
    }

    long placements() {
        return sequencer.placements;
    }

    /** Keeps the layout's open change if the total is then at most {@code most}, and else undoes it. */
    boolean settle(double most) {
        double total = workplaceTotal;
        for (int t = 0; t < layout.touchedCount; t++) {
            total -= scores[layout.touched[t]];
        }
        double allowed = most - movesScore();
        for (int t = 0; t < layout.touchedCount; t++) {
            trialScores[t] = evening ? 0 : scoreOfLoads(layout.touched[t]);
            total += trialScores[t];
        }
        for (int t = 0; t < layout.touchedCount && total <= allowed; t++) {
            total -= trialScores[t];
            trialScores[t] = score(layout.touched[t]);
            trialMakespans[t] = sequencer.makespan;
            trialFaults[t] = sequencer.faults;
            total += trialScores[t];
        }
        if (total > allowed) {
            layout.undo();
            return false;
        }
        for (int t = 0; t < layout.touchedCount; t++) {
            int workplace = layout.touched[t];
            failing -= isFailing(workplace) ? 1 : 0;
            scores[workplace] = trialScores[t];
            makespans[workplace] = trialMakespans[t];
            faults[workplace] = trialFaults[t];
            failing += isFailing(workplace) ? 1 : 0;
        }
        workplaceTotal = total;
        layout.keep();
        return true;
    }

    private double score(int workplace) {
        sequencer.run(layout, workplace);
        double fault =
                FAULT_WEIGHT * strictness * (sequencer.faults * estimates.meanTime() + (double) sequencer.faultyTime);
        if (evening) {
            double makespan = (double) sequencer.makespan;
            return EVENING_TARDINESS_WEIGHT * (fault + (double) Math.max(0, sequencer.makespan - target))
                    + makespan * makespan / ((double) target + 1);
        }
        int[] crew = layout.crews[workplace];
        double score = fault + lateness((double) sequencer.makespan);
        for (int type = 0; type < crew.length; type++) {
            for (int agent = 0; agent < crew[type]; agent++) {
                score += finishing(type, (double) sequencer.finish(type, agent));
            }
        }
        return score;
    }

    /** The score if no agent ever waited and all of a type finished at once. It turns down most changes unsequenced. */
    private double scoreOfLoads(int workplace) {
        int[] crew = layout.crews[workplace];
        double score = 0;
        double latest = 0;
        for (int type = 0; type < crew.length; type++) {
            if (crew[type] > 0) {
                double finish = (double) layout.loads[workplace][type] / crew[type];
                score += crew[type] * finishing(type, finish);
                latest = Math.max(latest, finish);
            }
        }
        return score + lateness(latest);
    }

    private double finishing(int type, double time) {
        return estimates.weights()[type] * time * time * busyFactor + lateness(time);
    }

    /** It grows ever faster, so that a little lateness everywhere beats much in one place, up to a greatest slope. */
    private double lateness(double time) {
        double late = time - (double) target;
        if (late <= 0) {
            return 0;
        }
        double curved = Math.min(late, curveLength);
        return LATE_WEIGHT * late + STEEPEST * (curved * curved / (2 * curveLength) + late - curved);
    }

    private double movesScore() {
        int excess = Math.max(0, layout.moves - graph.line.maxMoves());
        return estimates.meanTime()
                * (layout.moves * (evening ? EVENING_MOVE_WEIGHT : MOVE_WEIGHT)
                        + excess * 2 * FAULT_WEIGHT * strictness);
    }

    /** The layout must be a success. */
    Solution solution() {
        Timetable timetable = new Timetable(graph.line);
        for (int workplace = 0; workplace < scores.length; workplace++) {
            sequencer.run(layout, workplace);
            for (int i = 0; i < layout.sizes[workplace]; i++) {
                int activity = layout.lists[workplace][i];
                timetable.put(layout.modes[activity], workplace, sequencer.starts[activity], sequencer.ends[activity]);
            }
        }
        return Solution.of(graph.line, layout.placement(), timetable.schedules());
    }
}
