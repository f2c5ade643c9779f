package org.masa.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.parser.antlr.internal.InternalLineParser;
import org.masa.dsl.internal.syntax.Mend.Certainty;
import org.masa.dsl.internal.syntax.Mend.Offer;
import org.masa.dsl.internal.text.Names;
import org.masa.dsl.internal.text.Spelling;

/** Keywords and symbols that are misspelt, missing or too many. */
final class SymbolSlips {
    private static final Pattern ARROW = Pattern.compile(
            "[-=\u2010-\u2015\u2212]*\\h?>+|[\u2192\u21D2\u21E8\u2794\u279C\u279D\u279E\u27A1\u27F6\u27F9]\uFE0F?");
    private static final Pattern SPLIT_KEYWORD = Pattern.compile("(?i)(keep(?=.out)|work(?=.place))[- ](out|place)\\b");
    private static final Pattern POINT_AND_SIGN = Pattern.compile(
            "((?:start|end|workplace)\\h*\\(\\h*(?:\"[^\"\\v]*\"|[^()\\s]+)\\h*\\))(?:\\h*([+-])\\h*(?=\\d))?");
    private static final Map<String, Pattern> LOOKALIKES = Map.of(
            "<=", Pattern.compile("\u2264|=<|<\\h?=?"),
            ">=", Pattern.compile("\u2265|=>|>\\h?=?"),
            "==", Pattern.compile("=(?![<>])"),
            "-", Pattern.compile("[\u2010-\u2015\u2212]"),
            "+", Pattern.compile("[&\uFF0B]|and\\b"),
            ",", Pattern.compile("[\uFF0C\u3001]"));

    /** The length of {@code require end(a) <=}. */
    private static final int WORDS_WITH_ONE_POINT = 6;

    /** Only these are safe to put in unasked: each is the one way in which its statement can go on. */
    private static final List<String> OFTEN_FORGOTTEN = List.of(")", ",", "->", "takes", "count");

    private SymbolSlips() {}

    /** {@code Task} or {@code tsak} */
    static Optional<Mend> keywordSpelling(Cursor at) {
        Word word = at.here();
        if (word.type() != InternalLineParser.RULE_ID) {
            return Optional.empty();
        }
        String written = at.textOf(word);
        List<String> keywords = at.state().successors().stream()
                .map(State::keyword)
                .filter(keyword -> !keyword.isEmpty() && Names.isStart(keyword.charAt(0)))
                .toList();
        return Spelling.nearest(written, keywords).map(keyword -> {
            boolean onlyCase = keyword.equalsIgnoreCase(written);
            String message = onlyCase
                    ? "keywords are written in lower case: " + Wording.cite(keyword) + ", not " + Wording.cite(written)
                    : Wording.cite(written) + " is not a keyword; did you mean " + Wording.cite(keyword) + "?";
            return Mend.replacing(
                    Code.MISSPELT_KEYWORD,
                    word.from(),
                    word.to(),
                    keyword,
                    onlyCase ? Certainty.EXACT : Certainty.GUESS,
                    message);
        });
    }

    /** {@code keep-out} or {@code work place} */
    static Optional<Mend> splitKeyword(Cursor at) {
        if (at.state().expectsName()) {
            return Optional.empty();
        }
        return at.match(SPLIT_KEYWORD).map(split -> {
            String keyword = (split.group(1) + split.group(2)).toLowerCase(Locale.ROOT);
            return Mend.exact(
                    Code.MISSPELT_KEYWORD,
                    split,
                    keyword,
                    "this keyword is one word: " + Wording.cite(keyword) + ", not " + Wording.cite(split.group()));
        });
    }

    /** A typographic arrow, or {@code =>}. */
    static Optional<Mend> arrow(Cursor at) {
        return at.match(ARROW)
                .map(arrow -> Mend.exact(
                        Code.WRONG_ARROW, arrow, "->", "an arrow is written '->', not " + Wording.cite(arrow.group())));
    }

    /** {@code require end(a) <= start(b) + 5} */
    static Optional<Mend> pointOnTheRight(Cursor at) {
        Word operator = at.behind(1);
        boolean compares = operator.is("<=") || operator.is(">=") || operator.is("==");
        if (!compares || at.statementLength() != WORDS_WITH_ONE_POINT) {
            return Optional.empty();
        }
        return at.match(POINT_AND_SIGN).map(point -> {
            String sign = point.group(2);
            String difference = "- " + point.group(1) + " " + at.textOf(operator) + " ";
            String rewritten = difference + (sign == null ? "0" : sign.replace("+", ""));
            return new Mend(
                    Code.SYNTAX,
                    point.start(),
                    point.end(),
                    sign == null ? "0" : "",
                    Certainty.VAGUE,
                    "only a number can follow " + Wording.cite(at.textOf(operator)) + ", so "
                            + Wording.cite(point.group(1)) + " must be subtracted on the left",
                    Examples.remedy(at),
                    List.of(new Offer("Subtract it on the left", operator.from(), point.end(), rewritten)));
        });
    }

    /** A typographic minus, or a comparison that the language lacks. */
    static List<Mend> lookalikes(Cursor at) {
        List<Mend> mends = new ArrayList<>();
        LOOKALIKES.forEach((symbol, lookalike) -> at.match(lookalike).ifPresent(found -> {
            String written = found.group().strip();
            String message =
                    "the language has no " + Wording.cite(written) + "; did you mean " + Wording.cite(symbol) + "?";
            mends.add(Mend.replacing(
                    Code.WRONG_SYMBOL,
                    found.start(),
                    found.start() + written.length(),
                    symbol,
                    Certainty.VAGUE,
                    message));
        }));
        return mends;
    }

    /** A {@code #} inside a name, or in place of one, is left to {@link NameSlips}. */
    static Optional<Mend> hashComment(Cursor at) {
        int from = at.here().from();
        if (!at.text().startsWith("#", from)) {
            return Optional.empty();
        }
        boolean mayBeName = at.onOneLine(at.behind(1), at.here())
                && (at.state().expectsName() || at.state().role().isName())
                && at.after(at.here()).from() == from + 1;
        Offer slashes = new Offer("Write '//'", from, from + 1, "//");
        return Optional.of(new Mend(
                Code.HASH_COMMENT,
                from,
                Scanner.endOfLine(at.text(), from),
                "",
                mayBeName ? Certainty.GUESS : Certainty.EXACT,
                "a comment starts with '//', not '#'",
                "Write '//'.",
                List.of(slashes)));
    }

    /** The semicolon, colon or equals sign of another language, or a brace too many. */
    static Optional<Mend> straySymbol(Cursor at) {
        Word word = at.here();
        Token.Kind kind = word.kindIn(at.text());
        if ((kind != Token.Kind.OTHER && kind != Token.Kind.SYMBOL)
                || word.is("{")
                || (word.is("}") && at.isInWorkplace())) {
            return Optional.empty();
        }
        String symbol = Wording.cite(at.textOf(word));
        boolean joins = at.behind(1).to() == word.from()
                && at.after(word).from() == word.to()
                && at.after(word).to() > word.to()
                && !at.behind(1).is("..");
        Offer removal = new Offer("Remove " + symbol, word.from(), word.to(), joins ? " " : "");
        String message = word.is("}") ? "this '}' closes no workplace" : symbol + " does not belong here";
        return Optional.of(new Mend(
                Code.SYNTAX, word.from(), word.to(), "", Certainty.GUESS, message, "Remove it.", List.of(removal)));
    }

    static List<Mend> forgotten(Cursor at) {
        Word last = at.behind(1);
        boolean startsLine = !at.onOneLine(last, at.here());
        List<Mend> mends = new ArrayList<>();
        // After a `for`, a number or a keyword is more likely out of place than the start of another `takes`.
        boolean isStray =
                at.hasKeyword(at.statementLength(), "for") && at.here().type() != InternalLineParser.RULE_ID;
        for (String word : OFTEN_FORGOTTEN) {
            if (at.state().accepts(word)
                    && !(isStray && word.equals("takes"))
                    && !at.state().expectsName()
                    && (!startsLine || word.equals(")"))) {
                String message = Wording.cite(word) + " is missing after " + Wording.cite(at.textOf(last));
                Offer insertion = new Offer(
                        "Insert " + Wording.cite(word), last.to(), last.to(), word.length() == 1 ? word : " " + word);
                mends.add(new Mend(
                        Code.SYNTAX,
                        last.to(),
                        last.to(),
                        word,
                        Certainty.GUESS,
                        message,
                        Examples.remedy(at),
                        List.of(insertion)));
            }
        }
        return mends;
    }
}
