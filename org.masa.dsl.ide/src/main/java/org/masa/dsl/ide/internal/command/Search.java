package org.masa.dsl.ide.internal.command;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.lsp4j.MessageType;
import org.masa.dsl.ide.internal.client.Editor;
import org.masa.dsl.ide.internal.client.MasaClient;
import org.masa.dsl.ide.internal.client.ProgressBar;
import org.masa.dsl.ide.internal.client.Refusal;
import org.masa.dsl.ide.internal.document.Document;
import org.masa.dsl.ide.internal.document.Outcome;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.worker.Job;
import org.masa.dsl.ide.internal.worker.Question;
import org.masa.dsl.ide.internal.worker.SearchListener;
import org.masa.dsl.ide.internal.worker.SearchResult;
import org.masa.dsl.ide.internal.worker.Worker;
import org.masa.dsl.ide.internal.worker.WorkerException;
import org.masa.solver.Cancellation;
import org.masa.solver.Plan;
import org.masa.solver.Unit;
import org.masa.solver.internal.Times;

/** Carries out one request, and keeps the document and the editor up to date while it runs. */
final class Search implements SearchListener {
    private final Request request;
    private final Job job;
    private final Document document;
    private final Cancellation stop;
    private final Editor editor;
    private final ProgressBar progress;

    Search(Request request, Document document, Cancellation stop, Editor editor, ProgressBar progress) {
        this.request = request;
        this.job = request.job();
        this.document = document;
        this.stop = stop;
        this.editor = editor;
        this.progress = progress;
    }

    Outcome run(Worker worker) {
        try {
            SearchResult result = worker.search(job, stop, this).orElseThrow(Refusal::stopped);
            Outcome outcome = publish(result, true);
            if (result instanceof SearchResult.Solved && document.isCurrent(stop)) {
                result.plan().ifPresent(plan -> document.setLastCycleTime(plan.cycleTime()));
            }
            return outcome;
        } catch (WorkerException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("The language server is shutting down.");
        }
    }

    @Override
    public void progressed(String phase, OptionalLong cycleTime, long lowerBound) {
        String best = cycleTime.isPresent() ? "best " + time(cycleTime.getAsLong()) : "no plan yet";
        // The figures of other questions are those of some changed line, and would mislead.
        progress.report(
                job.question() == Question.SOLVE ? best + ", bound " + time(lowerBound) + " (" + phase + ")" : phase);
    }

    @Override
    public void improved(SearchResult best) {
        publish(best, false);
    }

    @Override
    public void warned(String message) {
        editor.show(MessageType.Warning, message);
    }

    private Outcome publish(SearchResult result, boolean done) {
        Snapshot snapshot = request.snapshot();
        Outcome outcome = new Outcome(snapshot.text(), job.line(), result);
        if (document.isCurrent(stop)) {
            document.setOutcome(outcome, done);
            Optional<Long> cycleTime = result.plan().map(Plan::cycleTime);
            editor.announceResult(new MasaClient.ResultParams(
                    snapshot.uri(),
                    snapshot.version(),
                    CommandId.of(request.question()).id(),
                    done,
                    outcome.report().summary(),
                    result.status().name().toLowerCase(Locale.ROOT),
                    cycleTime
                            .map(millis -> new BigDecimal(Times.number(millis, Unit.SECONDS)))
                            .orElse(null),
                    cycleTime
                            .filter(millis -> result instanceof SearchResult.Solved)
                            .flatMap(this::change)
                            .orElse(null)));
        }
        return outcome;
    }

    private Optional<String> change(long cycleTime) {
        OptionalLong last = document.lastCycleTime();
        if (last.isEmpty()) {
            return Optional.empty();
        }
        long saved = last.getAsLong() - cycleTime;
        return Optional.of(
                saved == 0
                        ? "The same cycle time as the last solve"
                        : time(Math.abs(saved)) + (saved > 0 ? " shorter" : " longer") + " than the last solve");
    }

    private String time(long millis) {
        return Times.rounded(millis, job.line().unit());
    }
}
