package org.masa.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.parser.antlr.internal.InternalLineParser;
import org.masa.dsl.internal.syntax.Mend.Certainty;
import org.masa.dsl.internal.syntax.State.Role;
import org.masa.dsl.internal.text.Names;

/** Names in the wrong quotes, or in none although they need them. */
final class NameSlips {
    private static final String DOUBLE_QUOTES = "\"\u201C\u201D\u201E\u201F\u00AB\u00BB";
    private static final String SINGLE_QUOTES = "'`\u2018\u2019\u201A";
    private static final Pattern QUOTED = Pattern.compile(quotedBy(DOUBLE_QUOTES) + "|" + quotedBy(SINGLE_QUOTES));
    private static final Pattern NAME_PIECE = Pattern.compile("(?:(?!->|//|/\\*|\\.\\.)[^\\h\\v,(){}\":;=<>\u2192])+");
    private static final Pattern DECLARATION =
            Pattern.compile("\\b(?:task|agent|tool|product|workplace)\\s+\"?(?=([^\\v\"]{1,80}))");
    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\h#\\D");
    private static final int MOST_PIECES = 10;

    private final Cursor at;
    private final Set<String> quotedNames = new HashSet<>();
    private @Nullable TreeSet<String> declarations;

    NameSlips(Cursor at) {
        this.at = at;
    }

    /** Notes a name that was mended, so that later mentions of it are read the same way. */
    void remember(String quoted) {
        quotedNames.add(Names.key(quoted));
    }

    Optional<Mend> wrongQuotes() {
        return at.match(QUOTED).map(quoted -> {
            String name = quoted.group().substring(1, quoted.group().length() - 1);
            String kind = "'`".indexOf(quoted.group().charAt(0)) >= 0 ? "single" : "curly";
            return Mend.exact(
                    Code.WRONG_QUOTES,
                    quoted,
                    inQuotes(name),
                    "a name takes straight double quotes, not " + kind + " quotes: " + Wording.shorten(quoted.group()));
        });
    }

    /** Returns a mend for each length that the name may have, the shortest first. */
    List<Mend> unquoted() {
        List<Mend> mends = new ArrayList<>();
        boolean isLatest = true;
        for (int steps = 1; steps <= MOST_PIECES && at.onOneLine(at.behind(steps), at.here()); steps++) {
            Role role = at.stateBehind(steps).role();
            // In `task check clearance takes`, the second word of the name has begun a statement.
            boolean cutByKeyword = role == Role.NEW_NAME
                    && steps > 1
                    && at.stateBehind(steps - 1).opensStatement()
                    && at.behind(steps + 1).is("task");
            if (role.isName()
                    && at.behind(steps).type() != InternalLineParser.RULE_STRING
                    && (isLatest || cutByKeyword)) {
                addLengths(mends, at.behind(steps).from(), role, steps > 1 && !cutByKeyword);
            }
            isLatest &= !role.isName();
        }
        // In `takes 5` the type is missing; only a declared name may start with a digit there.
        if (at.state().expectsName() && at.onOneLine(at.behind(1), at.here())) {
            boolean declares = at.state().expects(Role.NEW_NAME);
            addLengths(
                    mends,
                    at.here().from(),
                    declares ? Role.NEW_NAME : Role.REFERENCE,
                    at.state().successors().stream()
                            .anyMatch(next -> next.role() == Role.REFERENCE && next.expects(Role.NUMBER)));
        }
        return mends;
    }

    private void addLengths(List<Mend> mends, int from, Role role, boolean onlyIfKnown) {
        String text = at.text();
        Matcher piece = NAME_PIECE.matcher(text);
        int limit = Math.min(text.length(), from + Cursor.LONGEST_SLIP);
        int next = from;
        for (int i = 0;
                i < MOST_PIECES && next < limit && piece.region(next, limit).lookingAt();
                i++) {
            int to = piece.end();
            String name = Names.normalize(text.substring(from, to));
            Word following = Word.next(text, to);
            boolean plausible = quotedNames.contains(name) || isPlausible(name, from, role, following, onlyIfKnown);
            if (plausible && !Names.quote(name).equals(name)) {
                mends.add(Mend.replacing(
                        Code.UNQUOTED_NAME,
                        from,
                        to,
                        inQuotes(name),
                        Certainty.GUESS,
                        "the name " + Wording.cite(name) + " " + fault(name) + ", so it needs double quotes"));
            }
            next = following.from();
            if (Scanner.endOfLine(text.substring(to, Math.max(to, Math.min(next, limit))), 0) < next - to) {
                break;
            }
        }
    }

    /** Tells {@code task deburr rib takes} from {@code task a Robot 5}, and {@code order deburr rib} from {@code order a b}. */
    private boolean isPlausible(String name, int from, Role role, Word following, boolean onlyIfKnown) {
        if (name.codePoints().noneMatch(Names::isPart)
                || TRAILING_COMMENT.matcher(name).find()) {
            return false;
        }
        if (role == Role.NEW_NAME) {
            Word keyword = at.behind(at.wordsAfter(from) + 1);
            boolean hasParts = keyword.is("task") || keyword.is("agent") || keyword.is("tool");
            boolean endsStatement = following.isEndOfFile() || at.blockState().after(following) != null;
            // In `task box for Cargo takes`, the product only stands too early.
            int early = keyword.is("task") ? name.indexOf(" for ") : -1;
            if (early >= 0 && isDeclared(name.substring(early + " for ".length()))) {
                return false;
            }
            return !onlyIfKnown && !(hasParts && endsStatement && name.contains(" "));
        }
        return isDeclared(name)
                || (!onlyIfKnown
                        && !name.contains(" ")
                        && !Pattern.compile("-").splitAsStream(name).allMatch(this::isDeclared));
    }

    /** Looks at the raw text, because the declaration may come later, and may lack its quotes too. */
    private boolean isDeclared(String name) {
        if (declarations == null) {
            declarations = DECLARATION
                    .matcher(at.text())
                    .results()
                    .map(found -> Names.normalize(found.group(1)) + " ")
                    .collect(Collectors.toCollection(TreeSet::new));
        }
        String nearest = declarations.ceiling(name + " ");
        return nearest != null && nearest.startsWith(name + " ");
    }

    private static String fault(String name) {
        if (Character.isDigit(name.codePointAt(0))) {
            return "starts with a digit";
        }
        int odd = name.codePoints().filter(c -> !Names.isPart(c)).findFirst().orElse(name.codePointAt(0));
        if (Character.getType(odd) == Character.DASH_PUNCTUATION) {
            return "has a hyphen";
        }
        return odd == ' ' || odd == '\t' ? "has a space" : "has the character " + Wording.cite(Character.toString(odd));
    }

    private static String inQuotes(String name) {
        String written = Names.quote(name);
        return written.startsWith("\"") ? written : '"' + written + '"';
    }

    private static String quotedBy(String quotes) {
        return "[" + quotes + "][^\\v" + quotes + "]*[" + quotes + "]";
    }
}
