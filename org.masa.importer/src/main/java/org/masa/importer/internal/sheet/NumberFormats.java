package org.masa.importer.internal.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The number formats of a workbook, in lower case. */
final class NumberFormats {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
    private static final Pattern SECTIONS = Pattern.compile(";(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");
    private static final Pattern UNSEEN = Pattern.compile("[_*].|\\[[^\\]]*\\]|[\"\\\\?#,$\\p{Sc}]");
    private static final String ONLY_ZERO = "[=0]";

    private NumberFormats() {}

    /** A workbook leaves out the codes of built-in formats, which depend on the reader's language. */
    static String of(@Nullable Integer id, @Nullable String code, BigDecimal value) {
        if (code != null && !code.isEmpty()) {
            return code.toLowerCase(Locale.ROOT);
        }
        return switch (id == null ? 0 : id) {
            case 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 77, 81 -> "yyyy-mm-dd";
            case 32, 75 -> "h:mm";
            case 33, 76 -> "h:mm:ss";
            case 78, 80 -> "mm:ss";
            case 79 -> "[h]:mm:ss";
            // Times in Chinese, but dates in Japanese and Korean.
            case 34, 35, 55, 56 -> value.compareTo(BigDecimal.ONE) < 0 ? "h:mm:ss am/pm" : "yyyy-mm-dd";
            case 41, 42, 43, 44 -> "0;-0;-";
            default -> "";
        };
    }

    /** Returns the section for numbers above zero. */
    static String usualSection(String format) {
        List<String> sections = List.of(SECTIONS.split(format, -1));
        return sections.get(sections.size() > 1 && sections.get(0).contains(ONLY_ZERO) ? sections.size() - 1 : 0);
    }

    /** Returns a section without its text, colours and conditions. */
    static String codes(String section) {
        return LITERALS.matcher(section).replaceAll("");
    }

    /** Returns what a format shows in place of a zero, such as a dash or nothing. */
    static Optional<String> signForZero(String format) {
        List<String> sections = List.of(SECTIONS.split(format, -1));
        return sections.stream()
                .filter(section -> section.contains(ONLY_ZERO))
                .findFirst()
                .or(() -> sections.size() > 2 ? Optional.of(sections.get(2)) : Optional.empty())
                .or(() -> Optional.of(sections.get(0)).filter(section -> section.matches("[#,]+")))
                .filter(section ->
                        !section.contains("general") && !codes(section).matches(".*[0hms@].*"))
                .map(section -> UNSEEN.matcher(section).replaceAll("").strip());
    }
}
