package org.masa.solver.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.masa.solver.Line;
import org.masa.solver.Position;
import org.masa.solver.Rule;
import org.masa.solver.Task;

/**
 * Which tasks of a workplace must not overlap, through {@code apart}, clearance or keep-out.
 *
 * <p>The safety distances in use are ranked: the workplace's clearance has reach 0, and each larger keep-out a higher
 * one. Two rivals must not overlap when the mode of either has at least the reach that their entry needs.
 */
public final class Rivals {
    private static final int REACH_BITS = 12;
    /** Well above the rounding error of a distance within the limits; nearer ties are settled exactly. */
    private static final double TIE_METRES = 1e-7;

    private final int[] reachOfMode;
    private final BigDecimal[] radii;
    private final double[] roughRadii;
    private final int[][][] rows;
    private final List<int[]> apartRows = new ArrayList<>();

    Rivals(Line line, WorkplaceModel workplace, Statements statements) {
        BigDecimal clearance = statements.metres(line.clearanceOf(workplace.workplace()));
        BigDecimal[] radiusOfMode = new BigDecimal[workplace.modes().size()];
        TreeSet<BigDecimal> ranked = new TreeSet<>(List.of(clearance));
        for (Mode mode : workplace.modes()) {
            BigDecimal radius = clearance;
            for (int kind = 0; kind < mode.demand().kinds(); kind++) {
                radius = radius.max(statements.metres(
                        line.types().get(mode.demand().type(kind)).keepOut()));
            }
            radiusOfMode[mode.index()] = radius;
            ranked.add(radius);
        }
        radii = ranked.toArray(new BigDecimal[0]);
        roughRadii = new double[radii.length];
        for (int reach = 0; reach < radii.length; reach++) {
            roughRadii[reach] = radii[reach].doubleValue();
        }
        reachOfMode = new int[radiusOfMode.length];
        for (int mode = 0; mode < reachOfMode.length; mode++) {
            reachOfMode[mode] = Arrays.binarySearch(radii, radiusOfMode[mode]);
        }
        List<List<int[]>> found = Lists.of(workplace.taskCount());
        addApartRows(workplace, found);
        if (ranked.last().signum() > 0) {
            addNearRows(places(workplace.workplace().tasks()), found);
        }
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
        return reachOfMode[mode.index()];
    }

    /** Whether the tasks of an entry must not overlap when done in these modes. */
    public boolean excludes(int entry, Mode mode, Mode other) {
        return Math.max(reach(mode), reach(other)) >= neededReach(entry);
    }

    List<int[]> apartRows() {
        return apartRows;
    }

    private void addApartRows(WorkplaceModel workplace, List<List<int[]>> found) {
        for (Rule.Apart apart : workplace.aparts()) {
            int[] row = new int[apart.tasks().size()];
            for (int i = 0; i < row.length; i++) {
                int task = workplace.indexOf(apart.tasks().get(i));
                row[i] = task << REACH_BITS;
                found.get(task).add(row);
            }
            apartRows.add(row);
        }
    }

    private record Place(Position position, double x, double y, double z, List<Integer> tasks) {
        static Place at(Position position) {
            double x = position.x().doubleValue();
            double y = position.y().doubleValue();
            double z = position.z().doubleValue();
            return new Place(position, x, y, z, new ArrayList<>());
        }
    }

    private static Place[] places(List<Task> tasks) {
        // Sorted rather than hashed: the first hash of a record costs a new JVM about 20 ms.
        Map<Position, Place> places = new TreeMap<>(
                Comparator.comparing(Position::x).thenComparing(Position::y).thenComparing(Position::z));
        for (int task = 0; task < tasks.size(); task++) {
            if (tasks.get(task).position().isPresent()) {
                Position position = tasks.get(task).position().get();
                places.computeIfAbsent(position, Place::at).tasks().add(task);
            }
        }
        return places.values().toArray(new Place[0]);
    }

    private void addNearRows(Place[] places, List<List<int[]>> found) {
        int[] entries = new int[found.size()];
        for (Place here : places) {
            int size = 0;
            for (Place there : places) {
                int reach = neededReach(here, there);
                for (int i = 0; reach < radii.length && i < there.tasks().size(); i++) {
                    entries[size++] = there.tasks().get(i) << REACH_BITS | reach;
                }
            }
            int[] row = Arrays.copyOf(entries, size);
            for (int task : here.tasks()) {
                found.get(task).add(row);
            }
        }
    }

    private int neededReach(Place a, Place b) {
        double dx = a.x() - b.x();
        double dy = a.y() - b.y();
        double dz = a.z() - b.z();
        double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
        int reach = radii.length;
        while (reach > 0 && isNearer(a, b, distance, reach - 1)) {
            reach--;
        }
        return reach;
    }

    private boolean isNearer(Place a, Place b, double distance, int reach) {
        if (Math.abs(distance - roughRadii[reach]) > TIE_METRES) {
            return distance < roughRadii[reach];
        }
        return squaredDistance(a.position(), b.position()).compareTo(radii[reach].pow(2)) < 0;
    }

    public static BigDecimal squaredDistance(Position a, Position b) {
        BigDecimal dx = a.x().subtract(b.x());
        BigDecimal dy = a.y().subtract(b.y());
        BigDecimal dz = a.z().subtract(b.z());
        return dx.pow(2).add(dy.pow(2)).add(dz.pow(2));
    }
}
