package org.masa.dsl.ide.internal.outline;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.syntax.Automaton;
import org.masa.dsl.internal.syntax.Scanner;
import org.masa.dsl.internal.syntax.State;
import org.masa.dsl.internal.syntax.Token;
import org.masa.dsl.internal.text.LineIndex;

/**
 * The structure of a text that may be half typed: enough to complete, navigate and colour it.
 *
 * @param statements those outside any block
 */
public record Outline(Automaton grammar, List<Word> words, List<Token> comments, List<Statement> statements) {
    /**
     * Every keyword is also a name, so after an unfinished {@code order a ->} the next line's keyword reads as a task.
     * That leaves stray words behind; only then is the text read again, taking line starts as a hint.
     */
    public static Outline of(Automaton grammar, String text, LineIndex lines) {
        List<Token> tokens = new ArrayList<>();
        List<Token> comments = new ArrayList<>();
        for (Token token : Scanner.scan(text)) {
            switch (token.kind()) {
                case SPACE -> {}
                case LINE_COMMENT, BLOCK_COMMENT, OPEN_COMMENT -> comments.add(token);
                default -> tokens.add(token);
            }
        }
        OutlineReader reader = new OutlineReader(grammar, text, tokens, lines, false);
        if (reader.words.stream().anyMatch(word -> word.role() == null)) {
            reader = new OutlineReader(grammar, text, tokens, lines, true);
        }
        return new Outline(grammar, reader.words, comments, reader.statements);
    }

    /** Returns the state between two statements of a block, or of the file. */
    public static State between(Automaton grammar, @Nullable Statement block) {
        return block == null ? grammar.outside() : Objects.requireNonNull(block.opening.body());
    }

    /** Returns how many words start before an offset. */
    public int countBefore(int offset) {
        int found = Collections.binarySearch(Lists.transform(words, Word::start), offset);
        return found >= 0 ? found : -found - 1;
    }

    /** Returns the word, other than a symbol, that a cursor is in or just behind. */
    public Optional<Word> wordAt(int offset) {
        int count = countBefore(offset + 1);
        for (int index = count - 1; index >= Math.max(0, count - 2); index--) {
            Word word = words.get(index);
            if (offset <= word.end() && !word.isSymbol()) {
                return Optional.of(word);
            }
        }
        return Optional.empty();
    }

    public Optional<Word> nameAt(int offset) {
        return wordAt(offset).filter(Word::isName);
    }

    public boolean isInComment(int offset) {
        return comments.stream()
                .anyMatch(comment -> comment.offset() < offset
                        && (offset < comment.end()
                                || (offset == comment.end() && comment.kind() != Token.Kind.BLOCK_COMMENT)));
    }

    /** Returns every word that names the same thing, the declaration too. */
    public List<Word> occurrences(Word name) {
        EClass kind = name.state().kind();
        Word declared = declaration(name).orElse(name);
        boolean isKnownOutside = Objects.equals(visible(kind, null).get(name.text()), declared.statement());
        return namesakes(kind, name.text()).stream()
                .filter(word -> isInScope(word, kind, declared.block()) || (isKnownOutside && isOutside(word)))
                .toList();
    }

    /** Returns the names of one kind that read the same, wherever they stand. */
    public List<Word> namesakes(EClass kind, String name) {
        return words.stream()
                .filter(word -> word.isName()
                        && word.text().equals(name)
                        && word.state().names(kind))
                .toList();
    }

    /** Returns whether a name belongs to the whole file, and not to a block. */
    public boolean isOutside(Word name) {
        return scope(name.state().kind(), name.block()) == null;
    }

    public Optional<Word> declaration(Word name) {
        return name.isDeclaration()
                ? Optional.of(name)
                : Optional.ofNullable(visible(name.state().kind(), name.block()).get(name.text()))
                        .flatMap(Statement::name);
    }

    /**
     * Returns the declarations of one kind that a block, or the file, can name; of duplicates, the first. The file can
     * also name what a block declares, if nothing else has that name.
     */
    public Map<String, Statement> visible(EClass kind, @Nullable Statement block) {
        List<Word> all = words.stream()
                .filter(word -> word.isDeclaration() && word.state().names(kind))
                .toList();
        Multiset<String> reachable = scope(kind, block) == null
                ? HashMultiset.create(Lists.transform(all, Word::text))
                : HashMultiset.create();
        Map<String, Statement> declared = new LinkedHashMap<>();
        for (Word word : all) {
            if (isInScope(word, kind, block) || reachable.count(word.text()) == 1) {
                declared.putIfAbsent(word.text(), Objects.requireNonNull(word.statement()));
            }
        }
        return declared;
    }

    private boolean isInScope(Word name, EClass kind, @Nullable Statement block) {
        return name.state().names(kind) && Objects.equals(scope(kind, name.block()), scope(kind, block));
    }

    /** A name belongs to the innermost block in which the grammar lets its kind be declared, or else to the file. */
    private @Nullable Statement scope(EClass kind, @Nullable Statement block) {
        return block == null || between(grammar, block).declares(kind) ? block : scope(kind, block.parent);
    }
}
