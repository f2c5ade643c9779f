package org.masa.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.masa.dsl.internal.syntax.Token.Kind;
import org.masa.dsl.internal.text.Names;

/** Cuts any text into tokens, leaving no character out. */
public final class Scanner {
    private static final List<String> SYMBOLS =
            List.of(",", "+", "->", "..", "(", ")", "-", "{", "}", "<=", ">=", "==");

    private Scanner() {}

    public static List<Token> scan(String text) {
        List<Token> tokens = new ArrayList<>();
        int offset = 0;
        while (offset < text.length()) {
            Token token = tokenAt(text, offset);
            tokens.add(token);
            offset = token.end();
        }
        return tokens;
    }

    /** Returns the token that starts at an offset inside the text. */
    public static Token tokenAt(String text, int offset) {
        int first = text.codePointAt(offset);
        if (isSpace(first)) {
            return token(Kind.SPACE, offset, skip(text, offset, Scanner::isSpace));
        }
        if (Names.isStart(first)) {
            return token(Kind.WORD, offset, skip(text, offset, Names::isPart));
        }
        if (isDigit(first)) {
            return number(text, offset);
        }
        if (first == '"') {
            return quoted(text, offset);
        }
        if (text.startsWith("//", offset)) {
            return token(Kind.LINE_COMMENT, offset, endOfLine(text, offset));
        }
        if (text.startsWith("/*", offset)) {
            int close = text.indexOf("*/", offset + 2);
            return close < 0
                    ? token(Kind.OPEN_COMMENT, offset, text.length())
                    : token(Kind.BLOCK_COMMENT, offset, close + 2);
        }
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, offset)) {
                return new Token(Kind.SYMBOL, offset, symbol.length());
            }
        }
        return new Token(Kind.OTHER, offset, Character.charCount(first));
    }

    static int endOfLine(String text, int offset) {
        return skip(text, offset, c -> !isLineBreak(c));
    }

    static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r';
    }

    private static Token number(String text, int offset) {
        int end = skip(text, offset, Scanner::isDigit);
        if (end + 1 < text.length() && text.charAt(end) == '.' && isDigit(text.charAt(end + 1))) {
            end = skip(text, end + 1, Scanner::isDigit);
        }
        return token(Kind.NUMBER, offset, end);
    }

    private static Token quoted(String text, int offset) {
        boolean escaped = false;
        int end = offset + 1;
        while (end < text.length() && !isLineBreak(text.charAt(end))) {
            char c = text.charAt(end++);
            if (c == '"' && !escaped) {
                return token(Kind.QUOTED, offset, end);
            }
            escaped = c == '\\' && !escaped;
        }
        return token(Kind.OPEN_QUOTE, offset, end);
    }

    /** Takes in no-break and zero-width spaces, direction marks and the byte-order mark, which pasted text brings along. */
    private static boolean isSpace(int c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == 0xFEFF
                || c == 0x200B
                || c == 0x200E
                || c == 0x200F;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static int skip(String text, int from, IntPredicate part) {
        int end = from;
        while (end < text.length()) {
            int codePoint = text.codePointAt(end);
            if (!part.test(codePoint)) {
                break;
            }
            end += Character.charCount(codePoint);
        }
        return end;
    }

    private static Token token(Kind kind, int from, int to) {
        return new Token(kind, from, to - from);
    }
}
