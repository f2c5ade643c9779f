package org.masa.dsl.ide.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.syntax.Automaton;
import org.masa.dsl.internal.syntax.State;
import org.masa.dsl.internal.syntax.State.Role;
import org.masa.dsl.internal.syntax.Token;
import org.masa.dsl.internal.text.LineIndex;
import org.masa.dsl.internal.text.Names;

/**
 * Walks any tokens through the grammar. After one that does not fit, it finds its way again at the next keyword or
 * symbol. Unlike the parser's recovery it judges nothing and drops nothing, since the cursor is where text is unfinished.
 */
final class OutlineReader {
    final List<Word> words = new ArrayList<>();
    final List<Statement> statements = new ArrayList<>();

    private final Automaton grammar;
    private final String text;
    private final List<Token> tokens;
    private final LineIndex lines;
    private final boolean trustsLineStarts;
    private @Nullable Statement block;
    private @Nullable Statement statement;
    private State state;
    private boolean isLost;

    OutlineReader(Automaton grammar, String text, List<Token> tokens, LineIndex lines, boolean trustsLineStarts) {
        this.grammar = grammar;
        this.text = text;
        this.tokens = tokens;
        this.lines = lines;
        this.trustsLineStarts = trustsLineStarts;
        state = grammar.outside();
        for (int index = 0; index < tokens.size(); index++) {
            read(index);
        }
    }

    private void read(int index) {
        Token token = tokens.get(index);
        String written = token.textIn(text);
        State next = isLost ? null : state.after(token.kind() == Token.Kind.OPEN_QUOTE ? "\"\"" : written);
        boolean goesOn = next != null && !next.opensStatement();
        if (!goesOn && state.isWholeHeader() && (next != null || startsLine(index))) {
            block = block == null ? null : block.parent;
        }
        if (written.equals("}")) {
            statement = block;
            block = block == null ? null : block.parent;
            state = Outline.between(grammar, block);
            add(token, written, Role.KEYWORD);
            statement = null;
            return;
        } else if (!goesOn || (trustsLineStarts && looksLikeStatement(index))) {
            // Case is ignored, so that a slip such as `Task` does not hide a declaration.
            String keyword = written.toLowerCase(Locale.ROOT);
            State opening = opening(keyword);
            if (opening != null) {
                begin(opening);
                next = opening;
            } else if (!goesOn) {
                next = state.seek(keyword);
            }
        }
        if (next != null) {
            state = next;
        } else if (startsLine(index)) {
            statement = null;
            state = Outline.between(grammar, block);
        }
        add(token, written, next == null ? null : next.role());
    }

    private boolean looksLikeStatement(int index) {
        return tokens.get(index).kind() == Token.Kind.WORD
                && index + 1 < tokens.size()
                && tokens.get(index + 1).kind() != Token.Kind.SYMBOL
                && startsLine(index)
                && !startsLine(index + 1);
    }

    private boolean startsLine(int index) {
        return index == 0
                || lines.lineOf(tokens.get(index - 1).offset())
                        < lines.lineOf(tokens.get(index).offset());
    }

    /** Returns the start of the statement that has this keyword, even if it belongs in another block. */
    private @Nullable State opening(String keyword) {
        State opening = Outline.between(grammar, block).after(keyword);
        opening = opening != null ? opening : grammar.start().after(keyword);
        for (State other : grammar.blocks()) {
            opening = opening != null ? opening : other.after(keyword);
        }
        return opening;
    }

    /** A block counts as open from its keyword on, and ends one that cannot hold it, so either brace may be missing. */
    private void begin(State opening) {
        while (opening.body() != null
                && block != null
                && !Outline.between(grammar, block).successors().contains(opening)) {
            block = block.parent;
        }
        statement = new Statement(opening, block);
        (block == null ? statements : block.body()).add(statement);
        if (statement.hasBlock()) {
            block = statement;
        }
    }

    private void add(Token token, String written, @Nullable Role role) {
        String meaning = role != null && role.isName() ? Names.key(written) : written;
        Word word = new Word(token, meaning, role, state, statement, block);
        words.add(word);
        if (statement != null) {
            statement.add(word);
            statement.extendTo(token.end());
        } else if (block != null) {
            block.extendTo(token.end());
        }
        isLost = role == null;
    }
}
