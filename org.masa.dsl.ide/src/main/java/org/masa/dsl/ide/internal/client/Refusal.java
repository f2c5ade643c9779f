package org.masa.dsl.ide.internal.client;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** A request that cannot be met, with a message that is fit to show to the user. */
public final class Refusal extends ResponseErrorException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        this(ResponseErrorCode.RequestFailed, message);
    }

    private Refusal(ResponseErrorCode code, String message) {
        super(new ResponseError(code, message, null));
    }

    /** Clients take this code for no failure. */
    public static Refusal stopped() {
        return new Refusal(ResponseErrorCode.RequestCancelled, "It was stopped before it had an answer.");
    }
}
