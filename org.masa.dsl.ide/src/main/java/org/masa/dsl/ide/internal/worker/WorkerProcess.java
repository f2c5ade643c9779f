package org.masa.dsl.ide.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The server's end of one worker. No method waits for the worker, which may be frozen. */
final class WorkerProcess {
    /** Paths and memory. The server's other flags, such as those that trade speed for a quick start, do not suit a search. */
    private static final List<String> INHERITED_FLAGS = List.of(
            "-Dmasa.",
            "-Djava.library.path=",
            "-Djava.io.tmpdir=",
            "-Xmx",
            "-Xmn",
            "-XX:+UseSerialGC",
            "-XX:NewSize=",
            "-XX:MaxNewSize=",
            "-XX:MaxRAMPercentage=");

    /** The exit code of a JVM that ends for want of memory. */
    private static final int OUT_OF_MEMORY = 3;

    private final Process process;
    private final Writer input;
    private final BlockingQueue<Message> replies = new LinkedBlockingQueue<>();
    private final ExecutorService sender = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), new ThreadPoolExecutor.DiscardPolicy());
    private final WarmUp warmUp = new WarmUp(this::write);
    private volatile boolean ended;

    WorkerProcess() throws IOException {
        process = new ProcessBuilder(command())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        input = process.outputWriter(UTF_8);
        Thread reader = new Thread(this::read, "masa-worker-output");
        reader.setDaemon(true);
        reader.start();
    }

    private static List<String> command() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> INHERITED_FLAGS.stream().anyMatch(flag::startsWith))
                .forEach(command::add);
        String classArchive = System.getProperty("masa.archive");
        if (classArchive != null) {
            command.add("-XX:SharedArchiveFile=" + classArchive);
        }
        command.addAll(List.of(
                "-Xlog:disable",
                "-Dsun.misc.unsafe.memory.access=allow",
                "--enable-native-access=ALL-UNNAMED",
                "-XX:+ExitOnOutOfMemoryError",
                // A crash or a kill must leave no files, least of all in the user's folder.
                "-XX:-CreateCoredumpOnCrash",
                "-XX:+ErrorFileToStderr",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                WorkerMain.class.getName()));
        return command;
    }

    private void read() {
        try (BufferedReader output = process.inputReader(UTF_8)) {
            Wire.readAll(output, reply -> {
                if (reply.id() == WarmUp.ID) {
                    warmUp.receive(reply);
                } else {
                    replies.add(reply);
                }
            });
        } catch (IOException | RuntimeException unreadable) {
            kill();
        } finally {
            ended = true;
        }
    }

    /** Keeps the worker practising for a while, or until it is sent anything. */
    void warmUp() {
        sender.execute(warmUp::nextRound);
    }

    void send(Message message) {
        warmUp.end();
        write(message);
    }

    private void write(Message message) {
        sender.execute(() -> {
            try {
                Wire.write(input, message);
            } catch (IOException pipeIsClosed) {
                kill();
            }
        });
    }

    /** Returns the next reply, or nothing if none comes in time. */
    @Nullable
    Message poll(Duration patience) throws InterruptedException {
        return replies.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Returns whether the worker is gone, and all that it said has been taken. */
    boolean isSpent() {
        return ended && replies.isEmpty() && !process.isAlive();
    }

    /** Says why a spent worker ended. */
    String causeOfDeath() {
        return process.exitValue() == OUT_OF_MEMORY
                ? "The solver ran out of memory. Try fewer threads, or give Java more memory with -Xmx."
                : "The solver's process ended unexpectedly, with exit code " + process.exitValue() + ". Try again.";
    }

    void kill() {
        sender.shutdownNow();
        // Unlike the process itself, its handle does not first close the pipes, which waits for a blocked writer.
        process.toHandle().destroyForcibly();
    }
}
