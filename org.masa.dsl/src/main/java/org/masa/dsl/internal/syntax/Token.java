package org.masa.dsl.internal.syntax;

/** A stretch of text that the grammar takes as one piece. Offset and length count UTF-16 units. */
public record Token(Kind kind, int offset, int length) {
    /** What a token is made of. */
    public enum Kind {
        SPACE,
        LINE_COMMENT,
        BLOCK_COMMENT,
        /** A name without quotes, a keyword or a unit. */
        WORD,
        QUOTED,
        /** Digits with an optional fraction, without a sign. */
        NUMBER,
        SYMBOL,
        /** A quote that its line does not close. */
        OPEN_QUOTE,
        /** A comment that the file does not close. */
        OPEN_COMMENT,
        /** One character that the language has no use for. */
        OTHER;

        /** Returns whether the grammar passes over it. */
        public boolean isHidden() {
            return this == SPACE || this == LINE_COMMENT || this == BLOCK_COMMENT;
        }
    }

    public int end() {
        return offset + length;
    }

    public String textIn(String source) {
        return source.substring(offset, end());
    }
}
