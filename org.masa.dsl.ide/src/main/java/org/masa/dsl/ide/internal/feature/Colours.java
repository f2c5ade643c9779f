package org.masa.dsl.ide.internal.feature;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.syntax.State.Role;
import org.masa.dsl.internal.syntax.Token;

/** Semantic tokens. Unlike a pattern, they tell the task {@code start} from the keyword. */
public final class Colours {
    private static final List<String> TYPES = List.of(
            SemanticTokenTypes.Keyword,
            SemanticTokenTypes.Namespace,
            SemanticTokenTypes.Type,
            SemanticTokenTypes.Variable,
            SemanticTokenTypes.Number,
            SemanticTokenTypes.Comment,
            SemanticTokenTypes.EnumMember);

    private final Snapshot snapshot;
    private final List<Integer> data = new ArrayList<>();
    private Position previous = new Position(0, 0);

    private Colours(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    public static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, List.of(SemanticTokenModifiers.Declaration));
    }

    public static SemanticTokens of(Snapshot snapshot) {
        Colours colours = new Colours(snapshot);
        Deque<Token> comments = new ArrayDeque<>(snapshot.outline().comments());
        for (Word word : snapshot.outline().words()) {
            while (!comments.isEmpty() && comments.getFirst().offset() < word.start()) {
                colours.addComment(comments.removeFirst());
            }
            Role role = word.role();
            if (role != null && !word.isSymbol()) {
                String type =
                        switch (role) {
                            case KEYWORD -> SemanticTokenTypes.Keyword;
                            case NEW_NAME, REFERENCE ->
                                NameStyle.of(word.state().kind()).colour();
                            case NUMBER, UNIT -> SemanticTokenTypes.Number;
                        };
                colours.add(word.start(), word.end(), type, word.isDeclaration());
            }
        }
        comments.forEach(colours::addComment);
        return new SemanticTokens(colours.data);
    }

    /** Few clients take a token that spans lines. */
    private void addComment(Token comment) {
        int start = comment.offset();
        for (int end = start; end <= comment.end(); end++) {
            if (end == comment.end() || snapshot.isLineEnd(end)) {
                if (start < end) {
                    add(start, end, SemanticTokenTypes.Comment, false);
                }
                start = end + 1;
            }
        }
    }

    private void add(int start, int end, String type, boolean isDeclaration) {
        Position position = snapshot.position(start);
        int lines = position.getLine() - previous.getLine();
        int characters = position.getCharacter() - (lines == 0 ? previous.getCharacter() : 0);
        Collections.addAll(data, lines, characters, end - start, TYPES.indexOf(type), isDeclaration ? 1 : 0);
        previous = position;
    }
}
