package org.masa.dsl.ide.internal.worker;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.masa.report.Format;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.internal.paper.Scenario;

/**
 * Short searches of random lines, which load the native library and get the whole way of a job compiled: through the
 * pipe, the solver and the report. They use one thread, since the user is typing meanwhile.
 */
final class WarmUp {
    static final long ID = 0;

    private static final int ROUNDS = 10;
    private static final Duration TIME_LIMIT = Duration.ofMillis(120);

    private final Consumer<Message> worker;
    private volatile int round;
    private volatile @Nullable Line line;

    WarmUp(Consumer<Message> worker) {
        this.worker = worker;
    }

    synchronized void nextRound() {
        if (round < ROUNDS) {
            round++;
            Line next = Scenario.S3.recipe().line("WarmUp", round);
            line = next;
            worker.accept(new Message.Start(ID, new Job(Question.SOLVE, next, 0, Method.AUTO, TIME_LIMIT, 1, 0)));
        }
    }

    /** Holds no lock while it renders, so that the user's search need not wait to start. */
    void receive(Message reply) {
        Line searched = line;
        if (searched != null && reply instanceof Message.Finished finished) {
            finished.result().report(searched).render(round == ROUNDS ? Format.HTML : Format.JSON);
            nextRound();
        }
    }

    /** After this no round starts, which would stop the user's search. */
    synchronized void end() {
        line = null;
        round = ROUNDS;
    }
}
