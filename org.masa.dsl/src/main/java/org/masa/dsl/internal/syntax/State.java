package org.masa.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.parser.antlr.internal.InternalLineParser;

/** A point in the grammar: just after one keyword, name, number or unit of one kind of statement. */
public final class State {
    /** What was read to get here. Punctuation counts as a keyword. */
    public enum Role {
        KEYWORD,
        NEW_NAME,
        REFERENCE,
        NUMBER,
        UNIT;

        public boolean isName() {
            return this == NEW_NAME || this == REFERENCE;
        }
    }

    private final Role role;
    private final String keyword;
    private final @Nullable EClass kind;
    private final BitSet types;
    private final @Nullable State block;
    private final Set<State> successors = new LinkedHashSet<>();
    private final @Nullable State[] byType = new State[TokenTypes.COUNT];
    private boolean opensStatement;
    private @Nullable State body;

    /** A state that is given no block begins one. */
    State(Role role, String keyword, @Nullable EClass kind, BitSet types, @Nullable State block) {
        this.role = role;
        this.keyword = keyword;
        this.kind = kind;
        this.types = types;
        this.block = block;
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

    /** To be called once the statement's own states are linked. */
    void markOpening() {
        opensStatement = true;
        body = seek("{");
    }

    @Nullable
    State after(Word word) {
        return byType[word.type()];
    }

    /** Takes a text that is one token. */
    public @Nullable State after(String word) {
        return byType[TokenTypes.of(word)];
    }

    boolean accepts(String word) {
        return after(word) != null;
    }

    /** Returns the states that may come later in this statement, the nearest first. */
    public List<State> ahead() {
        List<State> found = new ArrayList<>(List.of(this));
        Set<State> seen = new HashSet<>();
        for (int index = 0; index < found.size(); index++) {
            for (State next : found.get(index).successors) {
                if (!next.opensStatement && seen.add(next)) {
                    found.add(next);
                }
            }
        }
        return found.subList(1, found.size());
    }

    /** Returns the nearest state {@link #ahead} that reads a keyword. */
    public @Nullable State seek(String wanted) {
        return ahead().stream()
                .filter(state -> state.keyword.equals(wanted))
                .findFirst()
                .orElse(null);
    }

    boolean expects(Role wanted) {
        return successors.stream().anyMatch(successor -> successor.role == wanted);
    }

    boolean expectsName() {
        return byType[InternalLineParser.RULE_ID] != null;
    }

    /** Only the count in a team is a number that a name follows. */
    boolean isTeamCount() {
        return role == Role.NUMBER && expectsName();
    }

    public Role role() {
        return role;
    }

    /** Empty unless the role is {@link Role#KEYWORD}. */
    public String keyword() {
        return keyword;
    }

    /** Returns what a name declares or refers to. Only names have a kind. */
    public EClass kind() {
        return Objects.requireNonNull(kind);
    }

    /** Returns whether this reads a name that can stand for a thing of that kind. */
    public boolean names(EClass other) {
        return kind != null && (kind.isSuperTypeOf(other) || other.isSuperTypeOf(kind));
    }

    /** Returns whether one of the statements that may follow declares a thing of that kind. */
    public boolean declares(EClass other) {
        for (State opening : successors) {
            for (State name : opening.successors) {
                if (name.role == Role.NEW_NAME && name.names(other)) {
                    return true;
                }
            }
        }
        return false;
    }

    public Set<State> successors() {
        return successors;
    }

    /** Returns the state between two statements of the block that is open here, or {@link Automaton#outside}. */
    State block() {
        return block == null ? this : block;
    }

    /** For a statement's first keyword: the state between two statements of its block, if it has one. */
    public @Nullable State body() {
        return body;
    }

    /** A closing brace and the end of the file count as statements here. */
    public boolean opensStatement() {
        return opensStatement;
    }

    /** Returns whether the statement may end here. */
    public boolean isComplete() {
        return successors.stream().anyMatch(State::opensStatement);
    }

    /** Returns whether a block may begin here, but need not. */
    public boolean isWholeHeader() {
        return accepts("{") && isComplete();
    }

    String description() {
        return switch (role) {
            case KEYWORD -> Wording.cite(keyword);
            case NEW_NAME -> "a name";
            case NUMBER -> "a number";
            case UNIT -> "a unit";
            case REFERENCE -> {
                String noun = kind().getName().replace("Declaration", "").toLowerCase(Locale.ROOT);
                yield noun.equals("agent") ? "an agent type" : "a " + noun + "'s name";
            }
        };
    }
}
