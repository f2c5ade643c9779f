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
        // By the empty workplaces before it, the most tasks that can stay from the used one at hand on.
        int[] staying = new int[empty.length + 2];
        BitSet[] comesNext = new BitSet[used.length];
        for (int work = used.length - 1; work >= 0; work--) {
            comesNext[work] = new BitSet();
            for (int gaps = empty.length; gaps >= 0; gaps--) {
                int ifNext = staying[gaps] + stays(line, solution.schedules().get(used[work]), from + work + gaps);
                comesNext[work].set(gaps, ifNext >= staying[gaps + 1]);
                staying[gaps] = Math.max(ifNext, staying[gaps + 1]);
            }
        }
        List<Integer> sources = new ArrayList<>();
        int work = 0;
        int gaps = 0;
        while (work + gaps < to - from) {
            boolean isUsed = work < used.length && comesNext[work].get(gaps);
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
