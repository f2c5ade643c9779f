package org.masa.dsl.ide.internal;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Rewrites the features' Markdown for a client that shows none. They use blocks of code, code and bold. */
final class PlainText {
    /** Code is matched whole, so users' text in it stays as it is. A fence of several backticks is padded. */
    private static final Pattern MARKUP =
            Pattern.compile("(?s)(`{3,})masa\n(.*?)\n\\1|(``+) (.*?) \\3|`([^`]*)`|\\*\\*");

    private PlainText() {}

    static Hover of(Hover hover) {
        return new Hover(
                new MarkupContent(MarkupKind.PLAINTEXT, of(hover.getContents().getRight())), hover.getRange());
    }

    static void rewrite(List<CompletionItem> items) {
        for (CompletionItem item : items) {
            if (item.getDocumentation() != null && item.getDocumentation().isRight()) {
                item.setDocumentation(of(item.getDocumentation().getRight()));
            }
        }
    }

    private static String of(MarkupContent markdown) {
        return MARKUP.matcher(markdown.getValue()).replaceAll(markup -> Matcher.quoteReplacement(inner(markup)));
    }

    private static String inner(MatchResult markup) {
        if (markup.group(2) != null) {
            return markup.group(2);
        }
        String code = markup.group(4) != null ? markup.group(4) : markup.group(5);
        return code == null ? "" : "'" + code + "'";
    }
}
