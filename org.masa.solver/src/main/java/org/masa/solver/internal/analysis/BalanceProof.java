package org.masa.solver.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.masa.solver.Task;
import org.masa.solver.internal.bound.BalanceBound;
import org.masa.solver.internal.bound.Presence;
import org.masa.solver.internal.bound.Sequences;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Mode;

/** Looks for work that fills all the agents who can do it, or for a chain of orders that fills all the workplaces. */
final class BalanceProof {
    private final BalanceModel model;
    private final long shorter;
    private final List<String> absent;
    private final BalanceBound ofAll;
    private final BalanceBound ofPresent;

    BalanceProof(BalanceModel model, long cycleTime) {
        this.model = model;
        // Some best plan has all its times on whole steps.
        shorter = Math.max(1, (cycleTime - 1) / model.step()) * model.step();
        Presence presence = Presence.of(model);
        absent = LimitSearch.names(model.line(), presence.absent());
        ofAll = new BalanceBound(model);
        ofPresent = new BalanceBound(
                model,
                IntStream.range(0, model.activityCount())
                        .mapToObj(activity -> Arrays.stream(model.modes(activity))
                                .filter(mode -> mode.fitsIn(presence.present()))
                                .toArray(Mode[]::new))
                        .toList());
    }

    Optional<Limit> find() {
        return sequence(ofAll, List.of())
                .or(this::workload)
                .or(() -> absent.isEmpty() ? Optional.empty() : sequence(ofPresent, absent));
    }

    private Optional<Limit> sequence(BalanceBound bound, List<String> leftAside) {
        Sequences.Sequence sequence = bound.sequences().longest(shorter);
        List<String> tasks =
                sequence.tasks().stream().map(model::task).map(Task::name).toList();
        return sequence.workplaces() > model.workplaceCount()
                ? Optional.of(new Limit.Sequence(tasks, sequence.workplaces(), leftAside))
                : Optional.empty();
    }

    private Optional<Limit> workload() {
        return ofPresent.shares().stream()
                .filter(share -> share.agentsFor(shorter) > share.agents())
                .findFirst()
                .map(share -> new Limit.Workload(
                        LimitSearch.names(model.line(), share.types()),
                        share.work(),
                        share.agentsFor(shorter),
                        share.count(),
                        share.room(),
                        share.work() == ofAll.share(share.types()).work() ? List.of() : absent));
    }
}
