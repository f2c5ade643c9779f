package org.masa.bench.internal.paper;

import java.time.Duration;
import java.util.function.LongPredicate;
import org.masa.solver.Cancellation;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Result;

/** Every search is limited by counted work alone, so it runs on one thread and gives the same plan on a busy machine. */
final class Effort {
    /** The work limit of auto. */
    static final int AUTO = 2;

    private Effort() {}

    static Options of(int work) {
        return Options.defaults().withWorkLimit(work).withTimeLimit(Duration.ofDays(1));
    }

    /** Runs auto, and stops it at the first cycle time that settles the caller's question. */
    static Result autoUntil(Line line, LongPredicate settles) {
        Cancellation cancellation = new Cancellation();
        return Masa.solve(line, of(AUTO).withCancellation(cancellation).withListener(progress -> {
            if (progress.cycleTime().stream().anyMatch(settles)) {
                cancellation.cancel();
            }
        }));
    }
}
