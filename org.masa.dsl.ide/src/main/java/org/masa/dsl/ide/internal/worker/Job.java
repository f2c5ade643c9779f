package org.masa.dsl.ide.internal.worker;

import java.time.Duration;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Options;

/**
 * A snapshot of a line, with all that a worker needs to search it.
 *
 * @param takt the cycle time to staff for, in milliseconds; other questions ignore it
 */
public record Job(Question question, Line line, long takt, Method method, Duration timeLimit, int threads, long seed) {
    Options options() {
        return Options.defaults()
                .withMethod(method)
                .withTimeLimit(timeLimit)
                .withThreads(threads)
                .withSeed(seed);
    }
}
