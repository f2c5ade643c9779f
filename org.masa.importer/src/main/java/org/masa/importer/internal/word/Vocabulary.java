package org.masa.importer.internal.word;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The lists of {@code words.txt}, which says what each is for. */
public enum Vocabulary {
    PLAIN,
    X,
    Y,
    Z,
    HOURS_HEADER,
    FIRST_OF_PAIR,
    SECOND_OF_PAIR,
    ORDER_SHEET,
    AVERAGE,
    DAYS,
    FACTOR,
    PRODUCT,
    SHARE,
    WORKPLACE,
    PROCESS,
    TASK,
    NAME,
    ID,
    AFTER,
    BEFORE,
    TIME,
    STANDARD_MINUTES,
    STANDARD,
    CYCLE,
    PART,
    MACHINE,
    OTHER_TIME,
    READING,
    NOTES,
    FIGURE,
    TOTAL,
    FILLER,
    MS,
    S,
    MIN,
    H,
    TMU,
    CMIN,
    NOTHING,
    NO_TASK,
    MARK,
    NO_MARK,
    AND;

    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern BREAKS =
            Pattern.compile("[^\\p{L}\\p{N}\\p{M}#+%]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Map<Vocabulary, Set<String>> SPELT = new EnumMap<>(Vocabulary.class);
    private static final Map<Vocabulary, Set<String>> FOLDED = new EnumMap<>(Vocabulary.class);

    static {
        for (String line : lines()) {
            String[] parts = line.split(": ", 2);
            Vocabulary list = valueOf(parts[0].toUpperCase(Locale.ROOT).replace(' ', '_'));
            for (String word : parts[1].split(", ", -1)) {
                SPELT.computeIfAbsent(list, unused -> new HashSet<>()).add(CellText.key(word));
                FOLDED.computeIfAbsent(list, unused -> new HashSet<>()).add(fold(word));
            }
        }
    }

    private static List<String> lines() {
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("words.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Splits a text into words in lower case and without accents, also where only a capital parts them. */
    public static List<String> words(String text) {
        String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        List<String> words =
                new ArrayList<>(Arrays.asList(BREAKS.split(Normalizer.normalize(bare, Normalizer.Form.NFC))));
        words.replaceAll(CellText::key);
        words.removeIf(String::isEmpty);
        return words;
    }

    static String fold(String text) {
        return String.join("", words(text));
    }

    Set<String> folded() {
        return FOLDED.getOrDefault(this, Set.of());
    }

    /** Whether a text is one of these words, whatever its accents and punctuation. */
    public boolean has(String text) {
        return folded().contains(fold(text));
    }

    /** Whether a text is one of these words, in any letter case. */
    public boolean spells(String text) {
        return SPELT.getOrDefault(this, Set.of()).contains(CellText.key(text));
    }
}
