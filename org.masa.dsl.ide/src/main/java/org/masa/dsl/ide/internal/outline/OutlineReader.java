package org.masa.dsl.ide.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.syntax.Scanner;
import org.masa.dsl.internal.syntax.Token;
import org.masa.dsl.internal.text.LineIndex;
import org.masa.dsl.internal.text.Names;

/**
 * Gives each token its role, in one pass that accepts any text. It judges nothing: errors are the parser's business.
 *
 * <p>Every keyword is also a name, so after an unfinished {@code order a ->} the next line's keyword reads as a task.
 * That leaves stray words behind; only then is the text read again, taking line starts as a hint.
 */
final class OutlineReader {
    private final String text;
    private final List<Token> tokens;
    private final LineIndex lines;
    private final boolean trustsLineStarts;
    private final List<Word> words = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private @Nullable Statement workplace;
    private @Nullable Statement statement;
    private @Nullable Keyword keyword;
    private Slot slot = Slot.FREE;

    private OutlineReader(String text, List<Token> tokens, LineIndex lines, boolean trustsLineStarts) {
        this.text = text;
        this.tokens = tokens;
        this.lines = lines;
        this.trustsLineStarts = trustsLineStarts;
        for (int index = 0; index < tokens.size(); index++) {
            readToken(index);
        }
    }

    static Outline read(String text, LineIndex lines) {
        List<Token> tokens = new ArrayList<>();
        List<Token> comments = new ArrayList<>();
        for (Token token : Scanner.scan(text)) {
            switch (token.kind()) {
                case SPACE -> {}
                case LINE_COMMENT, BLOCK_COMMENT, OPEN_COMMENT -> comments.add(token);
                default -> tokens.add(token);
            }
        }
        OutlineReader reader = new OutlineReader(text, tokens, lines, false);
        if (reader.words.stream().anyMatch(word -> word.role() == Role.STRAY)) {
            reader = new OutlineReader(text, tokens, lines, true);
        }
        return new Outline(reader.words, comments, reader.statements);
    }

    private void readToken(int index) {
        Token token = tokens.get(index);
        String written = token.textIn(text);
        switch (token.kind()) {
            case WORD -> readWord(index, written);
            case QUOTED, OPEN_QUOTE -> readName(index, written);
            case NUMBER -> readNumber(index, written);
            case SYMBOL -> readSymbol(token, written);
            default -> addStray(index, written);
        }
    }

    private void readWord(int index, String written) {
        Token token = tokens.get(index);
        Keyword found = Keyword.of(written);
        if (nameRole() != null && !(found != null && looksLikeNewStatement(index, found))) {
            readName(index, written);
        } else if ((slot == Slot.AFTER_NUMBER || slot == Slot.TIME_UNIT)
                && Measure.unitName(written).isPresent()) {
            add(token, Role.UNIT, written, Slot.FREE);
        } else if (found != null && found.startsStatement()) {
            begin(found, token.offset());
            add(token, Role.KEYWORD, written, slotAfterKeyword(found));
        } else if (found != null
                && statement != null
                && statement.keyword().parts().contains(found)) {
            keyword = found;
            add(token, Role.KEYWORD, written, slotAfterKeyword(found));
        } else {
            addStray(index, written);
        }
    }

    private boolean looksLikeNewStatement(int index, Keyword found) {
        return trustsLineStarts
                && found.startsStatement()
                && startsLine(index)
                && index + 1 < tokens.size()
                && tokens.get(index + 1).kind() != Token.Kind.SYMBOL
                && !startsLine(index + 1);
    }

    private boolean startsLine(int index) {
        return index == 0
                || lines.lineOf(tokens.get(index - 1).offset())
                        < lines.lineOf(tokens.get(index).offset());
    }

    private void readName(int index, String written) {
        Role role = nameRole();
        if (role == null) {
            addStray(index, written);
        } else {
            boolean needsMore = slot == Slot.TYPE || keyword == Keyword.WORKPLACE || isInPoint();
            add(tokens.get(index), role, Names.key(written), needsMore ? Slot.VALUE : Slot.FREE);
        }
    }

    /** Returns what a name would be here, if one is due. */
    private @Nullable Role nameRole() {
        if (slot == Slot.TYPE || (slot == Slot.NEW_NAME && keyword == Keyword.AGENT)) {
            return Role.TYPE_NAME;
        } else if (slot == Slot.TASK || (slot == Slot.NEW_NAME && keyword == Keyword.TASK)) {
            return Role.TASK_NAME;
        } else if (slot == Slot.NEW_NAME) {
            return keyword == Keyword.LINE ? Role.LINE_NAME : Role.WORKPLACE_NAME;
        }
        return null;
    }

    private boolean isInPoint() {
        return keyword == Keyword.START || keyword == Keyword.END;
    }

    private void readNumber(int index, String written) {
        if (slot == Slot.VALUE || (slot == Slot.TYPE && keyword == Keyword.CREW)) {
            add(tokens.get(index), Role.NUMBER, written, Slot.AFTER_NUMBER);
        } else {
            addStray(index, written);
        }
    }

    private void readSymbol(Token token, String symbol) {
        if (symbol.equals("}")) {
            statement = workplace;
            keyword = null;
            workplace = null;
            add(token, Role.SYMBOL, symbol, Slot.FREE);
            statement = null;
        } else {
            add(token, Role.SYMBOL, symbol, slotAfterSymbol(symbol));
        }
    }

    private Slot slotAfterSymbol(String symbol) {
        return switch (symbol) {
            case "{" -> Slot.FREE;
            case "(" -> isInPoint() ? Slot.TASK : Slot.VALUE;
            case ")" -> isInPoint() ? Slot.COMPARISON : Slot.FREE;
            case "-" -> slot == Slot.COMPARISON ? Slot.POINT : Slot.VALUE;
            case ",", "->" -> {
                if (keyword == Keyword.ORDER || keyword == Keyword.APART) {
                    yield Slot.TASK;
                }
                yield keyword == Keyword.TAKES || keyword == Keyword.EXPECTED ? Slot.TYPE : Slot.VALUE;
            }
            default -> Slot.VALUE;
        };
    }

    private static Slot slotAfterKeyword(Keyword keyword) {
        return switch (keyword) {
            case LINE, AGENT, WORKPLACE, TASK -> Slot.NEW_NAME;
            case UNIT -> Slot.TIME_UNIT;
            case CREW, TAKES -> Slot.TYPE;
            case ORDER, APART -> Slot.TASK;
            case REQUIRE -> Slot.POINT;
            default -> Slot.VALUE;
        };
    }

    private void begin(Keyword first, int offset) {
        Statement begun = new Statement(first, offset);
        if (first == Keyword.WORKPLACE) {
            // This also closes a workplace that lacks its brace.
            workplace = begun;
            statements.add(begun);
        } else {
            (workplace == null ? statements : workplace.body()).add(begun);
        }
        statement = begun;
        keyword = first;
    }

    private void addStray(int index, String written) {
        if (startsLine(index)) {
            statement = null;
            keyword = null;
        }
        add(tokens.get(index), Role.STRAY, written, Slot.FREE);
    }

    private void add(Token token, Role role, String meaning, Slot next) {
        Word word = new Word(token, role, meaning, statement, keyword, workplace, next);
        words.add(word);
        if (statement != null) {
            statement.add(word, slot == Slot.NEW_NAME && role.isName());
        }
        if (workplace != null) {
            workplace.extendTo(token.end());
        }
        slot = next;
    }
}
