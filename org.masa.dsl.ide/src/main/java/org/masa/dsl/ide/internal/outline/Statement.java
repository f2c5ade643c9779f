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

    public boolean hasBlock() {
        return opening.body() != null;
    }

    /** Returns the statements in its block. */
    public List<Statement> body() {
        return body;
    }
}
