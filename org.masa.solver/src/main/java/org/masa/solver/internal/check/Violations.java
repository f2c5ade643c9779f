package org.masa.solver.internal.check;

import java.util.List;
import org.masa.solver.Origin;
import org.masa.solver.PlannedTask;
import org.masa.solver.Unit;
import org.masa.solver.Violation;
import org.masa.solver.internal.Times;

/** Collects the violations of one workplace. */
final class Violations {
    private final String workplace;
    private final Unit unit;
    private final List<Violation> found;

    Violations(String workplace, Unit unit, List<Violation> found) {
        this.workplace = workplace;
        this.unit = unit;
        this.found = found;
    }

    void add(String code, String fault) {
        add(code, fault, Origin.NONE);
    }

    void add(String code, String fault, Origin origin) {
        found.add(new Violation(code, "In workplace '" + workplace + "', " + fault + ".", origin));
    }

    String time(long millis) {
        return Times.exact(millis, unit);
    }

    String withTimes(PlannedTask task) {
        return "'" + task.name() + "' (" + time(task.start()) + " to " + time(task.end()) + ")";
    }
}
