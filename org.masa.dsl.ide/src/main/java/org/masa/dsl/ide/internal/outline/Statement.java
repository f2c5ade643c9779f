package org.masa.dsl.ide.internal.outline;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A statement, as far as it has been typed. */
public final class Statement {
    private final Keyword keyword;
    private final int start;
    private final List<Statement> body = new ArrayList<>();
    private final Set<Keyword> parts = EnumSet.noneOf(Keyword.class);
    private int end;
    private boolean hasArrow;
    private @Nullable Word name;

    Statement(Keyword keyword, int start) {
        this.keyword = keyword;
        this.start = start;
    }

    void add(Word word, boolean declares) {
        extendTo(word.end());
        hasArrow |= word.is("->");
        if (declares) {
            name = word;
        } else if (word.role() == Role.KEYWORD) {
            parts.add(word.keyword());
        }
    }

    void extendTo(int offset) {
        end = offset;
    }

    public Keyword keyword() {
        return keyword;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Returns the name that it declares. */
    public Optional<Word> name() {
        return Optional.ofNullable(name);
    }

    /** Returns the statements inside a workplace. */
    public List<Statement> body() {
        return body;
    }

    /** Returns the keywords that could still be added to it. */
    public List<Keyword> missingParts() {
        if (keyword == Keyword.REQUIRE || (keyword == Keyword.ORDER && !hasArrow)) {
            return List.of();
        }
        // Each range may have its own `expected`, so that depends on the place and not on the statement.
        return keyword.parts().stream()
                .filter(part -> part != Keyword.EXPECTED && !parts.contains(part))
                .toList();
    }
}
