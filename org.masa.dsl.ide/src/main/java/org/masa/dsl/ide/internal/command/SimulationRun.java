package org.masa.dsl.ide.internal.command;

import java.util.Locale;
import java.util.Optional;
import org.masa.dsl.ide.internal.client.Editor;
import org.masa.dsl.ide.internal.client.MasaClient;
import org.masa.dsl.ide.internal.client.ProgressBar;
import org.masa.dsl.ide.internal.client.Refusal;
import org.masa.dsl.ide.internal.document.Document;
import org.masa.dsl.ide.internal.document.Outcome;
import org.masa.dsl.ide.internal.worker.SearchResult;
import org.masa.dsl.ide.internal.worker.Worker;
import org.masa.report.SimulationReport;
import org.masa.solver.Cancellation;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.Replays;
import org.masa.solver.SimulationOptions;

/** Simulates a document's plan, and solves first if it has none. It needs no natives, so it leaves the worker free. */
record SimulationRun(Request request, Document document, Cancellation stop, Editor editor, ProgressBar progress) {
    SimulationReport run(Worker worker) {
        // Unlike the line that is solved, this one keeps its ranges whatever the settings say.
        Line written = request.settings().mixed(Request.lineOf(request.snapshot()));
        Line toSolve = request.job().line();
        Optional<Long> givenTakt = request.givenTakt(written);
        Outcome outcome = document.settledOutcomeFor(request.snapshot())
                .filter(found ->
                        found.result().plan().isPresent() && found.line().equals(toSolve))
                .orElseGet(() -> new Search(request, document, stop, editor, progress).run(worker));
        if (stop.isCancelled()) {
            throw Refusal.stopped();
        }
        Plan plan = outcome.result()
                .plan()
                .orElseThrow(() -> new Refusal(
                        "There is nothing to simulate. " + outcome.report().summary() + "."));
        Line line =
                givenTakt.or(() -> staffedTakt(outcome)).map(written::withTakt).orElse(written);
        SimulationReport report = SimulationReport.of(line, Replays.simulate(line, plan, options()));
        publish(report, outcome);
        return report;
    }

    private static Optional<Long> staffedTakt(Outcome outcome) {
        return outcome.result() instanceof SearchResult.Staffed staffed
                ? Optional.of(staffed.staffing().takt())
                : Optional.empty();
    }

    private SimulationOptions options() {
        long cycles = request.settings().cycles();
        return SimulationOptions.defaults()
                .withCycles(cycles)
                .withSeed(request.settings().seed())
                .withCancellation(stop)
                .withListener(done -> progress.report(String.format(Locale.ROOT, "%,d of %,d cycles", done, cycles)));
    }

    private void publish(SimulationReport report, Outcome simulated) {
        if (document.isCurrent(stop)) {
            document.setSimulation(report);
            editor.announceResult(new MasaClient.ResultParams(
                    request.snapshot().uri(),
                    request.snapshot().version(),
                    CommandId.SIMULATE.id(),
                    true,
                    report.summary(),
                    simulated.result().status().name().toLowerCase(Locale.ROOT),
                    null,
                    null));
        }
    }
}
