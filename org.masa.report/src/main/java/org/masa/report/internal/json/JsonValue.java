package org.masa.report.internal.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.masa.report.PlanFileException;

/**
 * A value of a JSON file, or its absence, that can say where it stands when it is not what is asked for.
 *
 * @param path such as {@code workplaces[0].name}
 */
public record JsonValue(JsonElement element, String path) {
    private static final int LONGEST_QUOTE = 40;
    private static final BigDecimal MOST_SECONDS = BigDecimal.TEN.pow(15);

    boolean isPresent() {
        return !element.isJsonNull();
    }

    JsonValue field(String name) {
        JsonElement value = element.isJsonObject() ? element.getAsJsonObject().get(name) : null;
        return new JsonValue(value == null ? JsonNull.INSTANCE : value, path.isEmpty() ? name : path + "." + name);
    }

    JsonValue item(int index) {
        return new JsonValue(element.getAsJsonArray().get(index), path + "[" + index + "]");
    }

    /** Returns none if this is no list. */
    List<JsonValue> items() {
        int size = element.isJsonArray() ? element.getAsJsonArray().size() : 0;
        return IntStream.range(0, size).mapToObj(this::item).toList();
    }

    List<JsonValue> objects() throws PlanFileException {
        expect(element.isJsonArray(), "a list in [ ]");
        List<JsonValue> items = items();
        for (JsonValue item : items) {
            item.expect(item.element().isJsonObject(), "an object in { }");
        }
        return items;
    }

    Map<String, Integer> counts() throws PlanFileException {
        expect(element.isJsonObject(), "an object such as {\"Robot\": 2}");
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (String name : element.getAsJsonObject().keySet()) {
            counts.put(name, field(name).whole());
        }
        return counts;
    }

    Optional<String> asText() {
        return element instanceof JsonPrimitive value && value.isString()
                ? Optional.of(value.getAsString())
                : Optional.empty();
    }

    Optional<BigDecimal> asNumber() {
        return element instanceof JsonPrimitive value && value.isNumber()
                ? Optional.of((BigDecimal) value.getAsNumber())
                : Optional.empty();
    }

    /** Accents are composed, as in the names of a line. */
    String name() throws PlanFileException {
        expect(asText().isPresent(), "a name in double quotes");
        return composed(asText().orElseThrow());
    }

    static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    int whole() throws PlanFileException {
        try {
            return asNumber().orElseThrow(ArithmeticException::new).intValueExact();
        } catch (ArithmeticException e) {
            throw wrong("a whole number below two billion, without quotes");
        }
    }

    long millis() throws PlanFileException {
        BigDecimal seconds = asNumber().orElseThrow(() -> wrong("a number of seconds, without quotes"));
        expect(seconds.abs().compareTo(MOST_SECONDS) <= 0, "a time of at most 10^15 seconds");
        expect(seconds.stripTrailingZeros().scale() <= 3, "exact to the millisecond: at most three decimals");
        return seconds.stripTrailingZeros().movePointRight(3).longValueExact();
    }

    /** Returns the value as a message may quote it. */
    String quoted() {
        String text = element.toString();
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    }

    void expect(boolean holds, String expected) throws PlanFileException {
        if (!holds) {
            throw wrong(expected);
        }
    }

    private PlanFileException wrong(String expected) {
        return new PlanFileException(
                path + " is " + (isPresent() ? quoted() : "missing") + "; it must be " + expected + ".");
    }
}
