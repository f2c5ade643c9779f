package org.masa.solver;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a record holds beyond its other components. It is opaque, so that it can grow: read and change it through the
 * record's own methods, and pass it on when you copy the record.
 *
 * @param <T> the record
 */
@SuppressWarnings("UnusedTypeParameter") // It keeps the details of one record out of another.
public final class Details<T> {
    private final @Nullable Object value;

    private Details(@Nullable Object value) {
        this.value = value;
    }

    static <T> Details<T> none() {
        return new Details<>(null);
    }

    /** The value must say something new, so that equal records have equal details. */
    static <T> Details<T> of(Object value) {
        return new Details<>(value);
    }

    boolean isEmpty() {
        return value == null;
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Each record stores one class of value.
    <V> V value() {
        return (V) Objects.requireNonNull(value);
    }

    <V> V or(V usual) {
        return isEmpty() ? usual : value();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Details<?> details && Objects.equals(value, details.value);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(value);
    }

    @Override
    public String toString() {
        return value == null ? "none" : value.toString();
    }
}
