package org.masa.solver.testing;

import java.util.stream.LongStream;

/** The seeds of a property test. {@code -Dmasa.seeds=20} runs twenty times as many. */
public final class Seeds {
    private Seeds() {}

    public static long[] first(int count) {
        return LongStream.range(0, count * Long.getLong("masa.seeds", 1)).toArray();
    }
}
