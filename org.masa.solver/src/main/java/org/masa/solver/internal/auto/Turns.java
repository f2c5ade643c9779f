package org.masa.solver.internal.auto;

import java.util.function.Predicate;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Standing;

/** Shares the threads' time between the climb and the proof. Whichever gets somewhere earns more of it. */
final class Turns {
    private static final double SETTLED_DISCOUNT = 0.3;
    private static final double PROOF_SHARE = 0.2;
    private static final double STALLED_PROOF_SHARE = 0.5;

    private final SharedSearch shared;
    private final Climb climb;
    private final Proof proof;
    private final double start;
    private boolean proving;
    private double proofSeconds;
    private long value = Long.MAX_VALUE;
    private double improvedAt;

    Turns(SharedSearch shared, Climb climb, Proof proof) {
        this.shared = shared;
        this.climb = climb;
        this.proof = proof;
        start = shared.budget().now();
    }

    /** Takes steps until the budget is over. Any number of threads may do so. */
    void work(Predicate<Standing> enough) {
        Budget budget = shared.budget();
        while (!budget.isOver()) {
            if (shared.standing().isProven() || enough.test(shared.standing())) {
                budget.stop();
            } else if (beginProof()) {
                double before = budget.now();
                boolean settled = proof.step();
                endProof((budget.now() - before) * (settled ? SETTLED_DISCOUNT : 1));
            } else {
                climb.step();
            }
            budget.charge(1e-5);
        }
    }

    private synchronized boolean beginProof() {
        double elapsed = shared.budget().now() - start;
        if (shared.standing().value() < value) {
            value = shared.standing().value();
            improvedAt = elapsed;
        }
        if (proving || (value == Long.MAX_VALUE && !climb.isStuck())) {
            return false;
        }
        double share = elapsed > 2 * improvedAt ? STALLED_PROOF_SHARE : PROOF_SHARE;
        proving = proofSeconds <= share * elapsed * shared.budget().threads();
        return proving;
    }

    private synchronized void endProof(double seconds) {
        proving = false;
        proofSeconds += seconds;
    }
}
