package org.masa.dsl.ide.internal.feature;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.masa.dsl.ide.internal.client.Refusal;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.syntax.Scanner;
import org.masa.dsl.internal.syntax.Token;
import org.masa.dsl.internal.text.Names;

/** Finds and renames what a name stands for. */
public final class Navigation {
    private Navigation() {}

    public static List<Location> definition(Snapshot snapshot, Position position) {
        return nameAt(snapshot, position)
                .flatMap(snapshot.outline()::declaration)
                .map(word -> location(snapshot, word))
                .stream()
                .toList();
    }

    public static List<Location> references(Snapshot snapshot, Position position, boolean withDeclaration) {
        return occurrences(snapshot, position)
                .filter(word -> withDeclaration || !word.isDeclaration())
                .map(word -> location(snapshot, word))
                .toList();
    }

    public static List<DocumentHighlight> highlights(Snapshot snapshot, Position position) {
        return occurrences(snapshot, position)
                .map(word -> new DocumentHighlight(
                        snapshot.range(word),
                        word.isDeclaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }

    public static Optional<PrepareRenameResult> prepareRename(Snapshot snapshot, Position position) {
        return nameAt(snapshot, position).map(word -> new PrepareRenameResult(snapshot.range(word), word.text()));
    }

    /** The new name may come with or without its quotes. */
    public static WorkspaceEdit rename(Snapshot snapshot, Position position, String typed) {
        Word old = nameAt(snapshot, position)
                .orElseThrow(() -> new Refusal("Only a task, an agent type, a workplace or the line can be renamed."));
        String name = meaning(typed.strip());
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal("A name cannot be empty, or hold a line break or another control character.");
        }
        // A name that is declared nowhere may be mended by renaming it to one that is.
        Statement taken =
                snapshot.outline().visible(old.state().kind(), old.block()).get(name);
        if (taken != null
                && !name.equals(old.text())
                && snapshot.outline().declaration(old).isPresent()) {
            int line = snapshot.line(taken.name().orElseThrow().start()) + 1;
            throw new Refusal("'" + name + "' is already declared on line " + line + ". Choose another name.");
        }
        List<TextEdit> edits = occurrences(snapshot, position)
                .map(word -> new TextEdit(snapshot.range(word), spaced(snapshot.text(), word, Names.quote(name))))
                .toList();
        return new WorkspaceEdit(Map.of(snapshot.uri(), edits));
    }

    private static String meaning(String typed) {
        boolean isQuoted =
                !typed.isEmpty() && Scanner.tokenAt(typed, 0).equals(new Token(Token.Kind.QUOTED, 0, typed.length()));
        return isQuoted ? Names.key(typed) : Names.normalize(typed);
    }

    /** Quotes need no space around them, but the word that replaces them may. */
    private static String spaced(String text, Word old, String written) {
        boolean touchesLeft = Names.isPart(text.codePointBefore(old.start()));
        boolean touchesRight = old.end() < text.length() && Names.isPart(text.codePointAt(old.end()));
        return (touchesLeft ? " " : "") + written + (touchesRight ? " " : "");
    }

    private static Optional<Word> nameAt(Snapshot snapshot, Position position) {
        return snapshot.outline().nameAt(snapshot.offset(position));
    }

    private static Stream<Word> occurrences(Snapshot snapshot, Position position) {
        return nameAt(snapshot, position).stream().flatMap(name -> snapshot.outline().occurrences(name).stream());
    }

    private static Location location(Snapshot snapshot, Word word) {
        return new Location(snapshot.uri(), snapshot.range(word));
    }
}
