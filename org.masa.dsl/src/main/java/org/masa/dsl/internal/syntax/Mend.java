package org.masa.dsl.internal.syntax;

import java.util.List;
import java.util.regex.MatchResult;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.solver.internal.Words;

/**
 * A slip, and how to read on as if it had not been made.
 *
 * @param from where the faulty text starts
 * @param to where it ends; equal to {@code from} if something is missing
 * @param word what the parser reads instead; empty for nothing
 * @param fixes the replacements to offer, the likeliest first
 */
record Mend(
        Code code,
        int from,
        int to,
        String word,
        Certainty certainty,
        String message,
        String remedy,
        List<Offer> fixes) {
    /** How far a mend can be trusted. */
    enum Certainty {
        /** It is what the author meant. */
        EXACT,
        /** The slip is certain, but not its meaning, so validators leave the statement alone. */
        VAGUE,
        /** It only counts if the text parses well after it. Validators leave the statement alone. */
        GUESS
    }

    /** A quick fix that replaces the text from {@code from} to {@code to}. */
    record Offer(String title, int from, int to, String replacement) {}

    /** A mend whose one fix is the word that the parser reads. */
    static Mend replacing(Code code, int from, int to, String word, Certainty certainty, String message) {
        String write = "Write " + (word.startsWith("\"") ? Wording.shorten(word) : Wording.cite(word));
        return new Mend(
                code, from, to, word, certainty, message, write + ".", List.of(new Offer(write, from, to, word)));
    }

    static Mend exact(Code code, MatchResult slip, String word, String message) {
        return replacing(code, slip.start(), slip.end(), word, Certainty.EXACT, message);
    }

    static Mend vague(Code code, MatchResult slip, String word, String message) {
        return replacing(code, slip.start(), slip.end(), word, Certainty.VAGUE, message);
    }

    Mend withRemedy(String other) {
        return new Mend(code, from, to, word, certainty, message, other, fixes);
    }

    Mend offering(List<String> replacements) {
        List<Offer> offers = replacements.stream()
                .map(text -> new Offer("Write " + Wording.cite(text), from, to, text))
                .toList();
        String either = Words.list(replacements.stream().map(Wording::cite).toList(), "or");
        return new Mend(code, from, to, word, certainty, message, "Write " + either + ".", offers);
    }
}
