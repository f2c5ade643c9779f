package org.masa.report.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.report.PlanFileException;

/** Builds gson's tree, but with exact numbers, plain errors, and no silent choice between two fields of one name. */
public final class JsonParser {
    private static final Pattern PLACE = Pattern.compile("at line (\\d+) column (\\d+)");

    private JsonParser() {}

    public static JsonValue parse(String text) throws PlanFileException {
        if (text.replace('\uFEFF', ' ').isBlank()) {
            throw new PlanFileException("The file is empty.");
        }
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        try {
            JsonElement root = element(reader);
            // A strict reader fails here on anything after the first value.
            var unused = reader.peek();
            return new JsonValue(root, "");
        } catch (EOFException e) {
            throw new PlanFileException("The JSON is cut short" + place(reader) + ": a closing bracket is missing.");
        } catch (IOException | NumberFormatException e) {
            throw new PlanFileException(
                    reader.getPath().equals("$") && !text.strip().startsWith("{")
                            ? "This is not JSON: a plan starts with '{', with no comment or other text before it."
                            : "This is not valid JSON" + place(reader)
                                    + ". Look for a missing or extra comma, quote or bracket.");
        }
    }

    private static String place(JsonReader reader) {
        Matcher place = PLACE.matcher(reader.toString());
        return place.find() ? " at line " + place.group(1) + ", column " + place.group(2) : "";
    }

    /** The reader's nesting limit bounds the recursion. */
    private static JsonElement element(JsonReader reader) throws IOException, PlanFileException {
        return switch (reader.peek()) {
            case BEGIN_OBJECT -> object(reader);
            case BEGIN_ARRAY -> array(reader);
            case NUMBER -> new JsonPrimitive(new BigDecimal(reader.nextString()));
            case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
            case STRING -> new JsonPrimitive(reader.nextString());
            default -> {
                reader.nextNull();
                yield JsonNull.INSTANCE;
            }
        };
    }

    private static JsonObject object(JsonReader reader) throws IOException, PlanFileException {
        JsonObject object = new JsonObject();
        reader.beginObject();
        while (reader.hasNext()) {
            String name = reader.nextName();
            if (object.has(name)) {
                throw new PlanFileException("\"" + name + "\" is given twice" + place(reader) + ". Remove one.");
            }
            object.add(name, element(reader));
        }
        reader.endObject();
        return object;
    }

    private static JsonArray array(JsonReader reader) throws IOException, PlanFileException {
        JsonArray array = new JsonArray();
        reader.beginArray();
        while (reader.hasNext()) {
            array.add(element(reader));
        }
        reader.endArray();
        return array;
    }
}
