package org.masa.solver.internal.check;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Origin;
import org.masa.solver.PlannedTask;
import org.masa.solver.Position;
import org.masa.solver.Task;

/** Decides exactly which planned tasks are too near each other to overlap: clear cases in doubles, close ones in decimals. */
final class SafetyDistances {
    /** Far above the rounding error of any distance within the limits, in metres. */
    private static final double DOUBT = 1e-6;

    private static final Clearance NO_DISTANCE = new Clearance(BigDecimal.ZERO, Origin.NONE);

    /** Where a task is done, and the distance that it keeps from all others. */
    private record Place(Position at, Clearance kept, double x, double y, double z, double reach) {}

    private final @Nullable Place[] places;
    private boolean anyDistance;

    SafetyDistances(Optional<Clearance> clearance, Map<String, AgentType> types, PlannedTasks tasks) {
        places = new Place[tasks.size()];
        for (Task task : tasks.declared()) {
            int number = tasks.numberOf(task.name());
            if (number >= 0 && tasks.takesTime(number) && task.position().isPresent()) {
                Position at = task.position().get();
                Clearance kept = clearance.orElse(NO_DISTANCE);
                for (PlannedTask.Member member : tasks.task(number).team()) {
                    AgentType type = types.get(member.type());
                    kept = type == null ? kept : larger(kept, type.keepOut().orElse(NO_DISTANCE));
                }
                double reach = kept.metres().doubleValue();
                anyDistance |= reach > 0;
                places[number] = new Place(
                        at,
                        kept,
                        at.x().doubleValue(),
                        at.y().doubleValue(),
                        at.z().doubleValue(),
                        reach);
            }
        }
    }

    private static Clearance larger(Clearance a, Clearance b) {
        return b.metres().compareTo(a.metres()) > 0 ? b : a;
    }

    /** Returns whether a safety distance can bear on this task. The other methods take only such tasks. */
    boolean affects(int task) {
        return anyDistance && places[task] != null;
    }

    Clearance neededBetween(int a, int b) {
        return larger(place(a).kept(), place(b).kept());
    }

    boolean tooNear(int a, int b) {
        Place p = place(a);
        Place q = place(b);
        double dx = p.x() - q.x();
        double dy = p.y() - q.y();
        double dz = p.z() - q.z();
        double needed = Math.max(p.reach(), q.reach());
        double excess = Math.sqrt(dx * dx + dy * dy + dz * dz) - needed;
        if (needed == 0 || Math.abs(excess) > DOUBT) {
            return excess < 0;
        }
        return squaredDistance(p.at(), q.at())
                        .compareTo(neededBetween(a, b).metres().pow(2))
                < 0;
    }

    private static BigDecimal squaredDistance(Position p, Position q) {
        BigDecimal dx = p.x().subtract(q.x());
        BigDecimal dy = p.y().subtract(q.y());
        BigDecimal dz = p.z().subtract(q.z());
        return dx.pow(2).add(dy.pow(2)).add(dz.pow(2));
    }

    private Place place(int task) {
        return Objects.requireNonNull(places[task]);
    }
}
