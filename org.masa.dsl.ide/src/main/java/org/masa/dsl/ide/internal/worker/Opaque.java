package org.masa.dsl.ide.internal.worker;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Details;

/**
 * A value whose class no declaration tells, as that in a record's {@link Details}. With no part set, it is nothing.
 *
 * @param items of a list
 * @param type the class of anything else
 */
record Opaque(
        @Nullable List<Opaque> items,
        @Nullable String type,
        @Nullable JsonElement fields) {
    static Opaque ofDetails(Object details, Gson gson) {
        try {
            return of(content().get(details), gson);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    Object asDetails(Gson gson) {
        try {
            Constructor<?> constructor = Details.class.getDeclaredConstructor(Object.class);
            constructor.setAccessible(true);
            return constructor.newInstance(value(gson));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Field content() throws NoSuchFieldException {
        Field field = Details.class.getDeclaredField("value");
        field.setAccessible(true);
        return field;
    }

    private static Opaque of(@Nullable Object value, Gson gson) {
        if (value instanceof List<?> list) {
            return new Opaque(list.stream().map(item -> of(item, gson)).toList(), null, null);
        }
        return value == null
                ? new Opaque(null, null, null)
                : new Opaque(null, value.getClass().getName(), gson.toJsonTree(value));
    }

    private @Nullable Object value(Gson gson) throws ClassNotFoundException {
        if (items == null) {
            return type == null ? null : gson.fromJson(fields, Class.forName(type));
        }
        List<Object> list = new ArrayList<>();
        for (Opaque item : items) {
            list.add(Objects.requireNonNull(item.value(gson)));
        }
        return List.copyOf(list);
    }
}
