package org.masa.dsl.internal.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.syntax.State.Role;
import org.masa.solver.internal.Words;

/** Reports a syntax error that is no known slip, and passes over its statement. A declaration keeps its name. */
final class Skipper {
    private final Source source;
    private final Cursor at;

    Skipper(Source source, Cursor at) {
        this.source = source;
        this.at = at;
    }

    void skip() {
        Word here = at.here();
        Token.Kind kind = here.kindIn(at.text());
        boolean between = at.state().isComplete()
                && (!at.onOneLine(at.behind(1), here)
                        || startsAnyStatement(here)
                        || at.state().successors().stream().allMatch(State::opensStatement));
        boolean strayBody =
                between && !at.isInWorkplace() && !here.is("}") && at.grammar().fitsInBlock(here);
        if (kind == Token.Kind.OPEN_COMMENT) {
            source.report(
                    Code.UNCLOSED_COMMENT,
                    here.from(),
                    here.from() + 2,
                    "this comment is never closed",
                    "End it with '*/'.");
            source.damage().cutShort();
        } else if (kind == Token.Kind.OPEN_QUOTE) {
            report(Code.UNCLOSED_QUOTE, here, "this quote is not closed on its line", "End the name with '\"'.");
        } else if (between) {
            reportNoStatement(here);
        } else {
            reportUnexpected(here);
        }
        boolean inWorkplace = at.isInWorkplace();
        Word keyword = between ? here : at.behind(at.statementLength());
        source.damage().doubt(at.behind(Math.max(1, at.statementLength())).from());
        boolean isRow = !between && at.hasKeyword(at.statementLength(), "count");
        Word first = between ? here : dropStatement();
        Word last = strayBody ? skipBody() : skipStatement(between);
        if (between
                || Stream.of("task", "agent", "tool", "product", "workplace", "unit")
                        .anyMatch(keyword::is)) {
            source.damage()
                    .skippedDeclaration(
                            at.text().substring(first.from(), at.here().from()));
        }
        if (!inWorkplace && !strayBody && (keyword.is("workplace") || last.is("{"))) {
            openNamelessWorkplace(first.from());
            if (isRow && !last.is("{") && at.grammar().outside().after(at.here()) != null) {
                at.standIn("}", first.from(), first.from());
            }
        }
    }

    private void reportNoStatement(Word word) {
        String keyword = Wording.cite(at.textOf(word));
        if (word.is("line")) {
            reportMisplaced(word, "'line' comes first in the file, and only once", "Move it to the top, or remove it.");
        } else if (startsAnyStatement(word) && !word.is("}")) {
            if (at.isInWorkplace()) {
                reportMisplaced(
                        word,
                        keyword + " is about the whole line, so it does not belong in a workplace",
                        "Move it above the workplace.");
            } else {
                reportMisplaced(
                        word,
                        keyword + " belongs in a workplace",
                        "Put it between 'workplace Name {' and '}', or look above for a '}' too many.");
            }
        } else {
            List<String> keywords = at.blockState().successors().stream()
                    .map(State::keyword)
                    .filter(text -> text.length() > 1)
                    .toList();
            report(
                    Code.SYNTAX,
                    word,
                    "no statement starts with " + keyword,
                    "Start with " + Words.list(keywords, "or") + ", or make this a comment with '//'.");
        }
    }

    private void reportUnexpected(Word word) {
        Word last = at.behind(1);
        if (at.state().isComplete()) {
            report(
                    Code.SYNTAX,
                    word,
                    Wording.cite(at.textOf(word)) + " cannot follow " + Wording.cite(at.textOf(last)) + " here",
                    Examples.remedy(at));
            return;
        }
        // A sign is part of its number and needs no mention, nor does what would make one type a team.
        boolean numberFollows = at.state().expects(Role.NUMBER);
        List<String> expected = at.state().successors().stream()
                .filter(next -> !(numberFollows && next.keyword().equals("-")))
                .filter(next -> !next.isTeamCount() && !next.keyword().equals("+"))
                .map(State::description)
                .toList();

        String message = "expected " + Words.list(expected, "or") + " after " + Wording.cite(at.textOf(last));
        if (at.onOneLine(last, word)) {
            report(Code.SYNTAX, word, message + ", but found " + Wording.cite(at.textOf(word)), Examples.remedy(at));
        } else {
            report(Code.SYNTAX, last, message, Examples.remedy(at));
        }
    }

    /** Returns the first word that was dropped. */
    private Word dropStatement() {
        int length = at.statementLength();
        boolean keepsName = length >= 2
                && at.stateBehind(length - 1).role() == Role.NEW_NAME
                && at.stateBehind(length - 1).isComplete();
        int dropped = keepsName ? length - 2 : length;
        Word first = dropped == 0 ? at.here() : at.behind(dropped);
        at.drop(dropped);
        return first;
    }

    /** Stops at the next statement, or after the brace that opens a workplace. Returns the last word passed. */
    private Word skipStatement(boolean atLeastOne) {
        Word last = at.behind(1);
        boolean mustMove = atLeastOne;
        int depth = 0;
        while (!at.here().isEndOfFile() && (mustMove || !(depth == 0 && startsStatement(last, at.here())))) {
            last = at.here();
            at.skipTo(last.to());
            mustMove = false;
            if (last.is("{") && !at.isInWorkplace()) {
                return last;
            }
            // Braces inside a statement pair up on their line.
            depth = at.onOneLine(last, at.here()) ? Math.max(0, depth + (last.is("{") ? 1 : last.is("}") ? -1 : 0)) : 0;
        }
        return atLeastOne || !last.equals(at.behind(1)) ? last : at.here();
    }

    /** Passes over statements that lack their workplace, and its closing brace. */
    private Word skipBody() {
        Word last;
        do {
            last = skipStatement(true);
        } while (!last.is("}") && at.grammar().outside().after(at.here()) == null);
        return last;
    }

    /** Keywords are names too, so one in the middle of a line counts only if the words after it fit. */
    private boolean startsStatement(Word previous, Word word) {
        if (!startsAnyStatement(word)) {
            return false;
        }
        if (word.is("}") || !at.onOneLine(previous, word)) {
            return true;
        }
        State state = at.blockState();
        Word next = word;
        for (int i = 0; i < 4 && state != null && !next.isEndOfFile(); i++) {
            state = state.after(next);
            next = at.after(next);
        }
        return state != null;
    }

    private boolean startsAnyStatement(Word word) {
        return at.grammar().start().after(word) != null || at.grammar().fitsInBlock(word);
    }

    /** Lets the body of a workplace be checked although its header is broken. */
    private void openNamelessWorkplace(int offset) {
        at.standIn("workplace", offset, offset);
        at.standIn(
                "\"at " + source.lines().lineOf(offset) + ":" + source.lines().columnOf(offset) + "\"", offset, offset);
        at.standIn("{", offset, offset);
        source.damage().doubt(offset);
    }

    private void reportMisplaced(Word word, String message, String remedy) {
        report(Code.MISPLACED_STATEMENT, word, message, remedy);
    }

    private void report(Code code, Word word, String message, String remedy) {
        source.report(code, word.from(), word.to(), message, remedy);
    }
}
