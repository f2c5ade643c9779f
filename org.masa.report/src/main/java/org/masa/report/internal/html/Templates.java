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

/**
 * Makes pages from templates. A page's own security policy lets nothing run or load but its one style and its one script,
 * so the editor can show it unchanged. That is why charts are laid out in SVG attributes, never in style attributes.
 */
final class Templates {
    private static final String STYLE = resources(
            "theme.css",
            "page.css",
            "headline.css",
            "tables.css",
            "charts.css",
            "balance.css",
            "gantt.css",
            "floor.css",
            "diagram.css",
            "pin.css",
            "products.css",
            "simulation.css",
            "print.css");
    private static final String SCRIPT =
            resources("gantt.js", "products.js", "floor.js", "diagram.js", "strips.js", "editor.js", "pin.js");
    private static final String POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src "
            + hash(STYLE) + "; script-src " + hash(SCRIPT);

    private Templates() {}

    /** The template escapes every value but the three constants above. */
    static Template compile(String name) {
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withLoader(part -> new StringReader(resources(part + ".mustache")))
                .compile(resources(name + ".mustache"));
    }

    static String fill(Template template, Object view) {
        StringWriter page = new StringWriter();
        template.execute(view, Map.of("style", STYLE, "script", SCRIPT, "policy", POLICY), page);
        return page.toString();
    }

    private static String resources(String... names) {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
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
