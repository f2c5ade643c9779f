package org.masa.dsl.ide.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;

/** Reads document URIs as mere text: any scheme works, and nothing depends on the file system or its encoding. */
final class Uris {
    private Uris() {}

    /** Returns a form in which URIs that differ only in their percent-encoding are equal. */
    static String key(String uri) {
        try {
            return URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException barePercentSign) {
            return uri;
        }
    }

    static String fileName(String uri) {
        String path = uri.substring(uri.indexOf(':') + 1).replaceFirst("[?#].*", "");
        return key(path.substring(path.lastIndexOf('/') + 1));
    }
}
