package org.masa.importer.internal.word;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A text that is made up of known words, however they are joined: {@code op_id}, {@code StdTime}, {@code Vorgabezeit}.
 *
 * @param parts the list of each word, in order; empty if any of the text is unknown
 * @param isNumbered whether a number stands among them
 */
public record Phrase(List<Vocabulary> parts, boolean isNumbered) {
    static final Set<Vocabulary> UNITS = Set.copyOf(EnumSet.range(Vocabulary.MS, Vocabulary.CMIN));

    /** The word between the last two of a list. */
    public static final Pattern AND =
            Pattern.compile("(?i)\\h(?:" + String.join("|", Vocabulary.AND.folded()) + ")\\h");

    private static final int LONGEST = 80;
    private static final Phrase UNKNOWN = new Phrase(List.of(), false);
    private static final Map<String, Vocabulary> LISTS = new HashMap<>();

    static {
        for (Vocabulary list : EnumSet.range(Vocabulary.WORKPLACE, Vocabulary.CMIN)) {
            list.folded().forEach(word -> LISTS.putIfAbsent(word, list));
        }
    }

    public static Phrase of(String text) {
        if (text.length() > LONGEST) {
            return UNKNOWN;
        }
        StringBuilder letters = new StringBuilder();
        BitSet breaks = new BitSet();
        breaks.set(0);
        boolean isNumbered = false;
        for (String word : Vocabulary.words(text)) {
            if (word.chars().allMatch(Character::isDigit) && !LISTS.containsKey(letters + word)) {
                isNumbered = true;
            } else {
                breaks.set(letters.append(word).length());
            }
        }
        return new Phrase(fewestParts(letters.toString(), breaks), isNumbered);
    }

    private static List<Vocabulary> fewestParts(String letters, BitSet breaks) {
        Map<Integer, List<Vocabulary>> upTo = new HashMap<>(Map.of(0, List.of()));
        for (int end = 1; end <= letters.length(); end++) {
            for (int start = 0; start < end; start++) {
                List<Vocabulary> before = upTo.get(start);
                String word = letters.substring(start, end);
                Vocabulary list = LISTS.get(word);
                if (before != null && list != null && (mayBeJoined(word) || (breaks.get(start) && breaks.get(end)))) {
                    List<Vocabulary> parts = new ArrayList<>(before);
                    parts.add(list);
                    upTo.merge(end, parts, (old, other) -> other.size() < old.size() ? other : old);
                }
            }
        }
        return upTo.getOrDefault(letters.length(), List.of());
    }

    /** Very short words would turn up by chance, as in "Dino" or "Nola". */
    private static boolean mayBeJoined(String word) {
        return word.length() > 2
                || isEastAsian(word)
                || Set.of("id", "no", "nr", "op", "of", "#").contains(word);
    }

    private static boolean isEastAsian(String word) {
        return word.charAt(0) >= '\u3040';
    }

    /** Whether a text has a word of a list among others, also as the end of a compound such as "Nähzeit". */
    public static boolean mentions(String text, Vocabulary list) {
        return Vocabulary.words(text).stream()
                .anyMatch(word -> list.folded().stream()
                        .anyMatch(known -> (isEastAsian(known) && known.length() > 1)
                                ? word.contains(known)
                                : word.equals(known) || (known.length() > 3 && word.endsWith(known))));
    }

    public boolean has(Vocabulary list) {
        return parts.contains(list);
    }

    public boolean hasAny(Vocabulary... lists) {
        return List.of(lists).stream().anyMatch(parts::contains);
    }

    public Optional<Vocabulary> unit() {
        return parts.stream().filter(UNITS::contains).findFirst();
    }
}
