package org.masa.dsl.ide.internal.document;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.TextDocumentItem;

/** The documents that are open in the client. */
public final class Documents {
    private final Map<String, Document> open = new ConcurrentHashMap<>();

    public Document open(TextDocumentItem item) {
        Document document = new Document(item);
        Optional.ofNullable(open.put(Uris.key(item.getUri()), document)).ifPresent(Document::stopSearch);
        return document;
    }

    public Optional<Document> find(String uri) {
        return Optional.ofNullable(open.get(Uris.key(uri)));
    }

    public void close(String uri) {
        Optional.ofNullable(open.remove(Uris.key(uri))).ifPresent(Document::stopSearch);
    }

    public void stopSearches() {
        open.values().forEach(Document::stopSearch);
    }
}
