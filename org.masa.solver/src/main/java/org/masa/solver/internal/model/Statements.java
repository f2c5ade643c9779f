package org.masa.solver.internal.model;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Clearance;

/**
 * Which statements of a line are compiled. A statement is the record that holds it: a rule, a crew limit, a clearance,
 * an {@code on}, the limit on moves, or a type for its count. Without its statement, a distance is zero and a type has any number of agents.
 */
public final class Statements {
    public static final Statements ALL = new Statements(null);

    private final @Nullable Set<Object> kept;

    private Statements(@Nullable Set<Object> kept) {
        this.kept = kept;
    }

    /** These very records, and none that only equal them. */
    public static Statements only(Collection<?> statements) {
        Set<Object> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.addAll(statements);
        return new Statements(kept);
    }

    public boolean has(Object statement) {
        return kept == null || kept.contains(statement);
    }

    BigDecimal metres(Optional<Clearance> distance) {
        return distance.isPresent() && has(distance.get()) ? distance.get().metres() : BigDecimal.ZERO;
    }
}
