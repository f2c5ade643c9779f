package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.masa.dsl.ide.Buffer.json;
import static org.masa.dsl.ide.ScriptedEditor.get;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.masa.dsl.ide.internal.LineServer;
import org.masa.dsl.ide.internal.client.MasaClient.RunningParams;

/** The server as a process of its own, over standard input and output. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "It sends signals, and reads the state of processes from /proc.")
class ProcessTest {
    private Process server;

    static final class ServerMain {
        private ServerMain() {}

        public static void main(String[] args) {
            System.exit(LineServer.run(System.in, System.out));
        }
    }

    @BeforeEach
    void start() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        server = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ServerMain.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    @AfterEach
    void end() {
        server.descendants().forEach(ProcessHandle::destroyForcibly);
        server.destroyForcibly();
    }

    private ProcessHandle worker() {
        return server.children().filter(ProcessTest::isRunning).findFirst().orElseThrow();
    }

    /** An orphan that has ended stays listed where nothing reaps it, as in a container. */
    private static boolean isRunning(ProcessHandle process) {
        try {
            return !Files.readString(Path.of("/proc/" + process.pid() + "/status"))
                    .contains("zombie");
        } catch (IOException gone) {
            return false;
        }
    }

    private static void assertEnds(ProcessHandle process) throws InterruptedException {
        for (int tries = 0; tries < 600 && isRunning(process); tries++) {
            Thread.sleep(50);
        }
        assertThat(isRunning(process)).isFalse();
    }

    private static void freeze(ProcessHandle process) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** To the server, a frozen worker is one that takes long to start, or to compile a line. */
    @Test
    void aStopBeforeTheWorkerHasAnsweredIsAPlainStop() throws Exception {
        ScriptedEditor editor = ScriptedEditor.of(server);
        Buffer buffer = editor.open(Lines.SMALL);
        for (String command : List.of("masa.solve", "masa.staff", "masa.whatIf")) {
            buffer.solve();
            ProcessHandle stuck = worker();
            freeze(stuck);
            int earlier = editor.heard(RunningParams.class).size();
            CompletableFuture<Object> reply = editor.execute(command, buffer.uri, Map.of("takt", 5));
            editor.await(
                    RunningParams.class,
                    any -> editor.heard(RunningParams.class).size() > earlier);
            // The job is on its way by then; a stop that overtook it would be as plain.
            Thread.sleep(200);
            get(editor.execute("masa.stop"));
            if (command.equals("masa.solve")) {
                assertThat(json(reply).get("status").getAsString()).isEqualTo("unknown");
            } else {
                ProtocolTest.assertRefused(reply, ResponseErrorCode.RequestCancelled);
            }
            stuck.destroyForcibly();
            assertEnds(stuck);
        }
        assertThat(editor.heard(MessageParams.class)).isEmpty();
    }

    @Test
    void keepsTheWorkerWhenAMethodRefusesALine() {
        ScriptedEditor editor = ScriptedEditor.of(server);
        Buffer buffer = editor.open(Lines.FREE);
        buffer.solve();
        ProcessHandle worker = worker();
        assertThatThrownBy(() -> get(editor.execute("masa.solve", buffer.uri, Map.of("method", "hc-r"))))
                .hasMessageContaining("tasks outside the workplaces");
        buffer.solve();
        assertThat(worker()).isEqualTo(worker);
    }

    @Test
    void outlivesACrashedAndAFrozenWorker() throws Exception {
        ScriptedEditor editor = ScriptedEditor.of(server);
        Buffer buffer = editor.open(Lines.hard());
        CompletableFuture<Object> crashed = buffer.solveAtLength();
        assertThat(Files.readString(Path.of("/proc/" + worker().pid() + "/cmdline")))
                .contains("WorkerMain")
                .doesNotContain("TieredStopAtLevel");
        worker().destroyForcibly();
        assertThatThrownBy(() -> get(crashed)).hasMessageContaining("ended unexpectedly");
        assertThat((String) get(editor.execute("masa.render", buffer.uri, "json")))
                .contains("feasible");

        CompletableFuture<Object> frozen = buffer.solveAtLength();
        ProcessHandle stuck = worker();
        freeze(stuck);
        get(editor.execute("masa.stop"));
        assertThat(json(frozen).get("status").getAsString()).isEqualTo("feasible");
        assertThat(editor.heard(MessageParams.class)).isEmpty();
        assertEnds(stuck);

        assertThat(editor.open(Lines.SMALL).solve().get("status").getAsString()).isEqualTo("optimal");
        assertThat(Files.readString(Path.of("/proc/" + server.pid() + "/maps"))).doesNotContain("libjniortools");
    }

    @Test
    void shutsDownDuringASearch() throws InterruptedException {
        ScriptedEditor editor = ScriptedEditor.of(server);
        CompletableFuture<Object> reply = editor.open(Lines.hard()).solveAtLength();
        ProcessHandle worker = worker();
        get(editor.server.shutdown());
        assertThat(json(reply).get("status").getAsString()).isEqualTo("feasible");
        assertThatThrownBy(() -> get(editor.execute("masa.stop"))).hasMessageContaining("shut down");
        editor.server.exit();
        assertEnds(server.toHandle());
        assertThat(server.waitFor()).isZero();
        assertEnds(worker);
    }

    @Test
    void theWorkerEndsWhenTheServerIsKilled() throws InterruptedException {
        var unused = ScriptedEditor.of(server).open(Lines.hard()).solveAtLength();
        ProcessHandle worker = worker();
        server.destroyForcibly();
        assertEnds(worker);
    }

    @Test
    void endsWhenItsInputCloses() throws Exception {
        ScriptedEditor.of(server).close();
        assertEnds(server.toHandle());
        assertThat(server.waitFor()).isOne();
    }

    @Test
    void endsWithTheClientsProcessEvenIfItsInputStaysOpen() throws Exception {
        Process client = new ProcessBuilder("sleep", "600").start();
        try {
            var unused = new ScriptedEditor(server.getInputStream(), server.getOutputStream())
                    .initialize("{\"capabilities\": {}, \"processId\": " + client.pid() + "}");
            assertThat(server.isAlive()).isTrue();
        } finally {
            client.destroy();
        }
        assertEnds(server.toHandle());
    }
}
