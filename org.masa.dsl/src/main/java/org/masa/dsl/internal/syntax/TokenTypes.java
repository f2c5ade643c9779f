package org.masa.dsl.internal.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.dsl.internal.parser.antlr.internal.InternalLineParser;

/** The numbers by which the generated parser knows tokens. */
final class TokenTypes {
    static final int COUNT = InternalLineParser.tokenNames.length;

    /** ANTLR gives this number to no token. */
    static final int END_OF_FILE = 0;

    private static final Map<String, Integer> KEYWORDS = new HashMap<>();

    static {
        for (int type = 0; type < COUNT; type++) {
            String name = InternalLineParser.tokenNames[type];
            if (name.startsWith("'")) {
                KEYWORDS.put(name.substring(1, name.length() - 1), type);
            }
        }
    }

    private TokenTypes() {}

    /** Returns the type of a text that is one token. */
    static int of(String word) {
        Integer keyword = KEYWORDS.get(word);
        return keyword != null ? keyword : of(Scanner.tokenAt(word, 0), word);
    }

    static int ofTerminal(String rule) {
        return List.of(InternalLineParser.tokenNames).indexOf("RULE_" + rule);
    }

    static int of(Token token, String text) {
        return switch (token.kind()) {
            case SPACE -> InternalLineParser.RULE_WS;
            case LINE_COMMENT -> InternalLineParser.RULE_SL_COMMENT;
            case BLOCK_COMMENT -> InternalLineParser.RULE_ML_COMMENT;
            case WORD, SYMBOL -> KEYWORDS.getOrDefault(token.textIn(text), InternalLineParser.RULE_ID);
            case QUOTED -> InternalLineParser.RULE_STRING;
            case NUMBER -> InternalLineParser.RULE_NUMBER;
            case OPEN_QUOTE, OPEN_COMMENT, OTHER -> InternalLineParser.RULE_OTHER;
        };
    }
}
