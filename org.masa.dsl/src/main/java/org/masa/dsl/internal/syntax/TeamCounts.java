package org.masa.dsl.internal.syntax;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.parser.antlr.internal.InternalLineParser;
import org.masa.dsl.internal.text.Names;

/**
 * Tells the count in {@code takes 2 Fitter 5} from the slips that start alike, since any word may be a name: {@code
 * takes 5 min}, {@code takes Fitter 2,5 at 1} and {@code takes 3D 5}. A count before a declared type is never refused.
 */
final class TeamCounts {
    private final Cursor at;
    private @Nullable Set<String> types;

    TeamCounts(Cursor at) {
        this.at = at;
    }

    /** Judges the number at the cursor. */
    boolean isPlausible() {
        Word count = at.here();
        Word type = at.after(count);
        boolean standsApart = count.to() < type.from()
                && !(at.behind(1).is(",") && at.behind(1).to() == count.from());
        boolean isNoKeyword =
                type.type() == InternalLineParser.RULE_ID || type.type() == InternalLineParser.RULE_STRING;
        return (standsApart && isNoKeyword) || (!type.isEndOfFile() && types().contains(Names.key(at.textOf(type))));
    }

    private Set<String> types() {
        if (types == null) {
            types = new HashSet<>();
            for (Word word = Word.next(at.text(), 0); !word.isEndOfFile(); word = at.after(word)) {
                if (word.is("agent") || word.is("tool")) {
                    types.add(Names.key(at.textOf(at.after(word))));
                }
            }
        }
        return types;
    }
}
