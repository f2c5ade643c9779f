package org.masa.dsl.ide.internal.worker;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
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
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.masa.solver.Rule;

/** Carries messages over a pipe, one line of JSON each. Both ends run the same build, so the format is not versioned. */
final class Wire {
    /** Tells messages from whatever the JVM or a native library prints on the same stream. */
    private static final String MARK = "masa:";

    private static final Gson GSON = new GsonBuilder()
            .registerTypeAdapter(Optional.class, new OptionalAsList())
            .registerTypeAdapter(OptionalLong.class, (JsonSerializer<OptionalLong>)
                    (value, type, context) -> context.serialize(value.stream().toArray()))
            .registerTypeAdapter(OptionalLong.class, (JsonDeserializer<OptionalLong>)
                    (json, type, context) -> Arrays.stream(context.<long[]>deserialize(json, long[].class))
                            .findFirst())
            .registerTypeAdapter(Duration.class, (JsonSerializer<Duration>)
                    (value, type, context) -> new JsonPrimitive(value.toNanos()))
            .registerTypeAdapter(Duration.class, (JsonDeserializer<Duration>)
                    (json, type, context) -> Duration.ofNanos(json.getAsLong()))
            .registerTypeAdapter(Message.class, new Tagged<>(Message.class))
            .registerTypeAdapter(SearchResult.class, new Tagged<>(SearchResult.class))
            .registerTypeAdapter(Rule.class, new Tagged<>(Rule.class))
            .create();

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

    private static final class OptionalAsList implements JsonSerializer<Optional<?>>, JsonDeserializer<Optional<?>> {
        @Override
        public JsonElement serialize(Optional<?> value, Type type, JsonSerializationContext context) {
            JsonArray list = new JsonArray(1);
            value.ifPresent(content -> list.add(context.serialize(content)));
            return list;
        }

        @Override
        public Optional<?> deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
            Type content = ((ParameterizedType) type).getActualTypeArguments()[0];
            JsonArray list = json.getAsJsonArray();
            return list.isEmpty() ? Optional.empty() : Optional.of(context.deserialize(list.get(0), content));
        }
    }

    /** Writes a member of a sealed interface as its index and its fields. */
    private static final class Tagged<T> implements JsonSerializer<T>, JsonDeserializer<T> {
        private final List<Class<?>> members;

        Tagged(Class<T> sealed) {
            members = Arrays.stream(sealed.getPermittedSubclasses())
                    .sorted(Comparator.comparing(Class::getName))
                    .toList();
        }

        @Override
        public JsonElement serialize(T value, Type type, JsonSerializationContext context) {
            JsonArray pair = new JsonArray(2);
            pair.add(members.indexOf(value.getClass()));
            pair.add(context.serialize(value));
            return pair;
        }

        @Override
        public T deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
            JsonArray pair = json.getAsJsonArray();
            return context.deserialize(pair.get(1), members.get(pair.get(0).getAsInt()));
        }
    }
}
