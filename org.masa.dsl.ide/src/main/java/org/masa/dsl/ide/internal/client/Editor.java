package org.masa.dsl.ide.internal.client;

import java.util.Objects;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/** The client at the other end. It is sent only what it has declared that it understands. */
public final class Editor {
    private volatile @Nullable MasaClient client;
    private volatile Abilities abilities = Abilities.NONE;

    public void connect(MasaClient client) {
        this.client = client;
    }

    public void declare(Abilities abilities) {
        this.abilities = abilities;
    }

    public Abilities abilities() {
        return abilities;
    }

    public MasaClient client() {
        return Objects.requireNonNull(client);
    }

    public void show(MessageType type, String message) {
        client().showMessage(new MessageParams(type, message));
    }

    /** Has the client ask again for code lenses and inlay hints. */
    @SuppressWarnings("FutureReturnValueIgnored") // The replies are empty, and a client is free to refuse.
    public void refreshAnnotations() {
        if (abilities.lensRefresh()) {
            client().refreshCodeLenses();
        }
        if (abilities.hintRefresh()) {
            client().refreshInlayHints();
        }
    }

    public void announceRunning(MasaClient.RunningParams running) {
        if (abilities.resultNotifications()) {
            client().running(running);
        }
    }

    public void announceResult(MasaClient.ResultParams result) {
        if (abilities.resultNotifications()) {
            client().result(result);
        } else if (result.done()) {
            // Most clients throw away what the command of a code lens returns.
            show(MessageType.Info, result.summary());
        }
    }
}
