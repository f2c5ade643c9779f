package org.masa.dsl.ide.internal.client;

import java.math.BigDecimal;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** A language client, with the notifications that Masa adds for those that ask for them. */
public interface MasaClient extends LanguageClient {
    @JsonNotification("masa/result")
    void result(ResultParams params);

    @JsonNotification("masa/running")
    void running(RunningParams params);

    /**
     * A document has a new answer, which {@code masa.render} returns in full.
     *
     * @param version of the text that was searched
     * @param cycleTime in seconds
     * @param change how the cycle time compares with that of the last solve, in words
     */
    record ResultParams(
            String uri,
            int version,
            String command,
            boolean done,
            String summary,
            String status,
            @Nullable BigDecimal cycleTime,
            @Nullable String change) {}

    record RunningParams(String uri, boolean running, String command) {}
}
