package org.masa.dsl.internal.syntax;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.parser.antlr.internal.InternalLineParser;

/** A point in the grammar: just after one keyword, name, number or unit of one kind of statement. */
final class State {
    /** What was read to get here. */
    enum Role {
        KEYWORD(""),
        NEW_NAME("a name"),
        TYPE_NAME("an agent type"),
        TASK_NAME("a task's name"),
        NUMBER("a number"),
        UNIT("a unit");

        private final String description;

        Role(String description) {
            this.description = description;
        }

        boolean isName() {
            return this == NEW_NAME || this == TYPE_NAME || this == TASK_NAME;
        }
    }

    private final Role role;
    private final String keyword;
    private final BitSet types;
    private final Set<State> successors = new LinkedHashSet<>();
    private final @Nullable State[] byType = new State[TokenTypes.COUNT];
    private boolean opensStatement;

    State(Role role, String keyword, BitSet types) {
        this.role = role;
        this.keyword = keyword;
        this.types = types;
    }

    void linkTo(State successor) {
        successors.add(successor);
        for (int type = successor.types.nextSetBit(0); type >= 0; type = successor.types.nextSetBit(type + 1)) {
            if (byType[type] != null && byType[type] != successor) {
                throw new IllegalStateException("One token of lookahead does not decide on " + successor.description());
            }
            byType[type] = successor;
        }
    }

    void markOpening() {
        opensStatement = true;
    }

    @Nullable
    State after(Word word) {
        return byType[word.type()];
    }

    boolean accepts(String word) {
        return byType[TokenTypes.of(word)] != null;
    }

    boolean expects(Role wanted) {
        return successors.stream().anyMatch(successor -> successor.role == wanted);
    }

    boolean expectsName() {
        return byType[InternalLineParser.RULE_ID] != null;
    }

    Role role() {
        return role;
    }

    /** Empty unless the role is {@link Role#KEYWORD}. */
    String keyword() {
        return keyword;
    }

    Set<State> successors() {
        return successors;
    }

    /** A closing brace and the end of the file count as statements here. */
    boolean opensStatement() {
        return opensStatement;
    }

    /** Returns whether the statement may end here. */
    boolean isComplete() {
        return successors.stream().anyMatch(State::opensStatement);
    }

    String description() {
        return role == Role.KEYWORD ? Wording.cite(keyword) : role.description;
    }
}
