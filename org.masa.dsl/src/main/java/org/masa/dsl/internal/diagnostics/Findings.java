package org.masa.dsl.internal.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.diagnostics.Code.Effect;

/** Collects the diagnostics of one file. */
public final class Findings {
    /** Beyond this, findings of one effect are only counted: nobody reads them, and they would stall an editor. */
    public static final int MOST_LISTED = 1_000;

    private final Map<String, Finding> listed = new LinkedHashMap<>();
    private final Map<Effect, Integer> counts = new EnumMap<>(Effect.class);
    private @Nullable Range firstUnlisted;
    private int unlisted;

    public Finding add(Code code, Range range, String message, String remedy) {
        Finding finding = new Finding(code, range, message, remedy);
        if (counts.merge(code.effect(), 1, Integer::sum) <= MOST_LISTED) {
            // Mending a slip may read some text twice.
            listed.putIfAbsent(range.offset() + " " + message, finding);
        } else if (unlisted++ == 0) {
            firstUnlisted = range;
        }
        return finding;
    }

    public int count(Effect effect) {
        return counts.getOrDefault(effect, 0);
    }

    public boolean has(Effect effect) {
        return count(effect) > 0;
    }

    public boolean isWellFormed() {
        return !has(Effect.UNPARSABLE) && !has(Effect.MALFORMED);
    }

    /** Returns them in file order. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>();
        for (Finding finding : listed.values()) {
            all.add(finding.toDiagnostic());
        }
        if (firstUnlisted != null) {
            String message = "problems that are not listed: " + unlisted;
            all.add(new Finding(Code.MORE_PROBLEMS, firstUnlisted, message, "Mend those listed, then check again.")
                    .toDiagnostic());
        }
        all.sort(Comparator.comparingInt(diagnostic -> diagnostic.range().offset()));
        return List.copyOf(all);
    }
}
