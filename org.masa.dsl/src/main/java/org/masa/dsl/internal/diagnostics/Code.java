package org.masa.dsl.internal.diagnostics;

import java.util.Locale;
import org.masa.dsl.Diagnostic.Severity;

/** Every kind of diagnostic. A released code keeps its name and its meaning. */
public enum Code {
    MISSING_FILE(Effect.MALFORMED),
    UNREADABLE_FILE(Effect.MALFORMED),
    BINARY_FILE(Effect.MALFORMED),
    EMPTY_FILE(Effect.MALFORMED),
    TOO_LARGE(Effect.MALFORMED),
    SYNTAX(Effect.MALFORMED);

    /** What a diagnostic means for solving. */
    public enum Effect {
        /** The file describes no line. */
        MALFORMED,
        /** The line is proven to have no plan. */
        INFEASIBLE,
        /** The line can be solved. */
        SUSPICIOUS
    }

    private final Effect effect;

    Code(Effect effect) {
        this.effect = effect;
    }

    /** Returns the code as users see it, such as {@code unknown-name}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Effect effect() {
        return effect;
    }

    public Severity severity() {
        return effect == Effect.SUSPICIOUS ? Severity.WARNING : Severity.ERROR;
    }
}
