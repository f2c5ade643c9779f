package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.ide.Buffer.json;
import static org.masa.dsl.ide.ScriptedEditor.get;

import com.google.gson.JsonObject;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.masa.dsl.ide.internal.client.MasaClient;

class StopTest {
    private final ScriptedEditor editor = ScriptedEditor.shared();

    @AfterEach
    void stopAll() {
        get(editor.execute("masa.stop"));
    }

    private static void assertStoppedWithAPlan(CompletableFuture<Object> reply) {
        JsonObject plan = json(reply);
        assertThat(plan.get("status").getAsString()).isEqualTo("feasible");
        assertThat(plan.getAsJsonArray("workplaces")).hasSize(1);
    }

    @Test
    void typingNeitherWaitsForASearchNorEndsIt() {
        Buffer buffer = editor.open(Lines.hard());
        CompletableFuture<Object> reply = buffer.solveAtLength();
        assertThat(buffer.hints()).isEmpty();
        buffer.replace("takes M0", "takes Nobody");
        assertThat(buffer.diagnostics()).isNotEmpty();
        assertThat(buffer.lensTitles()).containsExactly("Solve", "Stop");
        assertThat(reply).isNotDone();

        get(editor.execute("masa.stop", buffer.uri));
        assertStoppedWithAPlan(reply);
        assertThat(buffer.lensTitles()).containsExactly("Solve");
    }

    @Test
    void showsProgressWhoseCancellationStops() {
        CompletableFuture<Object> reply = editor.open(Lines.hard()).solveAtLength();
        Either<String, Integer> token =
                editor.await(WorkDoneProgressCreateParams.class, any -> true).getToken();
        editor.await(
                ProgressParams.class,
                params -> params.getValue().getLeft() instanceof WorkDoneProgressReport report
                        && report.getMessage().startsWith("best "));
        editor.server.cancelProgress(new WorkDoneProgressCancelParams(token));
        assertStoppedWithAPlan(reply);
        assertThat(editor.heard(ProgressParams.class))
                .filteredOn(params -> params.getToken().equals(token))
                .extracting(params -> params.getValue().getLeft().getKind())
                .startsWith(WorkDoneProgressKind.begin)
                .endsWith(WorkDoneProgressKind.end);
    }

    @Test
    void cancellingTheRequestKeepsTheBestPlan() {
        editor.open(Lines.hard()).solveAtLength().cancel(true);
        assertThat(editor.await(MasaClient.ResultParams.class, MasaClient.ResultParams::done)
                        .status())
                .isEqualTo("feasible");
    }

    @Test
    void aNewSolveTakesThePlaceOfTheDocumentsEarlierOne() {
        Buffer buffer = editor.open(Lines.hard());
        CompletableFuture<Object> earlier = buffer.solveAtLength();
        buffer.replace(buffer.text(), Lines.SMALL);
        assertThat(buffer.solve().get("cycleTime").getAsDouble()).isEqualTo(300);
        assertStoppedWithAPlan(earlier);
        assertThat(buffer.hints()).hasSize(3);
    }

    @Test
    void anotherDocumentWaitsItsTurnAndCanBeStoppedMeanwhile() {
        Buffer busy = editor.open(Lines.hard());
        CompletableFuture<Object> running = busy.solveAtLength();
        Buffer waiting = editor.open(Lines.SMALL);
        CompletableFuture<Object> stopped = editor.execute("masa.solve", waiting.uri);
        get(editor.execute("masa.stop", waiting.uri));
        assertThat(json(stopped).get("status").getAsString()).isEqualTo("unknown");
        assertThat(running).isNotDone();

        CompletableFuture<Object> next = editor.execute("masa.solve", waiting.uri);
        busy.service.didClose(new DidCloseTextDocumentParams(busy.id));
        assertStoppedWithAPlan(running);
        assertThat(json(next).get("status").getAsString()).isEqualTo("optimal");
    }
}
