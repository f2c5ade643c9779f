package org.masa.solver.internal.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;

/** Chooses which of some alike workplaces stay empty: those that save the most moves, and else the last. */
final class EmptyWorkplaces {
    private EmptyWorkplaces() {}

    static Solution arranged(BalanceModel line, Solution solution) {
        BitSet alike = line.equippedLikePrevious();
        List<Integer> sources = new ArrayList<>();
        while (sources.size() < line.workplaceCount()) {
            sources.addAll(sources(line, solution, sources.size(), alike.nextClearBit(sources.size() + 1)));
        }
        Solution arranged = new Solution(
                sources.stream().map(solution.crews()::get).toList(),
                sources.stream().map(solution.schedules()::get).toList());
        return keepsDistances(line, arranged) ? arranged : solution;
    }

    private static boolean keepsDistances(BalanceModel line, Solution solution) {
        int[] workplaces = line.workplacesOf(solution);
        return IntStream.range(0, line.groups().count())
                .allMatch(group -> Arrays.stream(line.groups().entering(group))
                        .allMatch(spacing -> workplaces[line.groups().members(group)[0]]
                                        - workplaces[line.groups().members(spacing.from())[0]]
                                >= spacing.min()));
    }

    /** For each workplace of a stretch, the one whose work it takes over. Those with work keep their order. */
    private static List<Integer> sources(BalanceModel line, Solution solution, int from, int to) {
        int[] used = IntStream.range(from, to)
                .filter(index -> solution.schedules().get(index).size() > 0)
                .toArray();
        int[] empty = IntStream.range(from, to)
                .filter(index -> solution.schedules().get(index).size() == 0)
                .toArray();
        // The most tasks that can still stay, after so many used and empty workplaces have been placed.
        int[][] staying = new int[used.length + 1][empty.length + 2];
        int[][] ifUsedNext = new int[used.length][empty.length + 1];
        for (int work = used.length - 1; work >= 0; work--) {
            for (int gaps = empty.length; gaps >= 0; gaps--) {
                ifUsedNext[work][gaps] = staying[work + 1][gaps]
                        + stays(line, solution.schedules().get(used[work]), from + work + gaps);
                staying[work][gaps] = Math.max(ifUsedNext[work][gaps], staying[work][gaps + 1]);
            }
        }
        List<Integer> sources = new ArrayList<>();
        int work = 0;
        int gaps = 0;
        while (work + gaps < to - from) {
            boolean isUsed = work < used.length && ifUsedNext[work][gaps] == staying[work][gaps];
            sources.add(isUsed ? used[work++] : empty[gaps++]);
        }
        return sources;
    }

    private static int stays(BalanceModel line, Schedule schedule, int workplace) {
        int stays = 0;
        for (int task = 0; task < schedule.size(); task++) {
            stays += line.now(schedule.mode(task).task()) == workplace ? 1 : 0;
        }
        return stays;
    }
}
