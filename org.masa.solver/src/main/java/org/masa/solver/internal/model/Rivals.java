package org.masa.solver.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.masa.solver.Line;
import org.masa.solver.Task;

/**
 * Which tasks of a workplace must not overlap, through {@code apart}, clearance or keep-out.
 *
 * <p>Two rivals must not overlap when the mode of either has at least the {@linkplain Spots reach} that their entry needs.
 */
public final class Rivals {
    private static final int REACH_BITS = 12;

    private final Mode[][] modes;
    private final Spots spots;
    private final int[][][] rows;
    private final List<int[]> apartRows = new ArrayList<>();

    /** Tasks are numbered as in the list, whatever their modes say. */
    Rivals(
            Line line,
            List<Task> tasks,
            Mode[][] modes,
            List<int[]> aparts,
            BigDecimal clearance,
            Statements statements) {
        this.modes = modes;
        int[] used = new int[line.types().size()];
        for (Mode[] options : modes) {
            for (Mode mode : options) {
                for (int kind = 0; kind < mode.demand().kinds(); kind++) {
                    used[mode.demand().type(kind)] = 1;
                }
            }
        }
        spots = new Spots(line, tasks, List.of(clearance), Crew.of(used), statements);
        List<List<int[]>> found = Lists.of(tasks.size());
        addApartRows(aparts, found);
        addNearRows(found);
        rows = new int[found.size()][][];
        for (int task = 0; task < rows.length; task++) {
            rows[task] = found.get(task).toArray(new int[0][]);
        }
    }

    /**
     * The entries for a task's rivals. Rows are shared between tasks to keep a crowd linear in size, so they may hold
     * the task itself, and a rival more than once.
     */
    public int[][] rows(int task) {
        return rows[task];
    }

    /** The task of an entry. */
    public static int task(int entry) {
        return entry >>> REACH_BITS;
    }

    /** The reach that either task of an entry needs for the two to exclude each other. */
    public static int neededReach(int entry) {
        return entry & ((1 << REACH_BITS) - 1);
    }

    public int reach(Mode mode) {
        return spots.reach(mode.demand());
    }

    /** Whether the tasks of an entry must not overlap when done in these modes. */
    public boolean excludes(int entry, Mode mode, Mode other) {
        return Math.max(reach(mode), reach(other)) >= neededReach(entry);
    }

    List<int[]> apartRows() {
        return apartRows;
    }

    Mode[][] modes() {
        return modes;
    }

    private void addApartRows(List<int[]> aparts, List<List<int[]>> found) {
        for (int[] apart : aparts) {
            int[] row = new int[apart.length];
            for (int i = 0; i < row.length; i++) {
                row[i] = apart[i] << REACH_BITS;
                found.get(apart[i]).add(row);
            }
            apartRows.add(row);
        }
    }

    private void addNearRows(List<List<int[]>> found) {
        List<List<Integer>> bySpot = Lists.of(spots.count());
        for (int task = 0; task < found.size(); task++) {
            if (spots.of(task) != Spots.NOWHERE) {
                bySpot.get(spots.of(task)).add(task);
            }
        }
        int[][] tasks = Lists.toArrays(bySpot);
        int[] entries = new int[found.size()];
        for (int here = 0; here < tasks.length; here++) {
            int size = 0;
            for (int there = 0; there < tasks.length; there++) {
                int reach = spots.neededReach(here, there);
                for (int i = 0; reach < spots.unreached() && i < tasks[there].length; i++) {
                    entries[size++] = tasks[there][i] << REACH_BITS | reach;
                }
            }
            int[] row = Arrays.copyOf(entries, size);
            for (int task : tasks[here]) {
                found.get(task).add(row);
            }
        }
    }
}
