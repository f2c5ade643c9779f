package org.masa.solver.internal.paper;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.List;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.search.Budget;

/** Lines for the tests of the paper's methods. */
final class Lines {
    private static final List<String> TYPES = List.of("A", "B", "C");

    private Lines() {}

    /** A line with the types A, B and C, as far as counts are given. */
    static LineBuilder withAgents(int... counts) {
        LineBuilder line = new LineBuilder("Test");
        for (int type = 0; type < counts.length; type++) {
            line.agent(TYPES.get(type), counts[type]);
        }
        return line;
    }

    /** A workplace with so many tasks of one second that only A can do, and so many that only B can do. */
    static WorkplaceBuilder addLoads(LineBuilder line, String name, int... tasksOfType) {
        WorkplaceBuilder workplace = line.workplace(name);
        for (int type = 0; type < tasksOfType.length; type++) {
            for (int task = 0; task < tasksOfType[type]; task++) {
                workplace.task(TYPES.get(type) + task).takes(TYPES.get(type), ofSeconds(1));
            }
        }
        return workplace;
    }

    static Budget ampleBudget() {
        return new Budget(Options.defaults().withTimeLimit(Duration.ofMinutes(5)), 0);
    }
}
