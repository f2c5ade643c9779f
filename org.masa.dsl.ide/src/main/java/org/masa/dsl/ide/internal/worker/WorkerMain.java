package org.masa.dsl.ide.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.masa.solver.Cancellation;
import org.masa.solver.Masa;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.SolverUnavailableException;

/** The process that searches for the language server. It lives exactly as long as its standard input. */
public final class WorkerMain {
    private final Writer out;
    private final ExecutorService searches = Executors.newSingleThreadExecutor();
    private Cancellation current = new Cancellation();

    private WorkerMain(Writer out) {
        this.out = out;
    }

    public static void main(String[] args) throws IOException {
        WorkerMain worker = new WorkerMain(new OutputStreamWriter(System.out, UTF_8));
        System.setOut(System.err);
        try {
            Wire.readAll(new BufferedReader(new InputStreamReader(System.in, UTF_8)), worker::receive);
        } finally {
            // An orderly exit would tear down the native library under a search that is still running.
            Runtime.getRuntime().halt(0);
        }
    }

    private void receive(Message message) {
        current.cancel();
        if (message instanceof Message.Start start) {
            Cancellation cancellation = new Cancellation();
            current = cancellation;
            searches.execute(() -> send(run(start, cancellation)));
        }
    }

    private Message run(Message.Start start, Cancellation cancellation) {
        Job job = start.job();
        try (Updates updates = new Updates(start.id(), job.question() == Question.SOLVE, this::send)) {
            Options options = job.options().withCancellation(cancellation).withListener(updates::offer);
            SearchResult result =
                    switch (job.question()) {
                        case SOLVE -> new SearchResult.Solved(Masa.solve(job.line(), options));
                        case STAFF -> new SearchResult.Staffed(Masa.staff(job.line(), job.takt(), options));
                        case WHAT_IF -> new SearchResult.Compared(Masa.whatIf(job.line(), options));
                    };
            return new Message.Finished(start.id(), result);
        } catch (SolverUnavailableException e) {
            return new Message.Failed(start.id(), String.valueOf(e.getMessage()));
        } catch (RuntimeException | Error e) {
            // Only the paper's methods refuse a line.
            boolean isRefusal = e instanceof IllegalArgumentException
                    && job.method() != Method.AUTO
                    && job.method() != Method.DIRECT;
            return isRefusal
                    ? new Message.Refused(start.id(), String.valueOf(e.getMessage()))
                    : new Message.Failed(start.id(), "The solver failed through a fault in Masa: " + e);
        }
    }

    private synchronized void send(Message message) {
        try {
            Wire.write(out, message);
        } catch (IOException serverIsGone) {
            Runtime.getRuntime().halt(0);
        }
    }
}
