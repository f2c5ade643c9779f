package org.masa.dsl.internal.formatting;

/**
 * A word, sign or comment of a file, with its part in the layout.
 *
 * @param breaksBefore how many line breaks stand between it and the item before
 */
record Item(Kind kind, String text, int breaksBefore) {
    enum Kind {
        /** The first word of a statement, or a closing brace. */
        STATEMENT,
        /** The first word of a part of a task or an agent. */
        PART,
        /** A name, number or unit, or any other keyword or sign that has spaces around it. */
        WORD,
        /** Has no space after it. */
        PREFIX,
        /** Has no space before it. */
        SUFFIX,
        /** Has no space on either side. */
        INFIX,
        /** A comma between tasks or types. A line may be broken after it. */
        SEPARATOR,
        /** A line may be broken before it. */
        ARROW,
        COMMENT
    }

    boolean isComment() {
        return kind == Kind.COMMENT;
    }

    boolean isLineComment() {
        return isComment() && text.startsWith("//");
    }

    boolean touches(Item previous) {
        if (isComment()) {
            return false;
        }
        return switch (kind) {
            case SUFFIX, INFIX, SEPARATOR -> true;
            default -> previous.kind == Kind.PREFIX || previous.kind == Kind.INFIX;
        };
    }

    boolean mayStartLineAfter(Item previous) {
        return kind == Kind.ARROW || (previous.kind == Kind.SEPARATOR && !isComment());
    }
}
