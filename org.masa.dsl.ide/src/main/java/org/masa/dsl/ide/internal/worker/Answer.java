package org.masa.dsl.ide.internal.worker;

import java.time.Duration;
import java.util.Optional;
import org.masa.solver.Ending;
import org.masa.solver.Method;
import org.masa.solver.Plan;
import org.masa.solver.Result;
import org.masa.solver.Staffing;
import org.masa.solver.Status;
import org.masa.solver.WhatIf;

/** What the solver found for a job. */
public sealed interface Answer {
    /** Returns the result for the line as it is written, if the search produced one. */
    Optional<Result> asWritten();

    /** Returns the plan that this answer proposes. */
    default Optional<Plan> plan() {
        return asWritten().flatMap(Result::plan);
    }

    default Status status() {
        return asWritten().orElseThrow().status();
    }

    record Solved(Result result) implements Answer {
        /** The answer of a search that was stopped before it reported anything. */
        static Solved nothing(Method method) {
            return new Solved(new Result(
                    Status.UNKNOWN, method, Optional.empty(), 0, Optional.empty(), Ending.CANCELLED, Duration.ZERO));
        }

        Solved cancelled() {
            return new Solved(new Result(
                    result.status(),
                    result.method(),
                    result.plan(),
                    result.lowerBound(),
                    result.conflict(),
                    Ending.CANCELLED,
                    result.solveTime()));
        }

        @Override
        public Optional<Result> asWritten() {
            return Optional.of(result);
        }
    }

    record Staffed(Staffing staffing) implements Answer {
        @Override
        public Optional<Result> asWritten() {
            return staffing.fastest();
        }

        @Override
        public Optional<Plan> plan() {
            return staffing.plan();
        }

        @Override
        public Status status() {
            return staffing.status();
        }
    }

    record Compared(WhatIf whatIf) implements Answer {
        @Override
        public Optional<Result> asWritten() {
            return Optional.of(whatIf.base());
        }
    }
}
