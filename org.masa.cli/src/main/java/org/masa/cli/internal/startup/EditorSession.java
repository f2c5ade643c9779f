package org.masa.cli.internal.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.masa.cli.internal.MasaCommand;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.Interruption;

/** Plays an editor's side of a conversation with {@code masa lsp}. */
final class EditorSession {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private EditorSession() {}

    /** Sends each message, waits for the answer to each that has an id, and returns the server's exit code. */
    static int play(String messages) throws IOException, InterruptedException {
        JsonArray script = JsonParser.parseString(messages).getAsJsonArray();
        ByteArrayOutputStream answers = new ByteArrayOutputStream();
        try (PipedOutputStream requests = new PipedOutputStream()) {
            Console console = new Console(
                    new PipedInputStream(requests, 1 << 16),
                    answers,
                    OutputStream.nullOutputStream(),
                    false,
                    new Interruption());
            CompletableFuture<Integer> server = CompletableFuture.supplyAsync(
                    () -> MasaCommand.run(console, "lsp"), task -> new Thread(task).start());
            for (JsonElement element : script) {
                JsonObject message = element.getAsJsonObject();
                message.addProperty("jsonrpc", "2.0");
                byte[] body = message.toString().getBytes(UTF_8);
                requests.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
                requests.write(body);
                requests.flush();
                if (message.has("id")) {
                    await(answers, "\"id\":" + message.get("id"));
                }
            }
            return server.join();
        }
    }

    private static void await(ByteArrayOutputStream answers, String id) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!answers.toString(UTF_8).contains(id)) {
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("The language server did not answer " + id + ".");
            }
            Thread.sleep(10);
        }
    }
}
