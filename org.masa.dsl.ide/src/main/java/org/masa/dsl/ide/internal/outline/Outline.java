package org.masa.dsl.ide.internal.outline;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.dsl.internal.syntax.Token;
import org.masa.dsl.internal.text.LineIndex;

/**
 * The structure of a text that may be half typed: enough to complete, navigate and colour it.
 *
 * @param statements those outside any workplace
 */
public record Outline(List<Word> words, List<Token> comments, List<Statement> statements) {
    public static Outline of(String text, LineIndex lines) {
        return OutlineReader.read(text, lines);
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
            if (offset <= word.end() && word.role() != Role.SYMBOL) {
                return Optional.of(word);
            }
        }
        return Optional.empty();
    }

    public Optional<Word> nameAt(int offset) {
        return wordAt(offset).filter(word -> word.role().isName());
    }

    public boolean isInComment(int offset) {
        return comments.stream()
                .anyMatch(comment -> comment.offset() < offset
                        && (offset < comment.end()
                                || (offset == comment.end() && comment.kind() != Token.Kind.BLOCK_COMMENT)));
    }

    /** Returns every word that names the same thing, the declaration too. */
    public List<Word> occurrences(Word name) {
        return words.stream()
                .filter(word -> word.sharesScopeWith(name) && word.text().equals(name.text()))
                .toList();
    }

    public Optional<Word> declaration(Word name) {
        return name.isDeclaration()
                ? Optional.of(name)
                : occurrences(name).stream().filter(Word::isDeclaration).findFirst();
    }

    /** Returns the statements of one kind that declare a name, by that name; of duplicates, the first. */
    public static Map<String, Statement> declared(List<Statement> statements, Keyword kind) {
        Map<String, Statement> declared = new LinkedHashMap<>();
        for (Statement statement : statements) {
            if (statement.keyword() == kind) {
                statement.name().ifPresent(name -> declared.putIfAbsent(name.text(), statement));
            }
        }
        return declared;
    }
}
