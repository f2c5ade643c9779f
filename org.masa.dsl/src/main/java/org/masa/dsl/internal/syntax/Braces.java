package org.masa.dsl.internal.syntax;

import org.jspecify.annotations.Nullable;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.text.Names;

/** Mends a workplace's missing braces, and tells them from statements that stand in the wrong block. */
final class Braces {
    private final Source source;
    private final Cursor at;
    private Word nextBrace;

    /** The error about the open workplace's header, which stands for its missing '}' as well. */
    private @Nullable Finding faultyHeader;

    private int faultyHeaderAt = -1;

    Braces(Source source, Cursor at) {
        this.source = source;
        this.at = at;
        this.nextBrace = new Word(TokenTypes.END_OF_FILE, -1, -1, null);
    }

    /** Supplies a '{' if a workplace's body or the next statement follows its header. */
    boolean open() {
        Word last = at.behind(1);
        boolean bodyFollows = !at.onOneLine(last, at.here()) || at.grammar().fitsInBlock(at.here());
        if (!at.state().accepts("{") || at.state().isComplete() || !bodyFollows) {
            return false;
        }
        open(at.statementLength(), 0);
        return true;
    }

    /** A workplace with parts may have no body, so its missing '{' shows only at a word that needs one. */
    boolean openEarlier() {
        if (at.isInWorkplace()
                || !at.state().isComplete()
                || !at.grammar().fitsInBlock(at.here())
                || at.grammar().outside().after(at.here()) != null) {
            return false;
        }
        int body = 0;
        boolean hasTask = false;
        for (int steps = 1; steps <= at.accepted().size(); steps++) {
            State state = at.stateBehind(steps);
            if (!state.opensStatement()) {
                continue;
            }
            if (state.body() != null && !(hasTask && at.hasKeyword(steps, "count"))) {
                open(steps, body);
                return true;
            }
            if (state.keyword().equals("}") || !at.grammar().fitsInBlock(at.behind(steps))) {
                return false;
            }
            hasTask |= state.keyword().equals("task");
            body = steps;
        }
        return false;
    }

    /** Takes how many words ago the workplace began, and how many of them are its body. */
    private void open(int header, int body) {
        Word keyword = at.behind(header);
        Word name = at.behind(header - 1);
        Word last = at.behind(body + 1);
        faultyHeader = source.report(
                        Code.MISSING_BRACE,
                        keyword.from(),
                        last.to(),
                        "the opening brace '{' of workplace " + cite(name) + " is missing",
                        "Put the statements of a workplace between '{' and '}'.")
                .fix("Insert the missing brace", new Edit(last.to(), 0, " {"));
        faultyHeaderAt = keyword.from();
        at.standInBefore(body, "{");
    }

    /** Supplies a '}' if the line's statements go on and none comes before the next workplace. */
    boolean close() {
        if (!at.isInWorkplace()
                || !at.state().isComplete()
                || at.grammar().outside().after(at.here()) == null
                || (!at.here().is("workplace") && nextBrace().is("}"))) {
            return false;
        }
        int brace = 1;
        while (!at.stateBehind(brace).keyword().equals("{")) {
            brace++;
        }
        int header = brace;
        while (!at.stateBehind(header).opensStatement()) {
            header++;
        }
        Word opening = at.behind(brace);
        Word keyword = at.behind(header);
        Word name = at.behind(header - 1);
        unreadFreeTasks(header, brace);
        int end = at.behind(1).to();
        Finding finding = faultyHeaderAt == keyword.from() ? faultyHeader : null;
        if (finding == null && !source.damage().isCutShort() && !source.damage().isDoubtful(keyword.from())) {
            finding = source.report(
                    Code.MISSING_BRACE,
                    keyword.from(),
                    opening.to(),
                    "the closing brace '}' of workplace " + cite(name) + " is missing",
                    "Add '}' after line " + source.lines().lineOf(end) + ".");
        }
        if (finding != null) {
            finding.related(source.lines().range(at.behind(1).from(), end), "the workplace seems to end here")
                    .fix("Insert the missing brace", source.lineAfter(end, "}"));
        }
        at.standIn("}", end, end);
        return true;
    }

    /** A workplace ends before its first task that can only be free: any in a row, or one with 'on' or 'now'. */
    private void unreadFreeTasks(int header, int brace) {
        boolean isRow = at.hasKeyword(header, "count");
        int task = 0;
        for (int steps = brace; steps > 0; steps--) {
            String keyword = at.stateBehind(steps).keyword();
            task = keyword.equals("task") ? steps : task;
            if (task > 0 && (isRow || keyword.equals("on") || keyword.equals("now"))) {
                at.unread(task);
                return;
            }
        }
    }

    private Word nextBrace() {
        if (nextBrace.from() < at.here().from()) {
            nextBrace = at.here();
            while (!nextBrace.isEndOfFile() && !nextBrace.is("{") && !nextBrace.is("}")) {
                nextBrace = at.after(nextBrace);
            }
        }
        return nextBrace;
    }

    private String cite(Word name) {
        return Wording.cite(Names.key(at.textOf(name)));
    }
}
