package org.masa.dsl.ide.internal.outline;

import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.syntax.State;
import org.masa.dsl.internal.syntax.State.Role;
import org.masa.dsl.internal.syntax.Token;

/**
 * A token other than a space or a comment, read in its place.
 *
 * @param text for a name, what it stands for, without quotes
 * @param role none for text that fits nowhere
 * @param state where the grammar stands after it
 * @param statement the innermost statement around it
 * @param block the statement whose block is open after it
 */
public record Word(
        Token token,
        String text,
        @Nullable Role role,
        State state,
        @Nullable Statement statement,
        @Nullable Statement block) {
    public int start() {
        return token.offset();
    }

    public int end() {
        return token.end();
    }

    public boolean isSymbol() {
        return token.kind() == Token.Kind.SYMBOL;
    }

    public boolean is(String symbol) {
        return isSymbol() && text.equals(symbol);
    }

    /** Unlike the role, this leaves out symbols. */
    public boolean isKeyword() {
        return role == Role.KEYWORD && !isSymbol();
    }

    public boolean isName() {
        return role != null && role.isName();
    }

    public boolean isDeclaration() {
        return role == Role.NEW_NAME;
    }
}
