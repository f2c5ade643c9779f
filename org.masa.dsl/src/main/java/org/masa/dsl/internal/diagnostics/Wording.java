package org.masa.dsl.internal.diagnostics;

import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.text.Names;

/** Puts the user's text into messages, which stay short and on one line whatever that text is. */
public final class Wording {
    private static final int LONGEST_TEXT = 60;

    private Wording() {}

    /** Returns text in single quotes. */
    public static String cite(String text) {
        return "'" + shorten(text) + "'";
    }

    /** Cuts long text, and shows an invisible character by its number. */
    public static String shorten(String text) {
        StringBuilder shown = new StringBuilder();
        int offset = 0;
        while (offset < text.length() && offset < LONGEST_TEXT) {
            int c = text.codePointAt(offset);
            if (isInvisible(c)) {
                shown.append(String.format(Locale.ROOT, "U+%04X", c));
            } else {
                shown.appendCodePoint(c);
            }
            offset += Character.charCount(c);
        }
        return offset < text.length() ? shown + "..." : shown.toString();
    }

    public static String noun(Declaration declaration) {
        return declaration instanceof AgentDeclaration agent && agent.isTool() ? "tool" : noun(declaration.eClass());
    }

    /** Returns what messages call a kind of declaration, such as "task". */
    public static String noun(EClass declaration) {
        String keyword = declaration.getName().replace("Declaration", "").toLowerCase(Locale.ROOT);
        return keyword.equals("agent") ? "agent type" : keyword;
    }

    private static boolean isInvisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                true;
            case Character.FORMAT -> !Names.isPart(c);
            default -> false;
        };
    }
}
