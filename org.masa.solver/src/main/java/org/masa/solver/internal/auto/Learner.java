package org.masa.solver.internal.auto;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.learn.LearningSearch;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.search.Budget;

/** The learning search for one crew, which enters what it finds in the ledger. It starts afresh only when the target rises. */
final class Learner {
    private final Ledger ledger;
    private final Crew crew;
    private @Nullable LearningSearch search;
    private volatile long bytes;

    Learner(Ledger ledger, Crew crew) {
        this.ledger = ledger;
        this.crew = crew;
    }

    /** Whether asking about the target can tell anything. */
    boolean suits(long target) {
        long asked = asked(target);
        return LearningSearch.suits(ledger.workplace(), asked) && (asked == target || ledger.bound(crew) <= asked);
    }

    /** A horizon is a sum over all tasks, and may be out of the search's range where the first schedule is well within. */
    private long asked(long target) {
        return ledger.schedule(crew).isPresent() ? target : Math.min(target, LearningSearch.LATEST);
    }

    /** Ends once it is known whether the crew reaches the target, as far as that {@link #suits}. */
    synchronized void decide(long target, Budget budget) {
        long asked = asked(target);
        prepared(asked, budget).ifPresent(ready -> ledger.record(crew, ready.run(asked, budget)));
        bytes = search == null ? 0 : search.bytes();
    }

    /** About how much memory it held when it last {@linkplain #decide decided}. */
    long bytes() {
        return bytes;
    }

    /** As {@link #decide}, but each descent first keeps a random part of the best schedule. */
    synchronized void searchNearby(long target, Budget budget, SplittableRandom random) {
        long asked = asked(target);
        prepared(asked, budget).ifPresent(ready -> ledger.record(crew, ready.runNearby(asked, budget, random)));
    }

    private Optional<LearningSearch> prepared(long target, Budget budget) {
        if (ledger.isDecided(crew, target) || !LearningSearch.suits(ledger.workplace(), target)) {
            return Optional.empty();
        }
        if (search == null || search.latest() < target) {
            search = LearningSearch.of(ledger.bounds(), crew, target, budget).orElse(null);
        }
        if (search == null) {
            ledger.refute(crew, target + 1);
            return Optional.empty();
        }
        ledger.schedule(crew).ifPresent(search::follow);
        return Optional.of(search);
    }
}
