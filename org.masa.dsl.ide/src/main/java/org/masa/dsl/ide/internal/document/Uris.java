package org.masa.dsl.ide.internal.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads document URIs as mere text: any scheme works, and nothing depends on the file system or its encoding. */
final class Uris {
    private static final Pattern DRIVE = Pattern.compile("^file:///[A-Z]:");

    private Uris() {}

    /** Returns a form in which URIs are equal that differ only in their percent-encoding or the case of a drive letter. */
    static String key(String uri) {
        // Byte by byte, since names that are not UTF-8 would all decode to the same.
        String bytes = decoded(new String(uri.getBytes(UTF_8), ISO_8859_1), ISO_8859_1);
        return DRIVE.matcher(bytes).replaceFirst(drive -> drive.group().toLowerCase(Locale.ROOT));
    }

    private static String decoded(String uri, Charset charset) {
        try {
            return URLDecoder.decode(uri.replace("+", "%2B"), charset);
        } catch (IllegalArgumentException barePercentSign) {
            return uri;
        }
    }

    static String fileName(String uri) {
        String path = uri.substring(uri.indexOf(':') + 1).replaceFirst("[?#].*", "");
        return decoded(path.substring(path.lastIndexOf('/') + 1), UTF_8);
    }
}
