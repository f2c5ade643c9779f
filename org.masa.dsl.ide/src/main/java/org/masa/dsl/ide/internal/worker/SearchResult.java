package org.masa.dsl.ide.internal.worker;

import java.time.Duration;
import java.util.Optional;
import org.masa.report.Report;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Plan;
import org.masa.solver.Result;
import org.masa.solver.Staffing;
import org.masa.solver.Status;
import org.masa.solver.WhatIf;

/** What the solver found for a job. */
public sealed interface SearchResult {
    /** Returns the result for the line as it is written, if the search produced one. */
    Optional<Result> asWritten();

    Report report(Line line);

    /** Returns the plan that it proposes. */
    default Optional<Plan> plan() {
        return asWritten().flatMap(Result::plan);
    }

    default Status status() {
        return asWritten().orElseThrow().status();
    }

    record Solved(Result result) implements SearchResult {
        /** The result of a search that was stopped before it reported anything. */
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

        @Override
        public Report report(Line line) {
            return Report.of(line, result);
        }
    }

    record Staffed(Staffing staffing) implements SearchResult {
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

        @Override
        public Report report(Line line) {
            return Report.of(line, staffing);
        }
    }

    record Compared(WhatIf whatIf) implements SearchResult {
        @Override
        public Optional<Result> asWritten() {
            return Optional.of(whatIf.base());
        }

        @Override
        public Report report(Line line) {
            return Report.of(line, whatIf);
        }
    }
}
