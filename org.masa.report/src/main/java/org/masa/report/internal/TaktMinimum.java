package org.masa.report.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.masa.solver.Line;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.bound.BalanceBound;
import org.masa.solver.internal.bound.Sequences;
import org.masa.solver.internal.bound.Share;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Statements;

/** The workplaces and agents below which no plan meets a takt. These are lower bounds, so more may be needed. */
final class TaktMinimum {
    private static final String LABEL = "Least for the takt";

    private TaktMinimum() {}

    static Fact of(Line line, long takt) {
        BalanceModel model = new BalanceModel(line, Statements.ALL);
        BalanceBound bound = new BalanceBound(model);
        Sequences sequences = bound.sequences();
        List<String> tooLong = IntStream.range(0, model.taskCount())
                .filter(task -> sequences.shortest(task) > takt)
                .mapToObj(task -> model.task(task).name())
                .toList();
        if (!tooLong.isEmpty()) {
            String verb = Words.plural(tooLong.size(), " takes", " each take");
            return new Fact(LABEL, "out of reach", Wording.names(tooLong) + verb + " longer", Fact.Tone.BAD);
        }
        long withFixedTasks = line.workplaces().stream()
                .filter(workplace -> !workplace.tasks().isEmpty())
                .count();
        long workplaces =
                Math.max(Math.max(1, withFixedTasks), sequences.longest(takt).workplaces());
        for (BalanceModel.Separation separation : model.separations()) {
            workplaces = Math.max(
                    workplaces, IntStream.of(separation.activities()).distinct().count());
        }
        long together = 0;
        long typeByType = 0;
        for (Share share : bound.shares()) {
            workplaces = Math.max(workplaces, share.workplacesFor(takt));
            if (share.types().stream().noneMatch(type -> line.types().get(type).isTool())) {
                together = Math.max(together, share.agentsFor(takt));
                typeByType += share.types().cardinality() == 1 ? share.agentsFor(takt) : 0;
            }
        }
        return new Fact(
                LABEL,
                Words.count(workplaces, "workplace"),
                "and " + Words.count(Math.max(together, typeByType), "agent") + "; more may be needed");
    }
}
