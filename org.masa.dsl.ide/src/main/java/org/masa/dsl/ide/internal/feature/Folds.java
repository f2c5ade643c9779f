package org.masa.dsl.ide.internal.feature;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Outline;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.internal.syntax.Token;

/** Folds workplaces, and statements and comments that span lines. */
public final class Folds {
    private final Snapshot snapshot;
    private final List<FoldingRange> folds = new ArrayList<>();

    private Folds(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    public static List<FoldingRange> of(Snapshot snapshot) {
        Folds folds = new Folds(snapshot);
        snapshot.outline().statements().forEach(folds::addStatement);
        folds.addComments();
        return folds.folds;
    }

    private void addStatement(Statement statement) {
        int last = statement.end() - 1;
        // A closing brace stays in sight.
        add(
                snapshot.line(statement.start()),
                snapshot.line(last) - (snapshot.text().charAt(last) == '}' ? 1 : 0),
                null);
        statement.body().forEach(this::addStatement);
    }

    /** Comments on consecutive lines of their own fold as one. */
    private void addComments() {
        Outline outline = snapshot.outline();
        int first = 0;
        int last = -2;
        for (Token comment : outline.comments()) {
            int line = snapshot.line(comment.offset());
            int wordsBefore = outline.countBefore(comment.offset());
            if (wordsBefore > 0
                    && snapshot.line(outline.words().get(wordsBefore - 1).start()) == line) {
                continue;
            }
            if (line > last + 1) {
                add(first, last, FoldingRangeKind.Comment);
                first = line;
            }
            last = snapshot.line(comment.end() - 1);
        }
        add(first, last, FoldingRangeKind.Comment);
    }

    private void add(int firstLine, int lastLine, @Nullable String kind) {
        if (firstLine < lastLine) {
            FoldingRange fold = new FoldingRange(firstLine, lastLine);
            fold.setKind(kind);
            folds.add(fold);
        }
    }
}
