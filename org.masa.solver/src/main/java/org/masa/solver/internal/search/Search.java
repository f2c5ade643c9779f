package org.masa.solver.internal.search;

import java.util.function.Predicate;

/** A complete method for one line. It may be run several times, with other counts or objectives. */
public interface Search {
    /** Searches until the incumbent is proven or the budget is over, and then tidies the best solution. */
    void run(Budget budget, Incumbent incumbent);

    /** Also ends once the standing is good enough, and does not tidy. */
    void run(Budget budget, Incumbent incumbent, Predicate<Standing> enough);
}
