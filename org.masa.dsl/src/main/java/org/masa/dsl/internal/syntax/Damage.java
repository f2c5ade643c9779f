package org.masa.dsl.internal.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.text.Names;

/** What syntax errors left uncertain. Validators keep quiet about that, so that one mistake gives one error. */
public final class Damage {
    private static final Pattern NOT_OF_A_NAME = Pattern.compile("[^\\p{L}\\p{M}\\d_]+");

    private final Set<Integer> doubtful = new HashSet<>();
    private final Map<Integer, String> rewritten = new HashMap<>();
    private final Set<String> perhapsDeclared = new HashSet<>();
    private boolean cutShort;

    Damage() {}

    /** Returns whether the statement at an offset may not be what its author meant. */
    public boolean isDoubtful(int offset) {
        return doubtful.contains(offset);
    }

    /** Returns whether text that was passed over may have declared a name. */
    public boolean mayDeclare(String name) {
        return !perhapsDeclared.isEmpty()
                && NOT_OF_A_NAME.splitAsStream(name).allMatch(word -> word.isEmpty() || perhapsDeclared.contains(word));
    }

    void doubt(int statementOffset) {
        doubtful.add(statementOffset);
    }

    void rewrite(Word word) {
        if (word.to() > word.from()) {
            rewritten.put(word.from(), word.textIn(""));
        }
    }

    @Nullable
    String rewrittenAt(int offset) {
        return rewritten.get(offset);
    }

    void skippedDeclaration(String text) {
        NOT_OF_A_NAME.splitAsStream(Names.normalize(text)).forEach(perhapsDeclared::add);
    }

    /** Notes that the rest of the file was swallowed, closing braces and all. */
    void cutShort() {
        cutShort = true;
    }

    boolean isCutShort() {
        return cutShort;
    }
}
