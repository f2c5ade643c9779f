package org.masa.report.internal.html;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import org.masa.report.internal.Answer;

/**
 * An answer as one page. The page's own security policy lets nothing run or load but its one style and its one script,
 * so the editor can show it unchanged. That is why charts are laid out in SVG attributes, never in style attributes.
 */
public final class HtmlReport {
    private static final String STYLE = resources(
            "theme.css",
            "page.css",
            "headline.css",
            "tables.css",
            "charts.css",
            "balance.css",
            "gantt.css",
            "floor.css",
            "print.css");
    private static final String SCRIPT = resources("gantt.js", "floor.js", "editor.js");
    private static final String POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src "
            + hash(STYLE) + "; script-src " + hash(SCRIPT);

    /** Escapes every value but the three constants above. */
    private static final Template TEMPLATE = Mustache.compiler()
            .emptyStringIsFalse(true)
            .withLoader(name -> new StringReader(resources(name + ".mustache")))
            .compile(resources("page.mustache"));

    private HtmlReport() {}

    public static String of(Answer answer) {
        StringWriter page = new StringWriter();
        TEMPLATE.execute(Page.of(answer), Map.of("style", STYLE, "script", SCRIPT, "policy", POLICY), page);
        return page.toString();
    }

    private static String resources(String... names) {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
                text.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        // A browser hashes the text after making its line breaks uniform.
        return text.toString().replace("\r\n", "\n");
    }

    private static String hash(String source) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }
}
