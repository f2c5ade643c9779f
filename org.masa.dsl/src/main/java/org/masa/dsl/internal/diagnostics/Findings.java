package org.masa.dsl.internal.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.Diagnostic;

/** Collects the diagnostics of one file. */
public final class Findings {
    private final List<Finding> all = new ArrayList<>();
    private boolean wellFormed = true;

    public Finding add(Code code, Range range, String message, String remedy) {
        Finding finding = new Finding(code, range, message, remedy);
        wellFormed &= code.effect() != Code.Effect.MALFORMED;
        all.add(finding);
        return finding;
    }

    public boolean isWellFormed() {
        return wellFormed;
    }

    /** Returns them in file order. */
    public List<Diagnostic> diagnostics() {
        return all.stream()
                .map(Finding::toDiagnostic)
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.range().offset()))
                .toList();
    }
}
