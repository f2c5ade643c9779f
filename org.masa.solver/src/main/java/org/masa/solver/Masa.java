package org.masa.solver;

import java.util.List;
import org.masa.solver.internal.answer.Solving;
import org.masa.solver.internal.answer.StaffingSearch;
import org.masa.solver.internal.answer.WhatIfSearch;
import org.masa.solver.internal.check.PlanChecker;

/**
 * The solver. Its methods block until they have an answer, keep no state, and may run side by side. Each search may throw
 * a {@link SolverUnavailableException} if it needs OR-Tools' native library and cannot load it.
 */
public final class Masa {
    private Masa() {}

    /** Searches for the shortest cycle time, with the default options. */
    public static Result solve(Line line) {
        return solve(line, Options.defaults());
    }

    /** Searches for the shortest cycle time. */
    public static Result solve(Line line, Options options) {
        return new Solving(line.withoutProducts(), options).solve();
    }

    /** Searches for the cheapest crews, within the counts, that meet a takt given in milliseconds. */
    public static Staffing staff(Line line, long takt, Options options) {
        Checks.time("The takt", takt);
        return new StaffingSearch(line.withoutProducts(), takt, options).run();
    }

    /** Searches for the cycle time with one more and one fewer agent of each type. The limits cover all of it. */
    public static WhatIf whatIf(Line line, Options options) {
        return new WhatIfSearch(line.withoutProducts(), options).run();
    }

    /** Returns every way in which a plan breaks a line; none for a valid plan. Slack is not judged. */
    public static List<Violation> verify(Line line, Plan plan) {
        return PlanChecker.check(line, plan);
    }
}
