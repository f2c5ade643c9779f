package org.masa.dsl.ide.internal.feature;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.ast.AstPackage.Literals;
import org.masa.solver.internal.Words;

/** The outline view: all that the line declares. */
public final class Symbols {
    private Symbols() {}

    public static List<Either<SymbolInformation, DocumentSymbol>> of(Snapshot snapshot, boolean nested) {
        List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
        for (DocumentSymbol symbol : symbols(snapshot, snapshot.outline().statements())) {
            if (nested) {
                symbols.add(Either.forRight(symbol));
            } else {
                symbols.add(flat(snapshot, symbol, null));
                symbol.getChildren().forEach(child -> symbols.add(flat(snapshot, child, symbol.getName())));
            }
        }
        return symbols;
    }

    private static List<DocumentSymbol> symbols(Snapshot snapshot, List<Statement> statements) {
        List<DocumentSymbol> symbols = new ArrayList<>();
        for (Statement statement : statements) {
            // The protocol forbids a blank name.
            Word name = statement.name().filter(word -> !word.text().isBlank()).orElse(null);
            if (name != null && !name.state().names(Literals.LINE_HEADER)) {
                List<DocumentSymbol> tasks = symbols(snapshot, statement.body());
                String detail = statement.hasBlock()
                                && statement.part(Keyword.ROW_COUNT.text()).isEmpty()
                        ? Words.count(tasks.size(), "task")
                        : snapshot.excerpt(name.end(), statement.headEnd());
                symbols.add(new DocumentSymbol(
                        name.text(),
                        NameStyle.of(name.state().kind()).symbol(),
                        snapshot.range(statement.start(), statement.end()),
                        snapshot.range(name),
                        detail,
                        tasks));
            }
        }
        return symbols;
    }

    @SuppressWarnings("deprecation") // It is the only form that some clients take.
    private static Either<SymbolInformation, DocumentSymbol> flat(
            Snapshot snapshot, DocumentSymbol symbol, @Nullable String workplace) {
        return Either.forLeft(new SymbolInformation(
                symbol.getName(), symbol.getKind(), new Location(snapshot.uri(), symbol.getRange()), workplace));
    }
}
