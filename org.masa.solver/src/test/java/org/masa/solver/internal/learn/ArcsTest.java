package org.masa.solver.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.solver.testing.Seeds;

/** Cycles of lags in ranges so wide that pushing bounds around them would take very long. */
class ArcsTest {
    private static final int POINTS = 5;
    private static final int LAGS = 9;
    private static final int RANGE = 100_000_000;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCycleIsAConflictIfAndOnlyIfItsLengthIsPositive(boolean underDecisions) {
        int cycles = 0;
        for (long seed : Seeds.first(300)) {
            SplittableRandom random = new SplittableRandom(seed);
            Trail trail = new Trail();
            int[] views = IntStream.range(0, POINTS)
                    .map(point -> trail.newVariable(0, RANGE))
                    .toArray();
            List<Arcs.Arc> lags = new ArrayList<>();
            for (int lag = 0; lag < LAGS; lag++) {
                int from = random.nextInt(POINTS);
                int to = (from + random.nextInt(1, POINTS)) % POINTS;
                lags.add(new Arcs.Arc(views[from], views[to], random.nextInt(-4, 4), trail.newTruth()));
            }
            Arcs arcs = new Arcs(trail, lags, new Work());
            boolean consistent = arcs.start();
            for (int lag = 0, event = 0; lag < LAGS && consistent; lag++) {
                if (underDecisions) {
                    trail.decide(lags.get(lag).condition());
                } else {
                    trail.raise(lags.get(lag).condition(), null, 0);
                }
                while (consistent && event < Math.min(trail.size, 2000)) {
                    consistent = arcs.propagate(event++);
                }
                assertThat(consistent).as("seed %d", seed).isNotEqualTo(hasPositiveCycle(lags.subList(0, lag + 1)));
            }
            List<Long> blamed = Arrays.stream(trail.conflict.toArray()).boxed().toList();
            lags.removeIf(lag -> !blamed.contains(lag.condition()));
            if (lags.size() > 1) {
                assertThat(hasPositiveCycle(lags)).as("seed %d", seed).isTrue();
                cycles++;
            }
        }
        assertThat(cycles).isGreaterThan(100);
    }

    /** By Bellman and Ford: without one, all paths have settled after a pass for each point. */
    private static boolean hasPositiveCycle(List<Arcs.Arc> lags) {
        long[] times = new long[2 * POINTS + 2];
        for (int pass = 0; pass < POINTS; pass++) {
            lags.forEach(lag -> times[lag.to()] = Math.max(times[lag.to()], times[lag.from()] + lag.length()));
        }
        return lags.stream().anyMatch(lag -> times[lag.to()] < times[lag.from()] + lag.length());
    }
}
