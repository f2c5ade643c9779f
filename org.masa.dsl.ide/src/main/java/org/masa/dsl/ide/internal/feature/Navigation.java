package org.masa.dsl.ide.internal.feature;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.masa.dsl.ide.internal.client.Refusal;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.edit.Change;
import org.masa.dsl.ide.internal.outline.Outline;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.ast.AstPackage.Literals;
import org.masa.dsl.internal.syntax.Scanner;
import org.masa.dsl.internal.syntax.Token;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.Line;
import org.masa.solver.Row;
import org.masa.solver.Workplace;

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
                .orElseThrow(() ->
                        new Refusal("Only a task, an agent type, a product, a workplace or the line can be renamed."));
        String name = meaning(typed.strip());
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal("A name cannot be empty, or hold a line break or another control character.");
        }
        // A name that is declared nowhere may be mended by renaming it to one that is.
        Optional<Word> taken = snapshot.outline()
                .declaration(old)
                .filter(declared -> !name.equals(old.text()))
                .flatMap(declared -> rival(snapshot.outline(), declared, name));
        if (taken.isPresent()) {
            int line = snapshot.line(taken.get().start()) + 1;
            throw new Refusal("'" + name + "' is already declared on line " + line + ". Choose another name.");
        }
        if (old.state().names(Literals.WORKPLACE_DECLARATION)) {
            snapshot.file().line().ifPresent(line -> checkRows(line, old.text(), name));
        }
        return Change.asEdit(
                snapshot,
                occurrences(snapshot, position)
                        .map(word -> Change.renaming(snapshot.text(), word, name))
                        .toList());
    }

    /** A row also takes the names of its workplaces. */
    private static void checkRows(Line line, String old, String name) {
        Set<String> names = new HashSet<>();
        for (Workplace workplace : line.workplaces()) {
            String declared = workplace.row().map(Row::name).orElse(workplace.name());
            String renamed = declared.equals(old) ? name + workplace.name().substring(old.length()) : workplace.name();
            if (!names.add(renamed)) {
                throw new Refusal("Two workplaces would be named '" + renamed + "'. Choose another name.");
            }
        }
    }

    /** Blocks may repeat a name, unless it stands outside them too. */
    private static Optional<Word> rival(Outline outline, Word declared, String name) {
        List<Word> namesakes = outline.namesakes(declared.state().kind(), name);
        boolean mustBeUnique = Stream.concat(outline.occurrences(declared).stream(), namesakes.stream())
                .anyMatch(outline::isOutside);
        return namesakes.stream()
                .filter(word ->
                        word.isDeclaration() && (mustBeUnique || Objects.equals(word.block(), declared.block())))
                .findFirst();
    }

    private static String meaning(String typed) {
        boolean isQuoted =
                !typed.isEmpty() && Scanner.tokenAt(typed, 0).equals(new Token(Token.Kind.QUOTED, 0, typed.length()));
        return isQuoted ? Names.key(typed) : Names.normalize(typed);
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
