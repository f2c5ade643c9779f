package org.masa.dsl.ide.internal.outline;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.syntax.Token;

/**
 * A token other than a space or a comment, read in its place.
 *
 * @param text for a name, what it stands for, without quotes
 * @param statement the innermost statement around it
 * @param keyword the latest keyword of that statement, which may be this word
 * @param workplace the workplace that is open after this word
 * @param next what may follow it
 */
public record Word(
        Token token,
        Role role,
        String text,
        @Nullable Statement statement,
        @Nullable Keyword keyword,
        @Nullable Statement workplace,
        Slot next) {
    public int start() {
        return token.offset();
    }

    public int end() {
        return token.end();
    }

    public boolean is(String symbol) {
        return role == Role.SYMBOL && text.equals(symbol);
    }

    public boolean isDeclaration() {
        return statement != null && statement.name().filter(this::equals).isPresent();
    }

    /** Returns whether both words are names in one scope, where equal names mean the same thing. */
    public boolean sharesScopeWith(Word other) {
        return role == other.role && (role != Role.TASK_NAME || Objects.equals(workplace, other.workplace));
    }
}
