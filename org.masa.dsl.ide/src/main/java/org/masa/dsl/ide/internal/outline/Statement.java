package org.masa.dsl.ide.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.syntax.State;

/** A statement, as far as it has been typed. */
public final class Statement {
    final State opening;
    final @Nullable Statement parent;
    private final List<Word> words = new ArrayList<>();
    private final List<Statement> body = new ArrayList<>();
    private int end;

    Statement(State opening, @Nullable Statement parent) {
        this.opening = opening;
        this.parent = parent;
    }

    void add(Word word) {
        words.add(word);
    }

    void extendTo(int offset) {
        end = offset;
        if (parent != null) {
            parent.extendTo(offset);
        }
    }

    public String keyword() {
        return opening.keyword();
    }

    public int start() {
        return words.get(0).start();
    }

    public int end() {
        return end;
    }

    /** Returns its own words, without those of its body. */
    public List<Word> words() {
        return words;
    }

    /** Returns the name that it declares. */
    public Optional<Word> name() {
        return words.stream().filter(Word::isDeclaration).findFirst();
    }

    /** Returns the words of a part that holds no other keyword, from its own on; none if it lacks the part. */
    public List<Word> part(String keyword) {
        return words.stream()
                .dropWhile(word -> !(word.isKeyword() && word.text().equals(keyword)))
                .takeWhile(word -> !word.isKeyword() || word.text().equals(keyword))
                .toList();
    }

    /** Returns the end of its own words before its block, or else of all of them. */
    public int headEnd() {
        return words.stream()
                .takeWhile(word -> !word.is("{") && !word.is("}"))
                .mapToInt(Word::end)
                .max()
                .orElse(end);
    }

    /** Returns whether it stands outside every block. */
    public boolean isOutside() {
        return parent == null;
    }

    public boolean hasBlock() {
        return opening.body() != null;
    }

    /** Returns the statements in its block. */
    public List<Statement> body() {
        return body;
    }
}
