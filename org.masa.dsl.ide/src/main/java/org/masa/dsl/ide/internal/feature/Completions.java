package org.masa.dsl.ide.internal.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Outline;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.ast.AstPackage.Literals;
import org.masa.dsl.internal.syntax.State;
import org.masa.dsl.internal.syntax.State.Role;
import org.masa.dsl.internal.syntax.Token;
import org.masa.dsl.internal.text.Names;

/** Proposes what fits at the cursor, going by the word before it. */
public final class Completions {
    private static final Map<String, String> OPERATORS =
            Map.of("->", "then", "+", "together with", "<=", "at most", ">=", "at least", "==", "exactly");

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
            completions.proposeAfter(snapshot.outline().words().get(before));
        }
        return completions.items;
    }

    private void proposeFirst() {
        boolean isNamed = outline.statements().stream()
                .anyMatch(statement -> statement.keyword().equals(Keyword.LINE.text()) && statement.start() > start);
        addStatements(isNamed ? outline.grammar().outside() : outline.grammar().start(), null, "");
    }

    private void proposeAfter(Word before) {
        if (before.end() > start) {
            return;
        }
        boolean startsLine = snapshot.line(before.start()) < snapshot.line(start);
        boolean touches = before.end() == start;
        boolean isComplete = before.state().isComplete();
        Statement statement = before.statement();
        if (statement != null) {
            List<State> next = before.state().successors().stream()
                    .filter(state -> !state.opensStatement() && (before.role() != null || state.role() == Role.KEYWORD))
                    .filter(state -> suits(state, statement, before))
                    .toList();
            for (State state : next) {
                if (state.role() == Role.REFERENCE) {
                    addNames(state.kind(), statement, before.block());
                } else if (state.role() == Role.UNIT && !(startsLine && before.role() == Role.NUMBER)) {
                    addUnits(statement, before);
                }
            }
            if (!touches || (before.isSymbol() && !isComplete)) {
                addKeywords(next, statement, before, startsLine);
            }
        }
        Statement block = before.state().isWholeHeader() ? null : before.block();
        State between = Outline.between(outline.grammar(), block);
        if (startsLine || before.is("{") || before.is("}")) {
            addStatements(between, block, "");
        } else if ((isComplete || before.role() == null) && !touches && !typed.isEmpty()) {
            // A second statement on a line is allowed but rare, so it is offered only once it is begun.
            addStatements(between, block, typed);
        }
    }

    /** The grammar lets a fixed task say where it goes, and a time meet a workplace, only for the validators' sake. */
    private static boolean suits(State next, Statement statement, Word before) {
        Keyword keyword = Keyword.of(statement.keyword(), next.keyword()).orElse(null);
        boolean isWorkplace = keyword == Keyword.WORKPLACE_OF;
        if (before.is("-") && (isWorkplace || keyword == Keyword.START || keyword == Keyword.END)) {
            String firstPoint = statement.words().get(1).state().keyword();
            return isWorkplace == firstPoint.equals(Keyword.WORKPLACE_OF.text());
        }
        return statement.isOutside() || !(isWorkplace || keyword == Keyword.ON || keyword == Keyword.NOW);
    }

    private void addStatements(State between, @Nullable Statement block, String begun) {
        boolean isRow = block != null && !block.part(Keyword.ROW_COUNT.text()).isEmpty();
        between.successors().stream()
                .flatMap(opening -> Keyword.of(opening.keyword(), opening.keyword()).stream())
                .filter(keyword -> keyword.text().startsWith(begun))
                .filter(keyword -> !isRow || keyword == Keyword.CREW || keyword == Keyword.CLEARANCE)
                .sorted()
                .forEach(this::addKeyword);
    }

    /** Adds the keywords and operators that go on with a statement: an operator first only where one is due. */
    private void addKeywords(List<State> next, Statement statement, Word before, boolean startsLine) {
        boolean isDue = !before.state().isComplete();
        if (isDue) {
            next.forEach(this::addIfOperator);
        }
        next.stream()
                .flatMap(state -> Keyword.of(statement.keyword(), state.keyword()).stream())
                .filter(keyword -> (isDue && before.isSymbol()) || isWorthAdding(keyword, statement, before))
                .sorted()
                .forEach(this::addKeyword);
        if (!isDue && !startsLine) {
            next.forEach(this::addIfOperator);
        }
    }

    private void addIfOperator(State state) {
        String meaning = OPERATORS.get(state.keyword());
        if (meaning != null) {
            add(state.keyword(), state.keyword(), CompletionItemKind.Operator).setDetail(meaning);
        }
    }

    /** The grammar lets a part repeat, and `expected` follow any time, only so that validators can say what is wrong. */
    private boolean isWorthAdding(Keyword keyword, Statement statement, Word before) {
        List<Word> words = statement.words();
        if (keyword == Keyword.EXPECTED) {
            return words.get(words.indexOf(before) - (before.role() == Role.UNIT ? 2 : 1))
                    .is("..");
        }
        boolean hasProducts =
                !outline.visible(Literals.PRODUCT_DECLARATION, null).isEmpty();
        if (keyword == Keyword.FOR) {
            return hasProducts;
        }
        return (keyword == Keyword.TAKES && hasProducts)
                || words.stream().noneMatch(word -> word.state().keyword().equals(keyword.text()));
    }

    private void addNames(EClass kind, Statement within, @Nullable Statement block) {
        Map<String, Statement> names = outline.visible(kind, block);
        if (kind.equals(Literals.PRODUCT_DECLARATION)) {
            // A task names each product once.
            within.words().stream()
                    .filter(word -> word.isName() && word.state().names(kind) && word.start() != start)
                    .forEach(word -> names.remove(word.text()));
        }
        names.forEach((name, statement) -> {
            CompletionItem item =
                    add(name, Names.quote(name), NameStyle.of(kind).proposal());
            item.setFilterText(typed.startsWith("\"") ? '"' + name + '"' : name);
            item.setDetail(snapshot.excerpt(statement.name().orElseThrow().end(), statement.headEnd()));
        });
    }

    private void addUnits(Statement statement, Word before) {
        Measure measure = Measure.NONE;
        for (Word word : statement.words().subList(0, statement.words().indexOf(before) + 1)) {
            // `in` measures what stands before it.
            measure = Keyword.of(word)
                    .filter(keyword -> keyword != Keyword.IN)
                    .map(keyword -> keyword.measure)
                    .orElse(measure);
        }
        measure.units()
                .forEach((symbol, name) ->
                        add(symbol, symbol, CompletionItemKind.Unit).setDetail(name));
    }

    private void addKeyword(Keyword keyword) {
        MarkupContent help = new MarkupContent(MarkupKind.MARKDOWN, keyword.help());
        add(keyword.text(), keyword.text(), CompletionItemKind.Keyword).setDocumentation(help);
        if (snippets && !keyword.snippet.isEmpty()) {
            String label = keyword.snippet
                    .replaceAll("\\$\\{\\d:(\\w+)}", "$1")
                    .replaceAll("\\$\\d", "…")
                    .replaceAll("\\s+", " ");
            CompletionItem item = add(label, keyword.snippet, CompletionItemKind.Snippet);
            item.setInsertTextFormat(InsertTextFormat.Snippet);
            item.setFilterText(keyword.text());
            item.setDocumentation(help);
        }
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
