package org.masa.solver.internal.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.masa.solver.internal.analysis.Retiming;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.LongestPaths;

/**
 * The lags by which tasks can be started without knowing a time before it has passed. A <i>cue</i> leads from a moment
 * to a start that is no earlier. No other lag can be enforced, only aimed at: a task that one holds back gets cues from
 * the moments before it, each as long as the longest path from there under the intended times.
 */
final class Cues {
    private Cues() {}

    static boolean isCue(Lag lag, WorkplaceModel workplace) {
        return lag.min() >= 0 && lag.to() != workplace.origin() && !workplace.isEnd(lag.to());
    }

    static List<Lag> of(Retiming intended) {
        WorkplaceModel workplace = intended.workplace();
        List<Lag> cues = new ArrayList<>();
        BitSet heldBack = new BitSet();
        for (Lag lag : intended.kept()) {
            if (isCue(lag, workplace)) {
                cues.add(lag);
            } else if (lag.to() != workplace.origin()) {
                // A gate's time is only ever the latest of its sources, and they lead to it by cues.
                heldBack.set(WorkplaceModel.taskOf(lag.to()), lag.to() < workplace.origin());
            }
        }
        if (heldBack.isEmpty()) {
            return cues;
        }
        List<Lag> network = intended.network();
        LongestPaths.Tree times = new LongestPaths(workplace.pointCount(), network).from(workplace.origin());
        LongestPaths backwards = new LongestPaths(
                workplace.pointCount(),
                network.stream()
                        .map(lag -> new Lag(lag.to(), lag.from(), lag.min(), lag.rule()))
                        .toList());
        heldBack.stream().forEach(task -> {
            int start = WorkplaceModel.start(task);
            LongestPaths.Tree leads = backwards.from(start);
            BitSet earlier = new BitSet();
            for (int point = 0; point < workplace.pointCount(); point++) {
                earlier.set(point, leads.length(point) >= 0 && times.length(point) < times.length(start));
            }
            earlier.stream()
                    .filter(point -> !isImplied(leads.arrivalAt(point).orElseThrow(), earlier, workplace))
                    .forEach(point -> cues.add(new Lag(point, start, leads.length(point), null)));
        });
        return cues;
    }

    /** Whether a reversed lag is a cue, or a task's own time, to a later moment that gives the same cue more surely. */
    private static boolean isImplied(Lag reversed, BitSet earlier, WorkplaceModel workplace) {
        Lag lag = new Lag(reversed.to(), reversed.from(), reversed.min(), reversed.rule());
        boolean isOwnTime = lag.rule() == null && workplace.isEnd(lag.to()) && lag.from() == lag.to() - 1;
        return earlier.get(lag.to()) && (isOwnTime || isCue(lag, workplace));
    }
}
