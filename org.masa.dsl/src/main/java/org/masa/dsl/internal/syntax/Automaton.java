package org.masa.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.services.LineGrammarAccess;
import org.masa.dsl.internal.syntax.State.Role;

/**
 * The grammar as a state machine, which tells at every word what may come next. No rule is recursive, so Glushkov's
 * construction derives it from the grammar itself, and a new statement needs no change here.
 */
final class Automaton {
    private final LineGrammarAccess grammar;
    private final State start = new State(Role.KEYWORD, "", new BitSet());
    private final State inWorkplace;
    private final State outside;

    /** The states in which a piece of grammar may begin and end, and whether it may be empty. */
    private record Piece(List<State> first, List<State> last, boolean optional) {
        static final Piece EMPTY = new Piece(List.of(), List.of(), true);

        static Piece of(State state) {
            return new Piece(List.of(state), List.of(state), false);
        }

        Piece then(Piece next) {
            link(last, next.first);
            return new Piece(
                    optional ? both(first, next.first) : first,
                    next.optional ? both(last, next.last) : next.last,
                    optional && next.optional);
        }

        Piece or(Piece other) {
            return new Piece(both(first, other.first), both(last, other.last), optional || other.optional);
        }
    }

    Automaton(LineGrammarAccess grammar) {
        this.grammar = grammar;
        State end = new State(Role.KEYWORD, "", only(TokenTypes.END_OF_FILE));
        end.markOpening();
        Piece.of(start)
                .then(piece(grammar.getLineModelRule().getAlternatives()))
                .then(Piece.of(end));
        inWorkplace = follow(start, "workplace", "name", "{");
        outside = follow(inWorkplace, "}");
        outside.markOpening();
    }

    State start() {
        return start;
    }

    /** Returns the state between two statements of a workplace. */
    State inWorkplace() {
        return inWorkplace;
    }

    /** Returns the state between two statements of the line. */
    State outside() {
        return outside;
    }

    private Piece piece(AbstractElement element) {
        Piece once = once(element);
        if (GrammarUtil.isMultipleCardinality(element)) {
            link(once.last(), once.first());
        }
        return GrammarUtil.isOptionalCardinality(element) ? once.or(Piece.EMPTY) : once;
    }

    private Piece once(AbstractElement element) {
        if (element instanceof Keyword keyword) {
            return Piece.of(new State(Role.KEYWORD, keyword.getValue(), types(keyword)));
        }
        if (element instanceof CrossReference reference) {
            boolean isTask = reference.getType().getClassifier().equals(AstPackage.Literals.TASK_DECLARATION);
            return Piece.of(new State(isTask ? Role.TASK_NAME : Role.TYPE_NAME, "", types(reference.getTerminal())));
        }
        if (element instanceof RuleCall call) {
            Role role = roleOf(call.getRule());
            return role == null ? piece(call.getRule().getAlternatives()) : Piece.of(new State(role, "", types(call)));
        }
        if (element instanceof Assignment assignment) {
            Piece value = piece(assignment.getTerminal());
            if (Set.of("header", "statements").contains(assignment.getFeature())) {
                value.first().forEach(State::markOpening);
            }
            return value;
        }
        if (element instanceof Group group) {
            return group.getElements().stream()
                    .map(this::piece)
                    .reduce(Piece::then)
                    .orElseThrow();
        }
        if (element instanceof Alternatives choice) {
            return choice.getElements().stream()
                    .map(this::piece)
                    .reduce(Piece::or)
                    .orElseThrow();
        }
        return Piece.EMPTY;
    }

    private @Nullable Role roleOf(AbstractRule rule) {
        if (rule.equals(grammar.getNameRule())) {
            return Role.NEW_NAME;
        }
        if (rule.equals(grammar.getUnitSymbolRule())) {
            return Role.UNIT;
        }
        return rule.equals(grammar.getNUMBERRule()) ? Role.NUMBER : null;
    }

    /** Returns the token types that match an element which is one token long. */
    private static BitSet types(AbstractElement element) {
        if (element instanceof Keyword keyword) {
            return only(TokenTypes.of(keyword.getValue()));
        }
        if (element instanceof RuleCall call) {
            return call.getRule() instanceof TerminalRule terminal
                    ? only(TokenTypes.ofTerminal(terminal.getName()))
                    : types(call.getRule().getAlternatives());
        }
        BitSet types = new BitSet();
        for (AbstractElement alternative : ((Alternatives) element).getElements()) {
            types.or(types(alternative));
        }
        return types;
    }

    private static BitSet only(int type) {
        BitSet types = new BitSet();
        types.set(type);
        return types;
    }

    private static State follow(State from, String... words) {
        State state = from;
        for (String word : words) {
            state = Objects.requireNonNull(state.after(Word.standIn(word, 0, 0)));
        }
        return state;
    }

    private static void link(List<State> sources, List<State> targets) {
        for (State source : sources) {
            for (State target : targets) {
                source.linkTo(target);
            }
        }
    }

    private static List<State> both(List<State> some, List<State> others) {
        List<State> all = new ArrayList<>(some);
        all.addAll(others);
        return all;
    }
}
