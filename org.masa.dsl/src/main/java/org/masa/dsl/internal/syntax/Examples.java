package org.masa.dsl.internal.syntax;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sample of each statement, as the remedy for a syntax error in it. */
final class Examples {
    private static final Map<String, String> BY_KEYWORD = Map.ofEntries(
            Map.entry("line", "line WingBox"),
            Map.entry("unit", "unit min"),
            Map.entry("takt", "takt 75 min"),
            Map.entry("clearance", "clearance 0.5 m"),
            Map.entry("agent", "agent Robot count 3 keepout 1.5 m cost 90"),
            Map.entry("tool", "tool Hoist count 2 cost 15"),
            Map.entry("product", "product Cargo share 2"),
            Map.entry("workplace", "workplace Paint { ... }, or for a row: workplace Station count 6"),
            Map.entry("crew", "crew Robot 0..2"),
            Map.entry("task", "task drill at (2 m, 1 m) takes Robot 6, Fitter 9..14"),
            Map.entry("order", "order load -> drill, scan wait 5..20"),
            Map.entry("require", "require end(coat) - start(mix) <= 70"),
            Map.entry("apart", "apart prime, inspect"),
            Map.entry("together", "together glue, clamp"),
            Map.entry("separate", "separate weld, paint"));

    private static final String FREE_TASK = "task drill takes Fitter 9 on Station 2..4, Test now Station 3";

    private static final String VARIANTS =
            "task seat takes Fitter 20, Robot 9 takes Fitter 28, Robot 12 for Cargo, Tandem";

    private Examples() {}

    /** Returns the remedy for the statement that the cursor is in. */
    static String remedy(Cursor at) {
        int opening = Math.max(1, at.statementLength());
        String keyword = at.stateBehind(opening).keyword();
        String example = keyword.equals("task") ? ofTask(at, opening) : BY_KEYWORD.get(keyword);
        return example == null
                ? "Start a statement here, or make this a comment with '//'."
                : "Write it like this: " + example;
    }

    private static @Nullable String ofTask(Cursor at, int opening) {
        if (at.here().is("for")) {
            return VARIANTS;
        }
        if (at.hasKeyword(opening, "on") || at.hasKeyword(opening, "now")) {
            return FREE_TASK;
        }
        return at.hasKeyword(opening, "for") ? VARIANTS : BY_KEYWORD.get("task");
    }
}
