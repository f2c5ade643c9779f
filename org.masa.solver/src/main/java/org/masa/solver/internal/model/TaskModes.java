package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.internal.Limits;

/** The modes of some tasks, and what follows from them and from their lags. */
final class TaskModes {
    final List<Mode> all = new ArrayList<>();
    final Mode[][] byTask;
    /** Of each type, no more agents than this can be at work at once. */
    final Crew allAtOnce;
    /** Of each type, the most agents that one task can hold. */
    final Crew largestDemand;

    TaskModes(List<Task> tasks, Demands demands, long step) {
        byTask = new Mode[tasks.size()][];
        int[] sum = new int[demands.typeCount()];
        int[] largest = new int[sum.length];
        for (int task = 0; task < byTask.length; task++) {
            List<Skill> skills = tasks.get(task).skills();
            byTask[task] = new Mode[skills.size()];
            for (int i = 0; i < skills.size(); i++) {
                Skill skill = skills.get(i);
                Demand demand = demands.of(skill);
                byTask[task][i] = new Mode(
                        all.size(),
                        task,
                        demand,
                        skill.shortest() / step,
                        skill.longest() / step,
                        (double) skill.expected() / step);
                all.add(byTask[task][i]);
                for (int kind = 0; kind < demand.kinds(); kind++) {
                    int type = demand.type(kind);
                    sum[type] = Math.min(Limits.COUNT, sum[type] + demand.count(kind));
                    largest[type] = Math.max(largest[type], demand.count(kind));
                }
            }
        }
        allAtOnce = Crew.of(sum);
        largestDemand = Crew.of(largest);
    }

    /** The greatest common divisor of all times; 0 if all are 0. */
    long grain(List<Lag> lags) {
        long grain = 0;
        for (Mode mode : all) {
            grain = Problem.gcd(Problem.gcd(grain, mode.shortest()), mode.longest());
        }
        for (Lag lag : lags) {
            grain = Problem.gcd(grain, lag.min());
        }
        return grain;
    }

    /**
     * If a crew has any schedule, it has one that ends by this time: with modes and orders fixed, the earliest schedule
     * is a longest path, and a path leaves each point once.
     */
    long horizon(List<Lag> lags, int pointCount) {
        long[] longestStep = new long[pointCount];
        for (Mode mode : all) {
            int start = WorkplaceModel.start(mode.task());
            longestStep[start] = Math.max(longestStep[start], mode.shortest());
        }
        for (Lag lag : lags) {
            longestStep[lag.from()] = Math.max(longestStep[lag.from()], lag.min());
        }
        long horizon = 0;
        for (long length : longestStep) {
            horizon += length;
        }
        return horizon;
    }
}
