package org.masa.dsl.ide.internal;

import com.google.common.base.Throwables;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.masa.dsl.LineFile;
import org.masa.dsl.ide.internal.client.MasaClient;

/** The language server for {@code .line} files. */
public final class LineServer {
    private LineServer() {}

    /** Serves one client until it says {@code exit}, closes the input or dies. Returns 0 after a {@code shutdown}, else 1. */
    public static int run(InputStream in, OutputStream out) {
        // Xtext and the protocol each take a while to load, so they load side by side.
        daemon(() -> LineFile.parse("start", "agent A count 1 workplace W { task t at 0 takes A 1 }"))
                .start();
        ProtocolLog.install();
        try (Connection connection = new Connection()) {
            Launcher<MasaClient> launcher = new Launcher.Builder<MasaClient>()
                    .setLocalService(connection)
                    .setRemoteInterface(MasaClient.class)
                    .setInput(in)
                    .setOutput(out)
                    .setExecutorService(Executors.newCachedThreadPool(LineServer::daemon))
                    .setExceptionHandler(LineServer::describe)
                    .wrapMessages(next -> keepOrder(next, connection))
                    .create();
            connection.connect(launcher.getRemoteProxy());
            Future<Void> listening = launcher.startListening();
            daemon(() -> exitAfter(listening, connection)).start();
            connection.awaitEnd();
            return connection.isShutDown() ? 0 : 1;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 1;
        }
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "masa-server");
        thread.setDaemon(true);
        return thread;
    }

    private static void exitAfter(Future<Void> listening, Connection connection) {
        try {
            listening.get();
        } catch (InterruptedException | ExecutionException e) {
            ProtocolLog.report(e);
        } finally {
            connection.exit();
        }
    }

    /** Lets only {@code exit} come before {@code initialize}, and no request after {@code shutdown}. */
    private static MessageConsumer keepOrder(MessageConsumer next, Connection connection) {
        if (!(next instanceof RemoteEndpoint incoming)) {
            return next;
        }
        return message -> {
            if (message instanceof RequestMessage request) {
                untimely(request, connection)
                        .ifPresentOrElse(
                                issue -> incoming.handle(message, List.of(issue)), () -> incoming.consume(message));
            } else if (connection.isInitialized()
                    || (message instanceof NotificationMessage note && "exit".equals(note.getMethod()))) {
                incoming.consume(message);
            }
        };
    }

    private static Optional<MessageIssue> untimely(RequestMessage request, Connection connection) {
        boolean initializes = "initialize".equals(request.getMethod());
        if (connection.isShutDown()) {
            return issue("The server has been shut down.", ResponseErrorCode.InvalidRequest);
        } else if (initializes && connection.isInitialized()) {
            return issue("The server is initialized already.", ResponseErrorCode.InvalidRequest);
        } else if (!initializes && !connection.isInitialized()) {
            return issue("Send 'initialize' first.", ResponseErrorCode.ServerNotInitialized);
        }
        return Optional.empty();
    }

    private static Optional<MessageIssue> issue(String message, ResponseErrorCode code) {
        return Optional.of(new MessageIssue(message, code.getValue()));
    }

    private static ResponseError describe(Throwable failure) {
        Throwable cause = Throwables.getRootCause(failure);
        if (cause instanceof ResponseErrorException refusal) {
            return refusal.getResponseError();
        } else if (cause instanceof UnsupportedOperationException && cause.getMessage() == null) {
            // This is how LSP4J's interfaces answer for the methods that a server leaves out.
            return new ResponseError(ResponseErrorCode.MethodNotFound, "Masa does not offer this request.", null);
        }
        return new ResponseError(ResponseErrorCode.InternalError, "Masa could not answer the request: " + cause, null);
    }
}
