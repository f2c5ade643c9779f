package org.masa.dsl.internal.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.Diagnostic.Fix;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.Diagnostic.Related;

/** A diagnostic to which related places and fixes can still be added. */
public final class Finding {
    private final Code code;
    private final Range range;
    private final String message;
    private final String remedy;
    private final List<Related> related = new ArrayList<>();
    private final Map<String, Set<Edit>> fixes = new LinkedHashMap<>();

    Finding(Code code, Range range, String message, String remedy) {
        this.code = code;
        this.range = range;
        this.message = message;
        this.remedy = remedy;
    }

    public Finding related(Range place, String part) {
        related.add(new Related(place, part));
        return this;
    }

    public Finding fix(String title, Range place, String replacement) {
        return fix(title, new Edit(place.offset(), place.length(), replacement));
    }

    /** Edits under one title make one fix. Text that is read twice offers its edit twice. */
    public Finding fix(String title, Edit edit) {
        fixes.computeIfAbsent(title, unused -> new LinkedHashSet<>()).add(edit);
        return this;
    }

    Diagnostic toDiagnostic() {
        List<Fix> all = new ArrayList<>();
        fixes.forEach((title, edits) -> all.add(new Fix(
                title,
                edits.stream().sorted(Comparator.comparingInt(Edit::offset)).toList())));
        return new Diagnostic(code.severity(), code.id(), message, remedy, range, related, all);
    }
}
