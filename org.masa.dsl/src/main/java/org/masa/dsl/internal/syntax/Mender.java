package org.masa.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.syntax.Mend.Certainty;
import org.masa.dsl.internal.syntax.Mend.Offer;

/** Tries every known slip where the text stops fitting the grammar, and takes the one after which it fits longest. */
final class Mender {
    /** A guess is believed if the rest of its line fits, or at least so many words. */
    private static final int CONVINCING_WORDS = 2;

    private static final int MOST_WORDS_TRIED = 24;

    private final Source source;
    private final Cursor at;
    private final NameSlips names;
    private final Map<String, Finding> repeatable = new HashMap<>();

    Mender(Source source, Cursor at) {
        this.source = source;
        this.at = at;
        this.names = new NameSlips(at);
    }

    Optional<Mend> best() {
        Mend best = null;
        int furthest = -1;
        for (Mend mend : candidates()) {
            int reach = reach(mend);
            if (reach > furthest
                    && (reach > at.here().from() || mend.to() > at.here().from())) {
                best = mend;
                furthest = reach;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Of two that fit equally well, the earlier wins. */
    private List<Mend> candidates() {
        List<Mend> mends = new ArrayList<>();
        names.wrongQuotes().ifPresent(mends::add);
        NumberSlips.decimalComma(at).ifPresent(mends::add);
        NumberSlips.clockTime(at).ifPresent(mends::add);
        NumberSlips.twoUnits(at).ifPresent(mends::add);
        NumberSlips.threeDots(at).ifPresent(mends::add);
        NumberSlips.rangeDash(at).ifPresent(mends::add);
        NumberSlips.bareFraction(at).ifPresent(mends::add);
        NumberSlips.unitSpelling(at).ifPresent(mends::add);
        SymbolSlips.arrow(at).ifPresent(mends::add);
        SymbolSlips.pointOnTheRight(at).ifPresent(mends::add);
        SymbolSlips.splitKeyword(at).ifPresent(mends::add);
        SymbolSlips.keywordSpelling(at).ifPresent(mends::add);
        Optional<Mend> comment = SymbolSlips.hashComment(at);
        if (comment.isPresent() && comment.get().certainty() == Certainty.EXACT) {
            return List.of(comment.get());
        }
        mends.addAll(names.unquoted());
        comment.ifPresent(mends::add);
        mends.addAll(SymbolSlips.lookalikes(at));
        NumberSlips.unknownUnit(at).ifPresent(mends::add);
        SymbolSlips.straySymbol(at).ifPresent(mends::add);
        mends.addAll(SymbolSlips.forgotten(at));
        return mends;
    }

    /** Returns the offset up to which the text fits after a mend, or -1 if the mend is no good. */
    private int reach(Mend mend) {
        State state = at.stateBehind(at.wordsAfter(mend.from()) + 1);
        if (!mend.word().isEmpty()) {
            Word word = Word.standIn(mend.word(), mend.from(), mend.to());
            state = state.after(word);
        }
        if (state == null) {
            return -1;
        }
        Word word = Word.next(at.text(), mend.to());
        for (int fitting = 0; fitting < MOST_WORDS_TRIED; fitting++) {
            boolean pastLine = !at.onOneLine(at.here(), word) || at.text().startsWith("#", word.from());
            State next = state.after(word);
            if (pastLine
                    && (state.isComplete() || (next != null && at.blockState().after(word) == null))) {
                return Integer.MAX_VALUE;
            }
            if (next == null || pastLine) {
                return mend.certainty() != Certainty.GUESS || fitting >= CONVINCING_WORDS ? word.from() : -1;
            }
            state = next;
            word = at.after(word);
        }
        return Integer.MAX_VALUE;
    }

    void apply(Mend mend) {
        at.drop(at.wordsAfter(mend.from()));
        Range range = mend.to() > mend.from()
                ? source.lines().range(mend.from(), mend.to())
                : source.lines().range(at.behind(1).from(), at.behind(1).to());
        if (!mend.word().isEmpty()) {
            at.standIn(mend.word(), mend.from(), mend.to());
        }
        at.skipTo(mend.to());
        int statement = at.behind(Math.max(1, at.statementLength())).from();
        if (mend.certainty() != Certainty.EXACT) {
            source.damage().doubt(statement);
        }
        if (mend.word().startsWith("\"")) {
            names.remember(mend.word());
        }
        Finding finding = report(mend, range, statement);
        for (Offer offer : mend.fixes()) {
            finding.fix(offer.title(), new Edit(offer.from(), offer.to() - offer.from(), offer.replacement()));
        }
    }

    /** All mentions of one name are one slip, and so are all arrows of one statement. */
    private Finding report(Mend mend, Range range, int statement) {
        String key =
                switch (mend.code()) {
                    case UNQUOTED_NAME, WRONG_QUOTES -> mend.code() + mend.word();
                    case WRONG_ARROW -> mend.code().id() + statement;
                    default -> null;
                };
        Finding earlier = key == null ? null : repeatable.get(key);
        if (earlier != null) {
            return earlier.related(range, "here too");
        }
        Finding finding = source.findings().add(mend.code(), range, mend.message(), mend.remedy());
        if (key != null) {
            repeatable.put(key, finding);
        }
        return finding;
    }
}
