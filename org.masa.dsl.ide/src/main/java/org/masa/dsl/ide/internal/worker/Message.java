package org.masa.dsl.ide.internal.worker;

import java.util.Optional;
import java.util.OptionalLong;
import org.masa.solver.Result;

/** What the server and its worker tell each other. */
sealed interface Message {
    /** Returns the number of the job that this is about. */
    long id();

    /** Starts a job, and stops the one before it. */
    record Start(long id, Job job) implements Message {}

    record Stop(long id) implements Message {}

    /** The state of the search; {@code better} is present when the plan is new. */
    record Update(long id, String phase, OptionalLong cycleTime, long lowerBound, Optional<Result> better)
            implements Message {}

    record Finished(long id, SearchResult result) implements Message {}

    /** The job cannot be done as it was asked for, and the worker is as sound as before. */
    record Refused(long id, String reason) implements Message {}

    record Failed(long id, String reason) implements Message {}
}
