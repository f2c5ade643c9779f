package org.masa.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Walks the words of a text through the grammar, and can take words back or put others in their place. */
final class Cursor {
    /** No slip is looked for in more characters than this. */
    static final int LONGEST_SLIP = 200;

    private final Source source;
    private final String text;
    private final Automaton grammar;
    private final List<Word> accepted = new ArrayList<>();
    private final List<State> states = new ArrayList<>();
    private final Deque<Integer> openings = new ArrayDeque<>();
    private final TeamCounts teamCounts = new TeamCounts(this);
    private Word here;

    Cursor(Source source, Automaton grammar) {
        this.source = source;
        this.text = source.text();
        this.grammar = grammar;
        this.here = Word.next(text, 0);
    }

    /** Accepts words until one does not fit. Returns whether that reached the end of a complete file. */
    boolean advance() {
        for (State next = state().after(here); next != null; next = state().after(here)) {
            if (here.isEndOfFile()) {
                return true;
            }
            if (next.isTeamCount() && !teamCounts.isPlausible()) {
                return false;
            }
            accept(here, next);
            here = after(here);
        }
        return false;
    }

    String text() {
        return text;
    }

    String textOf(Word word) {
        return word.textIn(text);
    }

    Automaton grammar() {
        return grammar;
    }

    /** Returns the first word that is not accepted. */
    Word here() {
        return here;
    }

    Word after(Word word) {
        return Word.next(text, word.to());
    }

    /** Returns an accepted word, 1 for the last. Before the first there are only ends of file. */
    Word behind(int steps) {
        return steps > accepted.size()
                ? new Word(TokenTypes.END_OF_FILE, 0, 0, "")
                : accepted.get(accepted.size() - steps);
    }

    State state() {
        return stateBehind(1);
    }

    /** Returns the state that {@link #behind} led to. */
    State stateBehind(int steps) {
        return steps > states.size() ? grammar.start() : states.get(states.size() - steps);
    }

    /** Returns how many words ago the latest statement began; its keyword is that far {@link #behind}. */
    int statementLength() {
        return openings.isEmpty() ? 0 : accepted.size() - openings.element();
    }

    /** Returns whether a keyword was read in the statement that began so many words ago. */
    boolean hasKeyword(int opening, String keyword) {
        for (int steps = opening - 1; steps > 0 && !stateBehind(steps).opensStatement(); steps--) {
            if (stateBehind(steps).keyword().equals(keyword)) {
                return true;
            }
        }
        return false;
    }

    boolean isInWorkplace() {
        return !blockState().equals(grammar.outside());
    }

    /** Returns the state between two statements of the current block. */
    State blockState() {
        return state().block();
    }

    /** Returns whether a word stands on the line on which another ends. */
    boolean onOneLine(Word first, Word second) {
        return !first.isEndOfFile()
                && !second.isEndOfFile()
                && source.lines().lineOf(first.to()) == source.lines().lineOf(second.from());
    }

    /** Returns the match of a pattern that starts {@link #here}. */
    Optional<Matcher> match(Pattern pattern) {
        return matchFrom(here, pattern);
    }

    Optional<Matcher> matchFrom(Word first, Pattern pattern) {
        Matcher matcher =
                pattern.matcher(text).region(first.from(), Math.min(text.length(), first.from() + LONGEST_SLIP));
        return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }

    /** Takes back the last words, and reads them again. */
    void unread(int count) {
        Word first = behind(count);
        drop(count);
        here = first;
    }

    /** Takes back the last words for good. */
    void drop(int count) {
        accepted.subList(accepted.size() - count, accepted.size()).clear();
        states.subList(states.size() - count, states.size()).clear();
        while (!openings.isEmpty() && openings.element() >= accepted.size()) {
            openings.pop();
        }
    }

    /** Accepts a word that the text does not have. */
    void standIn(String word, int from, int to) {
        Word standIn = Word.standIn(word, from, to);
        accept(standIn, Objects.requireNonNull(state().after(standIn)));
        source.damage().rewrite(standIn);
    }

    /** Accepts a word that the text does not have before the last words, which must still fit after it. */
    void standInBefore(int count, String word) {
        List<Word> later = List.copyOf(accepted.subList(accepted.size() - count, accepted.size()));
        drop(count);
        standIn(word, behind(1).to(), behind(1).to());
        later.forEach(next -> accept(next, Objects.requireNonNull(state().after(next))));
    }

    void skipTo(int offset) {
        here = Word.next(text, offset);
    }

    /** Returns how many accepted words end after an offset. */
    int wordsAfter(int offset) {
        int count = 0;
        while (behind(count + 1).to() > offset) {
            count++;
        }
        return count;
    }

    List<Word> accepted() {
        return accepted;
    }

    private void accept(Word word, State state) {
        if (state.opensStatement()) {
            openings.push(accepted.size());
        }
        accepted.add(word);
        states.add(state);
    }

    record Opening(Word keyword, boolean isInWorkplace) {}

    /** Returns the start of each statement, in file order. */
    List<Opening> statements() {
        List<Opening> found = new ArrayList<>();
        openings.descendingIterator()
                .forEachRemaining(index -> found.add(new Opening(
                        accepted.get(index), !states.get(index).block().equals(grammar.outside()))));
        return found;
    }
}
