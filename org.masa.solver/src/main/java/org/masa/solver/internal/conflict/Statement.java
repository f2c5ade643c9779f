package org.masa.solver.internal.conflict;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Workplace;

/**
 * Something that a line asks for, and that a conflict may blame.
 *
 * @param workplace its index, or -1 for a statement of the line
 * @param index of the type, crew limit or rule
 */
record Statement(Kind kind, int workplace, int index) {
    enum Kind {
        RULE,
        CREW_LIMIT,
        CLEARANCE,
        KEEP_OUT,
        COUNT
    }

    /** Those of each workplace, then those of the line. */
    static List<Statement> all(Line line) {
        List<Statement> all = new ArrayList<>();
        for (int index = 0; index < line.workplaces().size(); index++) {
            Workplace workplace = line.workplaces().get(index);
            for (int rule = 0; rule < workplace.rules().size(); rule++) {
                all.add(new Statement(Kind.RULE, index, rule));
            }
            for (int limit = 0; limit < workplace.crewLimits().size(); limit++) {
                all.add(new Statement(Kind.CREW_LIMIT, index, limit));
            }
            if (workplace.clearance().isPresent()) {
                all.add(new Statement(Kind.CLEARANCE, index, 0));
            }
        }
        if (line.clearance().isPresent()) {
            all.add(new Statement(Kind.CLEARANCE, -1, 0));
        }
        for (int type = 0; type < line.types().size(); type++) {
            if (line.types().get(type).keepOut().isPresent()) {
                all.add(new Statement(Kind.KEEP_OUT, -1, type));
            }
            all.add(new Statement(Kind.COUNT, -1, type));
        }
        return all;
    }

    Origin origin(Line line) {
        return switch (kind) {
            case RULE -> line.workplaces().get(workplace).rules().get(index).origin();
            case CREW_LIMIT ->
                line.workplaces().get(workplace).crewLimits().get(index).origin();
            case CLEARANCE ->
                (workplace < 0
                                ? line.clearance()
                                : line.workplaces().get(workplace).clearance())
                        .orElseThrow()
                        .origin();
            case KEEP_OUT -> line.types().get(index).keepOut().orElseThrow().origin();
            case COUNT -> line.types().get(index).origin();
        };
    }
}
