package org.masa.dsl.internal.diagnostics;

import java.util.Locale;
import org.masa.dsl.Diagnostic.Severity;

/** Every kind of diagnostic. A released code keeps its name and its meaning. */
public enum Code {
    MISSING_FILE(Effect.UNPARSABLE),
    UNREADABLE_FILE(Effect.UNPARSABLE),
    BINARY_FILE(Effect.UNPARSABLE),
    EMPTY_FILE(Effect.UNPARSABLE),
    TOO_LARGE(Effect.UNPARSABLE),

    SYNTAX(Effect.UNPARSABLE),
    MISSPELT_KEYWORD(Effect.UNPARSABLE),
    UNKNOWN_UNIT(Effect.UNPARSABLE),
    DECIMAL_COMMA(Effect.UNPARSABLE),
    CLOCK_TIME(Effect.UNPARSABLE),
    RANGE_DASH(Effect.UNPARSABLE),
    WRONG_QUOTES(Effect.UNPARSABLE),
    WRONG_ARROW(Effect.UNPARSABLE),
    WRONG_SYMBOL(Effect.UNPARSABLE),
    UNQUOTED_NAME(Effect.UNPARSABLE),
    HASH_COMMENT(Effect.UNPARSABLE),
    MISSING_BRACE(Effect.UNPARSABLE),
    UNCLOSED_QUOTE(Effect.UNPARSABLE),
    UNCLOSED_COMMENT(Effect.UNPARSABLE),
    MISPLACED_STATEMENT(Effect.UNPARSABLE),

    EMPTY_NAME(Effect.MALFORMED),
    DUPLICATE_NAME(Effect.MALFORMED),
    GIVEN_TWICE(Effect.MALFORMED),
    MISSING_COUNT(Effect.MALFORMED),
    MISSING_TAKES(Effect.MALFORMED),
    UNKNOWN_NAME(Effect.MALFORMED),
    FOREIGN_TASK(Effect.MALFORMED),
    WRONG_UNIT(Effect.MALFORMED),
    NUMBER_TOO_LARGE(Effect.MALFORMED),
    TOO_FINE(Effect.MALFORMED),
    NEGATIVE_VALUE(Effect.MALFORMED),
    REVERSED_RANGE(Effect.MALFORMED),
    EXPECTED_OUTSIDE_RANGE(Effect.MALFORMED),
    TOO_MANY_COORDINATES(Effect.MALFORMED),
    ZERO_COUNT(Effect.MALFORMED),
    AMBIGUOUS_TASK(Effect.MALFORMED),
    TASK_IN_ROW(Effect.MALFORMED),
    FIXED_TASK(Effect.MALFORMED),
    WRONG_PLACE(Effect.MALFORMED),
    NOWHERE_TO_GO(Effect.MALFORMED),
    MIXED_REQUIRE(Effect.MALFORMED),
    MISPLACED_DISTANCE(Effect.MALFORMED),
    UNLIKE_TEAMS(Effect.MALFORMED),
    ZERO_SHARES(Effect.MALFORMED),

    NO_CAPABLE_TYPE(Effect.INFEASIBLE),
    TEAM_TOO_LARGE(Effect.INFEASIBLE),
    IMPOSSIBLE_CREW(Effect.INFEASIBLE),
    TOO_FEW_AGENTS(Effect.INFEASIBLE),
    CONTRADICTORY_TIMING(Effect.INFEASIBLE),
    FORCED_OVERLAP(Effect.INFEASIBLE),
    CONTRADICTORY_ASSIGNMENT(Effect.INFEASIBLE),
    INSEPARABLE_TASKS(Effect.INFEASIBLE),
    TOO_FEW_WORKPLACES(Effect.INFEASIBLE),

    TAKT_UNREACHABLE(Effect.SUSPICIOUS),
    LONG_WAIT(Effect.SUSPICIOUS),
    UNUSABLE_TEAM(Effect.SUSPICIOUS),
    MISSING_POSITION(Effect.SUSPICIOUS),
    UNUSED_TYPE(Effect.SUSPICIOUS),
    UNUSED_PRODUCT(Effect.SUSPICIOUS),
    UNBUILT_TASK(Effect.SUSPICIOUS),
    EMPTY_WORKPLACE(Effect.SUSPICIOUS),
    NO_WORKPLACE(Effect.SUSPICIOUS),
    NOW_PAST_ROW(Effect.SUSPICIOUS),
    REPEATED_RULE(Effect.SUSPICIOUS),
    NEEDLESS_APART(Effect.SUSPICIOUS),
    NEEDLESS_RULE(Effect.SUSPICIOUS),
    MIXED_UNITS(Effect.SUSPICIOUS),
    AMBIGUOUS_COMMA(Effect.SUSPICIOUS),

    MORE_PROBLEMS(Effect.NONE);

    /** What a diagnostic means for the file. */
    public enum Effect {
        /** It cannot be parsed as it stands. */
        UNPARSABLE,
        /** It follows the grammar, but describes no line. */
        MALFORMED,
        /** Its line is proven to have no plan. */
        INFEASIBLE,
        /** Its line may not be what was meant. */
        SUSPICIOUS,
        NONE
    }

    private final Effect effect;

    Code(Effect effect) {
        this.effect = effect;
    }

    public static Code of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Returns the code as users see it, such as {@code unknown-name}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Effect effect() {
        return effect;
    }

    /** Returns whether it is an error of syntax or of linking, which Xtext expects before it validates. */
    public boolean isFoundOnLoading() {
        return effect == Effect.UNPARSABLE || this == UNKNOWN_NAME || this == FOREIGN_TASK || this == AMBIGUOUS_TASK;
    }

    public Severity severity() {
        return switch (effect) {
            case UNPARSABLE, MALFORMED, INFEASIBLE -> Severity.ERROR;
            case SUSPICIOUS -> Severity.WARNING;
            case NONE -> Severity.INFO;
        };
    }
}
