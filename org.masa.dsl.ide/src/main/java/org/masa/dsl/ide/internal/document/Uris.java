package org.masa.dsl.ide.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads document URIs as mere text: any scheme works, and nothing depends on the file system or its encoding. */
final class Uris {
    private static final Pattern DRIVE = Pattern.compile("^file:///[A-Z]:");

    private Uris() {}

    /** Returns a form in which URIs are equal that differ only in their percent-encoding or the case of a drive letter. */
    static String key(String uri) {
        return DRIVE.matcher(decoded(uri)).replaceFirst(drive -> drive.group().toLowerCase(Locale.ROOT));
    }

    private static String decoded(String uri) {
        try {
            return URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException barePercentSign) {
            return uri;
        }
    }

    static String fileName(String uri) {
        String path = uri.substring(uri.indexOf(':') + 1).replaceFirst("[?#].*", "");
        return decoded(path.substring(path.lastIndexOf('/') + 1));
    }
}
