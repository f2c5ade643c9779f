package org.masa.solver.internal.auto;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.masa.solver.internal.model.Crew;

/** Keeps the learning searches of a line that were used last, so that a question asked again goes on where it stopped. */
final class Learners {
    static final int MOST_PER_WORKPLACE = 8;

    private record Kept(Ledger ledger, Crew crew, Learner learner) {}

    private final long mostBytes;

    /** The latest used comes first. */
    private final Deque<Kept> kept = new ArrayDeque<>();

    /** The bytes are for all but the search that is in use. */
    Learners(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    synchronized Learner of(Ledger ledger, Crew crew) {
        Learner wanted = null;
        Map<Ledger, Integer> counts = new HashMap<>(Map.of(ledger, 1));
        long bytes = 0;
        for (Iterator<Kept> all = kept.iterator(); all.hasNext(); ) {
            Kept one = all.next();
            if (one.ledger() == ledger && one.crew().equals(crew)) {
                wanted = one.learner();
                all.remove();
            } else if (counts.merge(one.ledger(), 1, Integer::sum) > MOST_PER_WORKPLACE
                    || bytes + one.learner().bytes() > mostBytes) {
                all.remove();
            } else {
                bytes += one.learner().bytes();
            }
        }
        kept.addFirst(new Kept(ledger, crew, wanted == null ? new Learner(ledger, crew) : wanted));
        return kept.getFirst().learner();
    }
}
