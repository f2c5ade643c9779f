package org.masa.dsl.ide.internal.worker;

import java.util.OptionalLong;

/** Hears of a running search. */
public interface SearchListener {
    void progressed(String phase, OptionalLong cycleTime, long lowerBound);

    void improved(SearchResult best);

    /** The search went wrong, but still ends with an answer. */
    void warned(String message);
}
