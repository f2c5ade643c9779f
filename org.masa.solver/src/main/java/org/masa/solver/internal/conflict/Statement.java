package org.masa.solver.internal.conflict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Workplace;

/**
 * Something that a line asks for, and that a conflict may blame.
 *
 * @param tag the record by which {@link Statements} knows it
 */
record Statement(Object tag, Origin origin) {
    /** Those of each workplace, then those of the line. A record that stands in several places counts once. */
    static List<Statement> all(Line line) {
        List<Statement> all = new ArrayList<>();
        for (Workplace workplace : line.workplaces()) {
            workplace.rules().forEach(rule -> all.add(new Statement(rule, rule.origin())));
            workplace.crewLimits().forEach(limit -> all.add(new Statement(limit, limit.origin())));
            workplace.clearance().ifPresent(clearance -> all.add(new Statement(clearance, clearance.origin())));
        }
        line.rules().forEach(rule -> all.add(new Statement(rule, rule.origin())));
        line.assignmentRules().forEach(rule -> all.add(new Statement(rule, rule.origin())));
        line.freeTasks().forEach(task -> task.on().ifPresent(on -> all.add(new Statement(on, on.origin()))));
        if (line.maxMoves().isPresent()) {
            all.add(new Statement(
                    line.maxMoves(),
                    new Origin(0, 0, 0, "--moves " + line.maxMoves().getAsInt())));
        }
        line.clearance().ifPresent(clearance -> all.add(new Statement(clearance, clearance.origin())));
        for (AgentType type : line.types()) {
            type.keepOut().ifPresent(keepOut -> all.add(new Statement(keepOut, keepOut.origin())));
            all.add(new Statement(type, type.origin()));
        }
        return all.stream().distinct().toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Statement statement && tag == statement.tag;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(tag);
    }
}
