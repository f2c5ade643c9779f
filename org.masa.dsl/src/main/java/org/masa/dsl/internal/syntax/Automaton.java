package org.masa.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.syntax.State.Role;

/**
 * The grammar as a state machine, which tells at every word what may come next. No rule is recursive, so Glushkov's
 * construction derives it from the grammar itself, and a new statement, block or cross-reference needs no change here.
 * A statement is what is assigned to {@code statements} or {@code header}, and a block is what braces enclose.
 */
public final class Automaton {
    /** The rules that are read as one word. */
    private static final Map<String, Role> WORDS =
            Map.of("Name", Role.NEW_NAME, "UnitSymbol", Role.UNIT, "NUMBER", Role.NUMBER);

    private final State outside = new State(Role.KEYWORD, "", null, new BitSet(), null);
    private final State start = new State(Role.KEYWORD, "", null, new BitSet(), outside);
    private final List<State> blocks = new ArrayList<>();
    /** While the grammar is read: the blocks that are open, the innermost first. */
    private final Deque<State> open = new ArrayDeque<>(List.of(outside));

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

    public Automaton(Grammar grammar) {
        State end = new State(Role.KEYWORD, "", null, only(TokenTypes.END_OF_FILE), outside);
        ParserRule file = (ParserRule) grammar.getRules().get(0);
        Piece.of(start).then(piece(file.getAlternatives(), file)).then(Piece.of(end));
        outside.linkTo(end);
        end.markOpening();
    }

    public State start() {
        return start;
    }

    /** Returns the state between two statements that are in no block. */
    public State outside() {
        return outside;
    }

    /** Returns, for each kind of block, the state between two of its statements. */
    public List<State> blocks() {
        return blocks;
    }

    /** Returns whether a word starts a statement in some block, or closes one. */
    boolean fitsInBlock(Word word) {
        return blocks.stream().anyMatch(block -> block.after(word) != null);
    }

    /** The owner is the rule that makes the object to which the element belongs. */
    private Piece piece(AbstractElement element, ParserRule owner) {
        Piece once = once(element, owner);
        if (GrammarUtil.isMultipleCardinality(element)) {
            link(once.last(), once.first());
        }
        return GrammarUtil.isOptionalCardinality(element) ? once.or(Piece.EMPTY) : once;
    }

    private Piece once(AbstractElement element, ParserRule owner) {
        if (element instanceof Keyword keyword) {
            return Piece.of(keyword(keyword));
        }
        if (element instanceof CrossReference reference) {
            return word(Role.REFERENCE, (EClass) reference.getType().getClassifier(), reference.getTerminal());
        }
        if (element instanceof RuleCall call) {
            Role role = WORDS.get(call.getRule().getName());
            if (role != null) {
                return word(role, role.isName() ? (EClass) owner.getType().getClassifier() : null, call);
            }
            ParserRule rule = (ParserRule) call.getRule();
            return piece(rule.getAlternatives(), rule.isFragment() ? owner : rule);
        }
        if (element instanceof Assignment assignment) {
            Piece value = piece(assignment.getTerminal(), owner);
            if (Set.of("header", "statements").contains(assignment.getFeature())) {
                value.first().forEach(State::markOpening);
            }
            if (assignment.getFeature().equals("statements")) {
                link(List.of(open.element()), value.first());
            }
            return value;
        }
        if (element instanceof Group group) {
            return group.getElements().stream()
                    .map(part -> piece(part, owner))
                    .reduce(Piece::then)
                    .orElseThrow();
        }
        if (element instanceof Alternatives choice) {
            return choice.getElements().stream()
                    .map(part -> piece(part, owner))
                    .reduce(Piece::or)
                    .orElseThrow();
        }
        return Piece.EMPTY;
    }

    private State keyword(Keyword keyword) {
        String text = keyword.getValue();
        if (text.equals("}")) {
            open.pop();
        }
        State state = new State(Role.KEYWORD, text, null, types(keyword), text.equals("{") ? null : open.element());
        if (text.equals("{")) {
            open.push(state);
            blocks.add(state);
        } else if (text.equals("}")) {
            state.markOpening();
        }
        return state;
    }

    private Piece word(Role role, @Nullable EClass kind, AbstractElement element) {
        return Piece.of(new State(role, "", kind, types(element), open.element()));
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
