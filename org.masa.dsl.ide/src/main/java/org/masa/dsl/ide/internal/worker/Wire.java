package org.masa.dsl.ide.internal.worker;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Details;

/** Carries messages over a pipe, one line of JSON each. Both ends run the same build, so the format is not versioned. */
final class Wire {
    /** Tells messages from whatever the JVM or a native library prints on the same stream. */
    private static final String MARK = "masa:";

    private static final TypeAdapterFactory ADAPTERS = Wire::adapter;
    private static final Gson GSON =
            new GsonBuilder().registerTypeAdapterFactory(ADAPTERS).create();

    /** A conflict knows a statement by its record, so the workplaces of a row must share theirs again on arrival. */
    private static final Interner<Object> SHARED = Interners.newWeakInterner();

    /** A member of a sealed interface. */
    private record Tagged(int member, JsonElement fields) {}

    private Wire() {}

    static void write(Writer out, Message message) throws IOException {
        out.write('\n' + MARK + GSON.toJson(message, Message.class) + '\n');
        out.flush();
    }

    /** Hands on each message until the stream ends. */
    static void readAll(BufferedReader in, Consumer<Message> receiver) throws IOException {
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (line.startsWith(MARK)) {
                receiver.accept(GSON.fromJson(line.substring(MARK.length()), Message.class));
            }
        }
    }

    /** Covers what Gson cannot carry by itself, so that a new kind of record or rule needs no change here. */
    @SuppressWarnings("unchecked") // Each adapter is for the very type that was asked for.
    private static <T> @Nullable TypeAdapter<T> adapter(Gson gson, TypeToken<T> type) {
        Class<?> raw = type.getRawType();
        TypeAdapter<?> adapter = null;
        if (raw == Optional.class) {
            Type content = ((ParameterizedType) type.getType()).getActualTypeArguments()[0];
            adapter = via(
                    (TypeAdapter<List<Object>>) gson.getAdapter(TypeToken.getParameterized(List.class, content)),
                    (Optional<Object> value) -> value.stream().toList(),
                    list -> list.stream().findFirst());
        } else if (raw == OptionalLong.class) {
            adapter = via(
                    gson.getAdapter(long[].class),
                    (OptionalLong value) -> value.stream().toArray(),
                    list -> Arrays.stream(list).findFirst());
        } else if (raw == OptionalInt.class) {
            adapter = via(
                    gson.getAdapter(int[].class),
                    (OptionalInt value) -> value.stream().toArray(),
                    list -> Arrays.stream(list).findFirst());
        } else if (raw == Details.class) {
            adapter = via(
                    gson.getAdapter(Opaque.class),
                    details -> Opaque.ofDetails(details, gson),
                    opaque -> opaque.asDetails(gson));
        } else if (raw == CrewLimit.class || raw == Clearance.class) {
            adapter =
                    via((TypeAdapter<Object>) gson.getDelegateAdapter(ADAPTERS, type), value -> value, SHARED::intern);
        } else if (raw == Duration.class) {
            adapter = via(gson.getAdapter(Long.class), Duration::toNanos, Duration::ofNanos);
        } else if (raw.isInterface() && raw.isSealed()) {
            List<Class<?>> members = Arrays.stream(raw.getPermittedSubclasses())
                    .sorted(Comparator.comparing(Class::getName))
                    .toList();
            adapter = via(
                    gson.getAdapter(Tagged.class),
                    (Object value) -> new Tagged(members.indexOf(value.getClass()), gson.toJsonTree(value)),
                    tagged -> gson.fromJson(tagged.fields(), members.get(tagged.member())));
        }
        return (TypeAdapter<T>) adapter;
    }

    private static <T, J> TypeAdapter<T> via(TypeAdapter<J> carrier, Function<T, J> pack, Function<J, T> unpack) {
        return new TypeAdapter<>() {
            @Override
            public void write(JsonWriter out, T value) throws IOException {
                carrier.write(out, pack.apply(value));
            }

            @Override
            public T read(JsonReader in) throws IOException {
                return unpack.apply(carrier.read(in));
            }
        };
    }
}
