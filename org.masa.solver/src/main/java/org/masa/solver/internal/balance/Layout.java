package org.masa.solver.internal.balance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;

/**
 * What the annealer changes: the crew of each workplace, its activities in the order of placing, and their modes. It
 * always keeps the spacings, the counts and the crew limits. A change can be undone until it is kept.
 */
final class Layout {
    final int[] workplaceOf;
    final Mode[] modes;
    /** By workplace. Only the first {@link #sizes} entries count. */
    final int[][] lists;

    final int[] sizes;
    final int[][] crews;
    /** By type, the agents that are placed nowhere. */
    final int[] spare;

    /** By workplace and type, the least time for which its agents work. */
    final long[][] loads;

    int moves;
    /** The workplaces that the present change has touched. */
    final int[] touched;

    int touchedCount;

    private final Graph graph;
    private final boolean[] isTouched;
    private final int[] oldSizes;
    private final int[][] oldCrews;
    private final long[][] oldLoads;
    private final int[] oldActivities;
    private final Mode[] oldModes;
    private int oldCount;
    private int oldMoves;

    /** The order lists all activities, each after those that must end before it. */
    Layout(Graph graph, Crew agents, int[] workplaceOf, Mode[] modes, int[] order, List<Crew> placement) {
        this.graph = graph;
        this.workplaceOf = workplaceOf;
        this.modes = modes;
        int workplaces = placement.size();
        lists = new int[workplaces][0];
        sizes = new int[workplaces];
        crews = placement.stream().map(Crew::toArray).toArray(int[][]::new);
        spare = agents.toArray();
        for (int[] crew : crews) {
            for (int type = 0; type < crew.length; type++) {
                spare[type] -= crew[type];
            }
        }
        loads = new long[workplaces][spare.length];
        oldLoads = new long[workplaces][spare.length];
        for (int activity : order) {
            put(activity, workplaceOf[activity], sizes[workplaceOf[activity]]);
        }
        oldMoves = moves;
        touched = new int[workplaces];
        isTouched = new boolean[workplaces];
        oldSizes = new int[workplaces];
        oldCrews = new int[workplaces][spare.length];
        oldActivities = new int[graph.size];
        oldModes = new Mode[graph.size];
    }

    /** Places the tasks of a solution in the order of their starts. */
    static Layout of(Graph graph, Crew agents, Solution solution) {
        int[] workplaceOf = graph.line.workplacesOf(solution);
        Mode[] modes = new Mode[graph.size];
        long[] starts = new long[graph.size];
        for (Schedule schedule : solution.schedules()) {
            for (int i = 0; i < schedule.size(); i++) {
                modes[schedule.mode(i).task()] = schedule.mode(i);
                starts[schedule.mode(i).task()] = schedule.start(i);
            }
        }
        for (int gate = graph.line.taskCount(); gate < graph.size; gate++) {
            modes[gate] = graph.line.modes(gate)[0];
            for (int task : graph.before[gate]) {
                starts[gate] = Math.max(starts[gate], workplaceOf[task] == workplaceOf[gate] ? starts[task] : 0);
            }
        }
        int[] order = IntStream.range(0, graph.size)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(activity -> starts[activity])
                        .thenComparingInt(activity -> graph.rank[activity]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Layout(graph, agents, workplaceOf, modes, order, solution.crews());
    }

    static boolean fits(Demand demand, int[] crew) {
        for (int kind = 0; kind < demand.kinds(); kind++) {
            if (crew[demand.type(kind)] < demand.count(kind)) {
                return false;
            }
        }
        return true;
    }

    /** No change may be open in either. */
    void copyFrom(Layout other) {
        System.arraycopy(other.workplaceOf, 0, workplaceOf, 0, workplaceOf.length);
        System.arraycopy(other.modes, 0, modes, 0, modes.length);
        System.arraycopy(other.sizes, 0, sizes, 0, sizes.length);
        System.arraycopy(other.spare, 0, spare, 0, spare.length);
        for (int workplace = 0; workplace < sizes.length; workplace++) {
            if (lists[workplace].length < sizes[workplace]) {
                lists[workplace] = new int[other.lists[workplace].length];
            }
            System.arraycopy(other.lists[workplace], 0, lists[workplace], 0, sizes[workplace]);
            System.arraycopy(other.crews[workplace], 0, crews[workplace], 0, spare.length);
            System.arraycopy(other.loads[workplace], 0, loads[workplace], 0, spare.length);
        }
        moves = other.moves;
        oldMoves = moves;
    }

    Layout copy() {
        Layout copy = new Layout(graph, Crew.of(spare), workplaceOf.clone(), modes.clone(), new int[0], placement());
        copy.copyFrom(this);
        return copy;
    }

    List<Crew> placement() {
        return Arrays.stream(crews).map(Crew::of).toList();
    }

    int indexOf(int activity) {
        int[] list = lists[workplaceOf[activity]];
        int index = 0;
        while (list[index] != activity) {
            index++;
        }
        return index;
    }

    /** Takes an activity out of its list, and returns where it stood. It must be inserted again. */
    int remove(int activity) {
        int workplace = workplaceOf[activity];
        touch(workplace);
        int index = indexOf(activity);
        System.arraycopy(lists[workplace], index + 1, lists[workplace], index, --sizes[workplace] - index);
        load(modes[activity], -1);
        moves -= graph.line.isMoved(activity, workplace) ? 1 : 0;
        return index;
    }

    void insert(int activity, int workplace, int index) {
        touch(workplace);
        put(activity, workplace, index);
    }

    private void put(int activity, int workplace, int index) {
        if (sizes[workplace] == lists[workplace].length) {
            lists[workplace] = Arrays.copyOf(lists[workplace], 2 * sizes[workplace] + 4);
        }
        System.arraycopy(lists[workplace], index, lists[workplace], index + 1, sizes[workplace]++ - index);
        lists[workplace][index] = activity;
        workplaceOf[activity] = workplace;
        load(modes[activity], 1);
        moves += graph.line.isMoved(activity, workplace) ? 1 : 0;
    }

    void setMode(Mode mode) {
        touch(workplaceOf[mode.task()]);
        load(modes[mode.task()], -1);
        modes[mode.task()] = mode;
        load(mode, 1);
    }

    private void load(Mode mode, int sign) {
        Demand demand = mode.demand();
        for (int kind = 0; kind < demand.kinds(); kind++) {
            loads[workplaceOf[mode.task()]][demand.type(kind)] += (long) sign * demand.count(kind) * mode.shortest();
        }
    }

    void hire(int workplace, int type, int count) {
        touch(workplace);
        crews[workplace][type] += count;
        spare[type] -= count;
    }

    private void touch(int workplace) {
        if (!isTouched[workplace]) {
            isTouched[workplace] = true;
            touched[touchedCount++] = workplace;
            oldSizes[workplace] = sizes[workplace];
            for (int type = 0; type < spare.length; type++) {
                oldCrews[workplace][type] = crews[workplace][type];
                oldLoads[workplace][type] = loads[workplace][type];
            }
            for (int i = 0; i < sizes[workplace]; i++) {
                oldActivities[oldCount] = lists[workplace][i];
                oldModes[oldCount++] = modes[lists[workplace][i]];
            }
        }
    }

    void undo() {
        for (int t = 0, entry = 0; t < touchedCount; t++) {
            int workplace = touched[t];
            sizes[workplace] = oldSizes[workplace];
            for (int i = 0; i < sizes[workplace]; i++, entry++) {
                int activity = oldActivities[entry];
                lists[workplace][i] = activity;
                workplaceOf[activity] = workplace;
                modes[activity] = oldModes[entry];
            }
            for (int type = 0; type < spare.length; type++) {
                spare[type] += crews[workplace][type] - oldCrews[workplace][type];
                crews[workplace][type] = oldCrews[workplace][type];
                loads[workplace][type] = oldLoads[workplace][type];
            }
        }
        moves = oldMoves;
        keep();
    }

    void keep() {
        while (touchedCount > 0) {
            isTouched[touched[--touchedCount]] = false;
        }
        oldCount = 0;
        oldMoves = moves;
    }
}
