package org.masa.dsl.ide.internal.client;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** A request that cannot be met, with a message that is fit to show to the user. */
public final class Refusal extends ResponseErrorException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }
}
