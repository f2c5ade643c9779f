package org.masa.dsl.internal.syntax;

import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.parser.antlr.internal.InternalLineParser;

/**
 * A token that counts for the grammar, as the parser will get it.
 *
 * @param type one of {@link TokenTypes}
 * @param rewritten what the parser reads instead of the text from {@code from} to {@code to}, where a slip was mended
 */
record Word(int type, int from, int to, @Nullable String rewritten) {
    static Word standIn(String text, int from, int to) {
        return new Word(TokenTypes.of(text), from, to, text);
    }

    /** Returns the first word from an offset on, or the end of the file. */
    static Word next(String text, int offset) {
        int at = offset;
        while (at < text.length()) {
            Token token = Scanner.tokenAt(text, at);
            if (!token.kind().isHidden()) {
                return new Word(TokenTypes.of(token, text), at, token.end(), null);
            }
            at = token.end();
        }
        return new Word(TokenTypes.END_OF_FILE, at, at, null);
    }

    boolean isEndOfFile() {
        return type == TokenTypes.END_OF_FILE;
    }

    boolean isNumber() {
        return type == InternalLineParser.RULE_NUMBER;
    }

    boolean is(String keyword) {
        return type == TokenTypes.of(keyword);
    }

    Token.Kind kindIn(String source) {
        return isEndOfFile() ? Token.Kind.SPACE : Scanner.tokenAt(source, from).kind();
    }

    String textIn(String source) {
        return rewritten == null ? source.substring(from, to) : rewritten;
    }
}
