package org.masa.solver.internal.sat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import java.lang.ref.Reference;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjLongConsumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.Natives;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Threads;

/** Runs CP-SAT within a budget. */
public final class Sat {
    private static final long WATCH_MILLIS = 2;
    /** Scheduling models run several wall seconds for each second of CP-SAT's deterministic time. */
    private static final double WORK_PER_DETERMINISTIC_SECOND = 4;

    private static final double WORK_PER_CONSTRAINT = 1e-5;
    private static final ScheduledThreadPoolExecutor WATCH = watch();

    private final CpModel model;
    private final CpSolver solver = new CpSolver();
    private @Nullable ObjLongConsumer<ToLongFunction<LinearArgument>> listener;
    private volatile @Nullable Throwable failure;

    /** A run on one worker. */
    public Sat(CpModel model) {
        this.model = model;
        // The default gap is measured in doubles, in which two large costs can look equal.
        parameters().setNumWorkers(1).setCatchSigintSignal(false).setAbsoluteGapLimit(0);
    }

    /** An empty model, with the natives loaded. */
    public static CpModel newModel() {
        Natives.load();
        return new CpModel();
    }

    /** A run on one worker for a small model, on which preparing the search costs more than it saves. */
    public static Sat withoutPresolve(CpModel model) {
        Sat sat = new Sat(model);
        sat.parameters().setCpModelPresolve(false).setCpModelProbingLevel(0).setSymmetryLevel(0);
        return sat;
    }

    public SatParameters.Builder parameters() {
        return solver.getParameters();
    }

    /** For reading the solution after {@link #solve}. */
    public CpSolver solver() {
        return solver;
    }

    /** Hears of each better solution with the bound so far, on one of CP-SAT's threads. Its values can be read only during the call. */
    public void onSolution(ObjLongConsumer<ToLongFunction<LinearArgument>> listener) {
        this.listener = listener;
    }

    // CP-SAT's best-bound callback crashes the JVM, so bounds are read only with each solution and at the end.
    private CpSolverSolutionCallback callback(ObjLongConsumer<ToLongFunction<LinearArgument>> hearer, Budget budget) {
        return new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                try {
                    hearer.accept(this::value, wholeBound(bestObjectiveBound()));
                } catch (RuntimeException | Error thrown) {
                    // An exception that crosses into native code aborts the JVM, so it waits for the search to stop.
                    failure = thrown;
                }
                // Left to the watcher, a stop by the listener would land at another point on each run.
                stopIfOver(budget);
            }
        };
    }

    private void stopIfOver(Budget budget) {
        if (budget.isOver() || failure != null) {
            solver.stopSearch();
        }
    }

    /** A model whose numbers are too large for CP-SAT proves nothing, and ends as unknown. */
    public CpSolverStatus solve(Budget budget) {
        parameters().setRandomSeed(Long.hashCode(budget.seed() + parameters().getRandomSeed()) & Integer.MAX_VALUE);
        if (budget.isRepeatable()) {
            parameters().setMaxDeterministicTime(budget.remaining() / WORK_PER_DETERMINISTIC_SECOND);
        }
        // CP-SAT's own time limit ends early on a busy machine, so it is stopped from outside. A stop that arrives
        // before the search has begun is lost, so it is sent until the search ends.
        ScheduledFuture<?> watching = WATCH.scheduleWithFixedDelay(
                () -> stopIfOver(budget), WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
        CpSolverSolutionCallback callback = listener == null ? null : callback(listener, budget);
        try {
            CpSolverStatus status = solver.solve(model, callback);
            Threads.rethrow(failure);
            budget.charge(solver.response().getDeterministicTime() * WORK_PER_DETERMINISTIC_SECOND
                    + (model.getBuilder().getConstraintsCount() + 100) * WORK_PER_CONSTRAINT);
            if (status == CpSolverStatus.MODEL_INVALID) {
                requireOnlyTooLarge();
                return CpSolverStatus.UNKNOWN;
            }
            return status;
        } finally {
            watching.cancel(false);
            // Only native code holds the callback, which does not keep it from being collected.
            Reference.reachabilityFence(callback);
        }
    }

    public static boolean hasSolution(CpSolverStatus status) {
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    }

    /** The bound on a whole-number objective that CP-SAT reports as a double, never rounded up past the truth. */
    public static long wholeBound(double bound) {
        return Double.isFinite(bound) ? (long) Math.ceil(bound - Math.max(1e-6, 2 * Math.ulp(bound))) : 0;
    }

    private void requireOnlyTooLarge() {
        String reason = solver.getSolutionInfo();
        if (!reason.contains("overflow") && !reason.contains("int64")) {
            throw new IllegalStateException("CP-SAT rejects the model: " + reason);
        }
    }

    private static ScheduledThreadPoolExecutor watch() {
        ScheduledThreadPoolExecutor watch = new ScheduledThreadPoolExecutor(1, job -> {
            Thread thread = new Thread(job, "masa-watch");
            thread.setDaemon(true);
            return thread;
        });
        watch.setRemoveOnCancelPolicy(true);
        return watch;
    }
}
