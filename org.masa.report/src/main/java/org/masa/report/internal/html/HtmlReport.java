package org.masa.report.internal.html;

import com.samskivert.mustache.Template;
import org.masa.report.internal.Answer;

/** An answer as one page. */
public final class HtmlReport {
    private static final Template TEMPLATE = Templates.compile("page");

    private HtmlReport() {}

    public static String of(Answer answer) {
        return Templates.fill(TEMPLATE, Page.of(answer));
    }
}
