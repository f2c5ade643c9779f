package org.masa.solver.internal.check;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Origin;
import org.masa.solver.Position;
import org.masa.solver.Task;

/**
 * Decides exactly which tasks of a schedule are too near each other to overlap.
 *
 * <p>Lengths are scaled to whole numbers and held as doubles. Up to seven digits, their squares add up without rounding.
 * With more digits, doubles decide the clear cases and decimals the close ones.
 */
public final class SafetyDistances {
    private static final double EXACT_BELOW = 1e7;
    private static final double RELATIVE_ERROR = 1e-14;
    private static final Clearance NO_DISTANCE = new Clearance(BigDecimal.ZERO, Origin.NONE);

    private final @Nullable Position[] positions;
    private final Clearance[] reaches;
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double[] reach;
    private final double doubt;

    public SafetyDistances(Optional<Clearance> clearance, Map<String, AgentType> types, Schedule schedule) {
        int size = schedule.size();
        positions = new Position[size];
        reaches = new Clearance[size];
        int scale = 0;
        boolean anyDistance = false;
        for (Task task : schedule.workplace().tasks()) {
            int number = schedule.numberOf(task.name());
            if (number >= 0 && schedule.takesTime(number) && task.position().isPresent()) {
                Position at = task.position().get();
                positions[number] = at;
                reaches[number] =
                        reachOf(clearance, types.get(schedule.task(number).type()));
                anyDistance |= reaches[number].metres().signum() > 0;
                scale = Math.max(scale, Math.max(at.x().scale(), at.y().scale()));
                scale = Math.max(
                        scale, Math.max(at.z().scale(), reaches[number].metres().scale()));
            }
        }
        if (!anyDistance) {
            Arrays.fill(positions, null);
        }
        x = new double[size];
        y = new double[size];
        z = new double[size];
        reach = new double[size];
        double largest = 0;
        for (int task = 0; task < size; task++) {
            Position at = positions[task];
            if (at != null) {
                x[task] = at.x().movePointRight(scale).doubleValue();
                y[task] = at.y().movePointRight(scale).doubleValue();
                z[task] = at.z().movePointRight(scale).doubleValue();
                reach[task] = reaches[task].metres().movePointRight(scale).doubleValue();
                largest = Math.max(largest, Math.max(Math.abs(x[task]), Math.abs(y[task])));
                largest = Math.max(largest, Math.max(Math.abs(z[task]), reach[task]));
            }
        }
        doubt = largest < EXACT_BELOW ? 0 : largest * RELATIVE_ERROR;
    }

    /** Returns the distance that an agent of this type keeps from all others: the clearance, or its larger keep-out. */
    public static Clearance reachOf(Optional<Clearance> clearance, @Nullable AgentType type) {
        Clearance common = clearance.orElse(NO_DISTANCE);
        return type == null ? common : larger(common, type.keepOut().orElse(NO_DISTANCE));
    }

    private static Clearance larger(Clearance a, Clearance b) {
        return b.metres().compareTo(a.metres()) > 0 ? b : a;
    }

    /** Returns whether a safety distance can bear on this task. The other methods take only such tasks. */
    public boolean affects(int task) {
        return positions[task] != null;
    }

    public Clearance neededBetween(int a, int b) {
        return larger(reaches[a], reaches[b]);
    }

    public boolean tooNear(int a, int b) {
        double dx = x[a] - x[b];
        double dy = y[a] - y[b];
        double dz = z[a] - z[b];
        double squared = dx * dx + dy * dy + dz * dz;
        double needed = reach[a] > reach[b] ? reach[a] : reach[b];
        if (doubt == 0) {
            return squared < needed * needed;
        }
        double excess = Math.sqrt(squared) - needed;
        return Math.abs(excess) > doubt ? excess < 0 : tooNearInDecimals(a, b);
    }

    /** Returns whether every task that is too near {@code b} is sure to be too near {@code a} as well. */
    public boolean covers(int a, int b) {
        if (x[a] != x[b] || y[a] != y[b] || z[a] != z[b]) {
            return false;
        }
        return doubt == 0
                ? reach[a] >= reach[b]
                : Objects.equals(positions[a], positions[b])
                        && reaches[a].metres().compareTo(reaches[b].metres()) >= 0;
    }

    private boolean tooNearInDecimals(int a, int b) {
        Position p = Objects.requireNonNull(positions[a]);
        Position q = Objects.requireNonNull(positions[b]);
        BigDecimal squared = p.x().subtract(q.x())
                .pow(2)
                .add(p.y().subtract(q.y()).pow(2))
                .add(p.z().subtract(q.z()).pow(2));
        return squared.compareTo(neededBetween(a, b).metres().pow(2)) < 0;
    }
}
