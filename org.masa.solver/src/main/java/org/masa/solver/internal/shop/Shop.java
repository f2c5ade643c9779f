package org.masa.solver.internal.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.masa.solver.internal.model.Cliques;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.Blocks;

/**
 * A workplace and a crew as a shop: every resource that can run short is a <em>machine</em>, which serves one task at a
 * time, and every lag is a wait from the end of one activity to the start of a later one. Immutable.
 */
public final class Shop {
    /** Where tasks hold more, orders on one machine say little, and placing tasks one by one does better. */
    private static final int MOST_MACHINES_PER_MODE = 3;

    /** For each activity, the waits on one of its sides: those from {@code first[activity]} up to the next activity's. */
    static final class Waits {
        final int[] first;
        final int[] other;
        final long[] length;

        private Waits(int activities, List<Lag> waits, boolean entering) {
            first = new int[activities + 1];
            other = new int[waits.size()];
            length = new long[waits.size()];
            for (Lag wait : waits) {
                first[(entering ? wait.to() : wait.from()) + 1]++;
            }
            Arrays.parallelPrefix(first, Integer::sum);
            int[] free = first.clone();
            for (Lag wait : waits) {
                int at = free[entering ? wait.to() : wait.from()]++;
                other[at] = entering ? wait.from() : wait.to();
                length[at] = wait.min();
            }
        }
    }

    final Blocks blocks;
    final int tasks;
    final int activities;

    /** By task: the modes that the crew can work. */
    final Mode[][] options;

    final long[] releases;
    final Waits before;
    final Waits after;
    final int machineCount;

    /** By the index of a mode. */
    final int[][] machines;

    /** The most machines that one mode holds, and at least 1. */
    final int width;

    private Shop(Blocks blocks, Mode[][] options, List<Lag> waits, long[] releases, int[][] machines) {
        this.blocks = blocks;
        this.options = options;
        this.releases = releases;
        this.machines = machines;
        tasks = options.length;
        activities = releases.length;
        before = new Waits(activities, waits, true);
        after = new Waits(activities, waits, false);
        machineCount =
                1 + Arrays.stream(machines).flatMapToInt(Arrays::stream).max().orElse(0);
        width = Math.max(1, widest(machines));
    }

    /** Empty if they are no shop. The crew must be able to do every task. */
    public static Optional<Shop> of(Blocks blocks, Crew crew) {
        WorkplaceModel workplace = blocks.workplace();
        if (blocks.count() < blocks.activityCount()) {
            return Optional.empty();
        }
        Mode[][] options = new Mode[workplace.taskCount()][];
        Arrays.setAll(options, task -> workplace.modes(task, crew));
        List<Lag> waits = new ArrayList<>();
        long[] releases = new long[blocks.activityCount()];
        for (Lag lag : workplace.lags()) {
            long wait = asWait(workplace, options, lag);
            if (lag.to() == workplace.origin()) {
                return Optional.empty();
            }
            int to = blocks.activity(lag.to());
            if (lag.from() == workplace.origin()) {
                releases[to] = Math.max(releases[to], wait);
            } else if (wait < 0 || blocks.activity(lag.from()) == to) {
                return Optional.empty();
            } else {
                waits.add(new Lag(blocks.activity(lag.from()), to, wait, null));
            }
        }
        return machines(workplace, crew, options)
                .filter(machines -> widest(machines) <= MOST_MACHINES_PER_MODE)
                .map(machines -> new Shop(blocks, options, waits, releases, machines));
    }

    /** A wait from an end to a start that keeps the lag in every mode, with each task at its shortest. */
    private static long asWait(WorkplaceModel workplace, Mode[][] options, Lag lag) {
        long wait = lag.min();
        if (lag.from() < workplace.origin() && !workplace.isEnd(lag.from())) {
            wait -= shortest(options[WorkplaceModel.taskOf(lag.from())]);
        }
        return workplace.isEnd(lag.to()) ? wait - shortest(options[WorkplaceModel.taskOf(lag.to())]) : wait;
    }

    private static long shortest(Mode[] modes) {
        return Arrays.stream(modes).mapToLong(Mode::shortest).min().orElseThrow();
    }

    private static Optional<int[][]> machines(WorkplaceModel workplace, Crew crew, Mode[][] options) {
        List<List<Mode>> groups = new ArrayList<>();
        for (int type = 0; type < crew.typeCount(); type++) {
            List<Mode> users = new ArrayList<>();
            long allAtOnce = 0;
            int least = Integer.MAX_VALUE;
            for (Mode[] modes : options) {
                int most = 0;
                for (Mode mode : modes) {
                    int demand = mode.demand().of(type);
                    if (demand > 0 && mode.shortest() > 0) {
                        users.add(mode);
                        most = Math.max(most, demand);
                        least = Math.min(least, demand);
                    }
                }
                allAtOnce += most;
            }
            if (allAtOnce > crew.get(type)) {
                if (2L * least <= crew.get(type)) {
                    return Optional.empty();
                }
                groups.add(users);
            }
        }
        groups.addAll(Cliques.all(workplace));
        return Optional.of(byMode(workplace, crew, groups));
    }

    /** A group that lies within another one adds nothing. */
    private static int[][] byMode(WorkplaceModel workplace, Crew crew, List<List<Mode>> groups) {
        List<List<Integer>> held = Lists.of(workplace.modes().size());
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        int count = 0;
        for (List<Mode> group : groups) {
            List<List<Integer>> members = group.stream()
                    .filter(mode -> mode.shortest() > 0 && mode.fitsIn(crew))
                    .map(mode -> held.get(mode.index()))
                    .toList();
            if (members.size() > 1
                    && members.get(0).stream()
                            .noneMatch(machine -> members.stream().allMatch(other -> other.contains(machine)))) {
                for (List<Integer> member : members) {
                    member.add(count);
                }
                count++;
            }
        }
        return Lists.toArrays(held);
    }

    private static int widest(int[][] machines) {
        return Arrays.stream(machines).mapToInt(held -> held.length).max().orElse(0);
    }
}
