package org.masa.dsl.ide.internal.worker;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Progress;

/** Reports a search's progress from a thread of its own: the first plan at once, later states a few times a second. */
final class Updates implements AutoCloseable {
    private static final long PAUSE_MILLIS = 250;

    private final long id;
    private final boolean withPlans;
    private final Consumer<Message> receiver;
    private final AtomicReference<@Nullable Progress> latest = new AtomicReference<>();
    private final Semaphore news = new Semaphore(0);
    private final Thread thread = new Thread(this::report, "masa-updates");
    private OptionalLong reported = OptionalLong.empty();

    Updates(long id, boolean withPlans, Consumer<Message> receiver) {
        this.id = id;
        this.withPlans = withPlans;
        this.receiver = receiver;
        thread.start();
    }

    void offer(Progress progress) {
        latest.set(progress);
        news.release();
    }

    private void report() {
        try {
            while (true) {
                news.acquire();
                news.drainPermits();
                long began = System.nanoTime();
                Progress progress = latest.getAndSet(null);
                if (progress != null) {
                    receiver.accept(describe(progress));
                }
                if (reported.isPresent()) {
                    // Checking and sending a huge plan must leave the search most of the time.
                    long spent = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
                    Thread.sleep(Math.max(PAUSE_MILLIS, 4 * spent));
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private Message describe(Progress progress) {
        boolean better = withPlans && !progress.cycleTime().equals(reported);
        reported = progress.cycleTime();
        return new Message.Update(
                id,
                progress.phase(),
                progress.cycleTime(),
                progress.lowerBound(),
                better ? Optional.of(progress.result()) : Optional.empty());
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
