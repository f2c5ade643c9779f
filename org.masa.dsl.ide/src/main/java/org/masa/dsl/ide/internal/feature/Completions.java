package org.masa.dsl.ide.internal.feature;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Keyword;
import org.masa.dsl.ide.internal.outline.Measure;
import org.masa.dsl.ide.internal.outline.Outline;
import org.masa.dsl.ide.internal.outline.Role;
import org.masa.dsl.ide.internal.outline.Slot;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.syntax.Token;
import org.masa.dsl.internal.text.Names;

/** Proposes what fits at the cursor, going by the word before it. */
public final class Completions {
    private final Snapshot snapshot;
    private final Outline outline;
    private final boolean snippets;
    /** Where the word at the cursor starts. */
    private final int start;
    /** What has been typed of that word. */
    private final String typed;

    private final Range replaced;
    private final List<CompletionItem> items = new ArrayList<>();

    private Completions(Snapshot snapshot, int offset, boolean snippets) {
        this.snapshot = snapshot;
        this.outline = snapshot.outline();
        this.snippets = snippets;
        int count = outline.countBefore(offset);
        Token token = count == 0 ? null : outline.words().get(count - 1).token();
        if (token == null || !isBeingTyped(token, offset)) {
            token = new Token(Token.Kind.WORD, offset, 0);
        }
        start = token.offset();
        typed = snapshot.text().substring(start, offset);
        // Editors close a quote as it is opened; an open quote, though, runs to the end of the line.
        replaced = snapshot.range(start, token.kind() == Token.Kind.QUOTED ? token.end() : offset);
    }

    private static boolean isBeingTyped(Token token, int offset) {
        return switch (token.kind()) {
            case WORD, OPEN_QUOTE -> offset <= token.end();
            case QUOTED -> offset < token.end();
            default -> false;
        };
    }

    public static List<CompletionItem> at(Snapshot snapshot, Position position, boolean snippets) {
        int offset = snapshot.offset(position);
        if (snapshot.outline().isInComment(offset)) {
            return List.of();
        }
        Completions completions = new Completions(snapshot, offset, snippets);
        int before = snapshot.outline().countBefore(completions.start) - 1;
        if (before < 0) {
            completions.proposeFirst();
        } else {
            completions.proposeAfter(before);
        }
        return completions.items;
    }

    private void proposeFirst() {
        if (outline.statements().stream()
                .noneMatch(statement -> statement.keyword() == Keyword.LINE && statement.start() > start)) {
            addKeyword(Keyword.LINE);
        }
        Keyword.statements(false).forEach(this::addKeyword);
    }

    private void proposeAfter(int index) {
        Word before = outline.words().get(index);
        if (before.end() > start) {
            return;
        }
        boolean startsLine = snapshot.line(before.start()) < snapshot.line(start);
        Statement workplace = before.workplace();
        switch (before.next()) {
            case TYPE -> addNames(outline.statements(), Keyword.AGENT, CompletionItemKind.Class);
            case TASK ->
                addNames(workplace == null ? List.of() : workplace.body(), Keyword.TASK, CompletionItemKind.Variable);
            case TIME_UNIT -> addUnits(Measure.TIME);
            case POINT -> List.of(Keyword.START, Keyword.END).forEach(this::addKeyword);
            case COMPARISON -> addComparisons();
            case AFTER_NUMBER, FREE -> addContinuations(index, startsLine);
            case NEW_NAME, VALUE -> {}
        }
        boolean isComplete = before.next() == Slot.FREE || before.next() == Slot.AFTER_NUMBER;
        for (Keyword keyword : Keyword.statements(workplace != null)) {
            // A second statement on a line is allowed but rare, so it is offered only once it is begun.
            boolean isBegun = isComplete
                    && !typed.isEmpty()
                    && before.end() < start
                    && keyword.text().startsWith(typed);
            if (startsLine || isBegun || before.is("{") || before.is("}")) {
                addKeyword(keyword);
            }
        }
    }

    private void addContinuations(int index, boolean startsLine) {
        Word before = outline.words().get(index);
        Statement statement = before.statement();
        Keyword keyword = before.keyword();
        if (statement == null || keyword == null) {
            return;
        }
        if (before.next() == Slot.AFTER_NUMBER && !startsLine) {
            addUnits(Measure.after(keyword));
        }
        if (before.end() == start || isInsideParentheses(index)) {
            return;
        }
        int number = before.role() == Role.UNIT ? index - 1 : index;
        if (keyword == Keyword.TAKES && outline.words().get(number - 1).is("..")) {
            addKeyword(Keyword.EXPECTED);
        }
        statement.missingParts().forEach(this::addKeyword);
        if (keyword == Keyword.ORDER && !startsLine) {
            add("->", "->", CompletionItemKind.Operator).setDetail("then");
        }
    }

    private boolean isInsideParentheses(int last) {
        for (int index = last; index >= 0; index--) {
            Word word = outline.words().get(index);
            if (word.is("(") || word.is(")") || word.role() == Role.KEYWORD) {
                return word.is("(");
            }
        }
        return false;
    }

    private void addNames(List<Statement> scope, Keyword kind, CompletionItemKind itemKind) {
        Outline.declared(scope, kind).forEach((name, statement) -> {
            CompletionItem item = add(name, Names.quote(name), itemKind);
            item.setFilterText(typed.startsWith("\"") ? '"' + name + '"' : name);
            item.setDetail(snapshot.excerpt(statement.name().orElseThrow().end(), statement.end()));
        });
    }

    private void addUnits(Measure measure) {
        measure.units()
                .forEach((symbol, name) ->
                        add(symbol, symbol, CompletionItemKind.Unit).setDetail(name));
    }

    private void addComparisons() {
        add("<=", "<=", CompletionItemKind.Operator).setDetail("at most");
        add(">=", ">=", CompletionItemKind.Operator).setDetail("at least");
        add("==", "==", CompletionItemKind.Operator).setDetail("exactly");
        addKeyword(Keyword.IN);
    }

    private void addKeyword(Keyword keyword) {
        MarkupContent help = new MarkupContent(MarkupKind.MARKDOWN, Markdown.help(keyword));
        add(keyword.text(), keyword.text(), CompletionItemKind.Keyword).setDocumentation(help);
        keyword.snippet().filter(snippet -> snippets).ifPresent(snippet -> {
            String label = snippet.replaceAll("\\$\\{\\d:(\\w+)}", "$1")
                    .replaceAll("\\$\\d", "…")
                    .replaceAll("\\s+", " ");
            CompletionItem item = add(label, snippet, CompletionItemKind.Snippet);
            item.setInsertTextFormat(InsertTextFormat.Snippet);
            item.setFilterText(keyword.text());
            item.setDocumentation(help);
        });
    }

    private CompletionItem add(String label, String text, CompletionItemKind kind) {
        CompletionItem item = new CompletionItem(label);
        item.setKind(kind);
        item.setTextEdit(Either.forLeft(new TextEdit(replaced, text)));
        // Keeps the order of proposal, and so tasks in file order.
        item.setSortText(Integer.toString(1_000_000 + items.size()));
        items.add(item);
        return item;
    }
}
