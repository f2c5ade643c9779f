package org.masa.solver.internal.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.masa.solver.Line;
import org.masa.solver.internal.bound.BalanceWitnesses;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;

/** Looks for work that fills the cycle of all the agents who can do it, or of all the places in crews. */
final class BalanceProof {
    private BalanceProof() {}

    static Optional<Limit> find(BalanceModel model, long cycleTime) {
        Line line = model.line();
        IntPredicate isAbsent = type -> !model.agents().has(type)
                || IntStream.range(0, model.workplaceCount())
                        .noneMatch(
                                workplace -> model.crewLimits(workplace).max().has(type));
        int[] present = model.largestDemand().toArray();
        BitSet absent = new BitSet();
        for (int type = 0; type < present.length; type++) {
            if (present[type] > 0 && isAbsent.test(type)) {
                present[type] = 0;
                absent.set(type);
            }
        }
        Crew crew = Crew.of(present);
        // Some best plan has all its times on whole steps.
        long shorter = Math.max(1, (cycleTime - 1) / model.step()) * model.step();
        return new BalanceWitnesses(model, mode -> mode.fitsIn(crew))
                .shares().stream()
                        .filter(share -> share.agentsFor(shorter) > share.agents())
                        .findFirst()
                        .map(share -> {
                            boolean holdsForAll = share.work()
                                    == new BalanceWitnesses(model, mode -> true)
                                            .share(share.types())
                                            .work();
                            return new Limit.Workload(
                                    LimitSearch.names(line, share.types()),
                                    share.work(),
                                    share.agentsFor(shorter),
                                    share.count(),
                                    share.room(),
                                    holdsForAll ? List.of() : LimitSearch.names(line, absent));
                        });
    }
}
