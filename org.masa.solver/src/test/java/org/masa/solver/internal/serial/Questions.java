package org.masa.solver.internal.serial;

import org.masa.solver.internal.search.Budget;
import java.time.Duration;
import org.masa.solver.internal.search.Goal;
import java.util.List;
import org.masa.solver.Options;
/** What tests need to ask one question without a whole search. */
final class Questions {
    private Questions() {}

    static Question of(SerialLine line, Goal goal) {
        return new Question(line, new Side[] {new Side(line, true), new Side(line, false)}, goal, List.of());
    }

    static Effort effort() {
        return new Effort(new Budget(Options.defaults().withTimeLimit(Duration.ofMinutes(2)), 0), () -> false);
    }
}
