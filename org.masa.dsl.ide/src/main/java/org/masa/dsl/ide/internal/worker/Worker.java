package org.masa.dsl.ide.internal.worker;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Cancellation;

/** Runs searches, one at a time, in a warm process that is replaced when it crashes or hangs. */
public final class Worker implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(20);
    /** Leaves the rest of a second for sending the answer. */
    private static final Duration STOP_PATIENCE = Duration.ofMillis(700);
    /** Covers a cold start on a busy machine. */
    private static final Duration OVERTIME = Duration.ofSeconds(10);

    private final Lock turn = new ReentrantLock(true);
    private long lastId = WarmUp.ID;
    private @Nullable WorkerProcess process;
    private boolean closed;

    /** Starts the process, unless it runs already, and has it practise until the first job comes. */
    public synchronized void warmUp() {
        if (process == null) {
            try {
                liveProcess().warmUp();
            } catch (WorkerException reportedByTheFirstSearch) {
                process = null;
            }
        }
    }

    /**
     * Waits for earlier searches, then for this one. After {@code stop}, it returns within a second, unless the worker
     * holds the only copy of a plan. A solve always has an answer; any other job has none if it is stopped early.
     */
    public Optional<SearchResult> search(Job job, Cancellation stop, SearchListener listener)
            throws WorkerException, InterruptedException {
        while (!stop.isCancelled()) {
            if (turn.tryLock(POLL.toMillis(), TimeUnit.MILLISECONDS)) {
                try {
                    return follow(liveProcess(), new Message.Start(++lastId, job), stop, listener);
                } finally {
                    turn.unlock();
                }
            }
        }
        return stopped(job, SearchResult.Solved.nothing(job.method()));
    }

    private static Optional<SearchResult> stopped(Job job, SearchResult.Solved best) {
        return job.question() == Question.SOLVE ? Optional.of(best.cancelled()) : Optional.empty();
    }

    private Optional<SearchResult> follow(
            WorkerProcess worker, Message.Start start, Cancellation stop, SearchListener listener)
            throws WorkerException, InterruptedException {
        Job job = start.job();
        long deadline = System.nanoTime()
                + job.timeLimit()
                        .plus(job.timeLimit().dividedBy(5))
                        .plus(OVERTIME)
                        .toNanos();
        SearchResult.Solved best = SearchResult.Solved.nothing(job.method());
        // Only a solve sends its plans as it finds them.
        boolean holdsPlan = false;
        boolean stopping = false;
        worker.send(start);
        while (System.nanoTime() - deadline < 0) {
            if (stop.isCancelled() && !stopping) {
                stopping = true;
                deadline = System.nanoTime() + (holdsPlan ? OVERTIME : STOP_PATIENCE).toNanos();
                worker.send(new Message.Stop(start.id()));
            }
            Message reply = worker.poll(POLL);
            if (reply == null && worker.isSpent()) {
                replace();
                throw new WorkerException(worker.causeOfDeath());
            } else if (reply == null || reply.id() != start.id()) {
                continue;
            }
            if (reply instanceof Message.Finished finished) {
                return Optional.of(finished.result());
            } else if (reply instanceof Message.Refused refused) {
                throw new WorkerException(refused.reason());
            } else if (reply instanceof Message.Failed failed) {
                replace();
                throw new WorkerException(failed.reason());
            } else if (reply instanceof Message.Update update) {
                listener.progressed(update.phase(), update.cycleTime(), update.lowerBound());
                holdsPlan |= !stopping
                        && job.question() != Question.SOLVE
                        && update.cycleTime().isPresent();
                if (update.better().isPresent()) {
                    best = new SearchResult.Solved(update.better().get());
                    listener.improved(best);
                }
            }
        }
        replace();
        if (stopping && !holdsPlan) {
            // A worker cannot hear a stop while it starts or compiles a large line, and nothing is lost with it.
            return stopped(job, best);
        }
        String message = "The solver did not answer in time, and was restarted.";
        if (best.plan().isEmpty()) {
            throw new WorkerException(message + " Try again.");
        }
        listener.warned(message);
        return stopped(job, best);
    }

    private synchronized WorkerProcess liveProcess() throws WorkerException {
        if (closed) {
            throw new WorkerException("The language server is shutting down.");
        }
        if (process != null && process.isAlive()) {
            return process;
        }
        discard();
        try {
            process = new WorkerProcess();
            return process;
        } catch (IOException e) {
            throw new WorkerException("The solver's process could not be started: " + e.getMessage());
        }
    }

    private synchronized void replace() {
        discard();
        warmUp();
    }

    private void discard() {
        if (process != null) {
            process.kill();
            process = null;
        }
    }

    /** Ends the process for good. */
    @Override
    public synchronized void close() {
        closed = true;
        discard();
    }
}
