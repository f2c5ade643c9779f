package org.masa.solver.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.solver.internal.learn.Literals.not;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClausesTest {
    /** Learns that one truth implies each of very many others, and counts how many it still does. */
    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void remembersOnlySoManyAndStillExplainsTheForgotten(int levels) {
        Trail trail = new Trail();
        long premise = trail.newTruth();
        long[] results = LongStream.generate(trail::newTruth).limit(80_000).toArray();
        Clauses clauses = new Clauses(trail, new Work());
        trail.decide(premise);
        for (long result : results) {
            clauses.learn(new long[] {result, not(premise)}, levels);
        }
        for (int event = 1; event < trail.size; event++) {
            LongList reasons = new LongList();
            trail.causeOf[event].explain(trail.detailOf[event], trail.viewOf[event], 1, reasons);
            assertThat(reasons.toArray()).containsExactly(premise);
        }
        trail.backtrack(0);
        trail.decide(premise);
        assertThat(clauses.propagate(0)).isTrue();
        assertThat(LongStream.of(results).filter(trail::holds).count()).isBetween(1_000L, 50_000L);
    }
}
