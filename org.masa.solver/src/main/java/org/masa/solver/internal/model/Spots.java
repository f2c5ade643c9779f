package org.masa.solver.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.masa.solver.Line;
import org.masa.solver.Position;
import org.masa.solver.Task;

/**
 * Where some tasks are done, and which are too near each other. The safety distances in use are ranked, and a
 * <i>reach</i> is such a rank: two tasks must not overlap if either has at least the reach that their spots need.
 */
public final class Spots {
    /** The spot of a task without a position. */
    public static final int NOWHERE = -1;
    /** Well above the rounding error of a distance within the limits; nearer ties are settled exactly. */
    private static final double TIE_METRES = 1e-7;

    private record Spot(Position position, double x, double y, double z) {}

    private final BigDecimal[] radii;
    private final double[] roughRadii;
    private final int[] reachOfType;
    private final int[] spotOfTask;
    private final List<Spot> spots = new ArrayList<>();

    /** The least of the clearances has reach 0. Only the keep-outs of the types in {@code used} count. */
    Spots(Line line, List<Task> tasks, Collection<BigDecimal> clearances, Crew used, Statements statements) {
        TreeSet<BigDecimal> ranked = new TreeSet<>(clearances);
        BigDecimal[] radiusOfType = new BigDecimal[used.typeCount()];
        for (int type = 0; type < radiusOfType.length; type++) {
            BigDecimal keepOut =
                    used.has(type) ? statements.metres(line.types().get(type).keepOut()) : BigDecimal.ZERO;
            radiusOfType[type] = ranked.first().max(keepOut);
            ranked.add(radiusOfType[type]);
        }
        radii = ranked.toArray(new BigDecimal[0]);
        roughRadii = new double[radii.length];
        for (int reach = 0; reach < radii.length; reach++) {
            roughRadii[reach] = radii[reach].doubleValue();
        }
        reachOfType = new int[radiusOfType.length];
        for (int type = 0; type < reachOfType.length; type++) {
            reachOfType[type] = reach(radiusOfType[type]);
        }
        spotOfTask = new int[tasks.size()];
        Arrays.fill(spotOfTask, NOWHERE);
        if (ranked.last().signum() > 0) {
            collect(tasks);
        }
    }

    private void collect(List<Task> tasks) {
        // Sorted rather than hashed: the first hash of a record costs a new JVM about 20 ms.
        Map<Position, List<Integer>> byPosition = new TreeMap<>(
                Comparator.comparing(Position::x).thenComparing(Position::y).thenComparing(Position::z));
        for (int task = 0; task < tasks.size(); task++) {
            if (tasks.get(task).position().isPresent()) {
                byPosition
                        .computeIfAbsent(tasks.get(task).position().get(), at -> new ArrayList<>())
                        .add(task);
            }
        }
        for (Map.Entry<Position, List<Integer>> entry : byPosition.entrySet()) {
            for (int task : entry.getValue()) {
                spotOfTask[task] = spots.size();
            }
            Position at = entry.getKey();
            spots.add(new Spot(
                    at, at.x().doubleValue(), at.y().doubleValue(), at.z().doubleValue()));
        }
    }

    public int count() {
        return spots.size();
    }

    public int of(int task) {
        return spotOfTask[task];
    }

    /** No task has this reach. */
    public int unreached() {
        return radii.length;
    }

    int reach(BigDecimal clearance) {
        return Arrays.binarySearch(radii, clearance);
    }

    /** The largest among a demand's types. */
    public int reach(Demand demand) {
        int reach = 0;
        for (int kind = 0; kind < demand.kinds(); kind++) {
            reach = Math.max(reach, reachOfType[demand.type(kind)]);
        }
        return reach;
    }

    /** The least reach at which two spots are too near. */
    public int neededReach(int spot, int other) {
        Spot a = spots.get(spot);
        Spot b = spots.get(other);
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

    private boolean isNearer(Spot a, Spot b, double distance, int reach) {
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
