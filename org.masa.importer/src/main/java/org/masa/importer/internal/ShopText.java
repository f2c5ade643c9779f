package org.masa.importer.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.solver.Unit;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.Times;

/** The numbers of a shop file, without its comments and title. */
final class ShopText {
    private static final Pattern WORD = Pattern.compile("[^\\h\\v\\x1A]+");
    private static final Pattern COMMENT = Pattern.compile("#|//");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}(\\.\\d{1,18})?");
    private static final Pattern RULER = Pattern.compile("[-+=*]{3,}");

    record Word(String text, int line, int column, boolean startsLine) {
        ImportException error(String message) {
            return new ImportException(new ImportMessage(line, column, message));
        }
    }

    private final List<Word> words;
    private int next;

    private ShopText(List<Word> words) {
        this.words = words;
    }

    static ShopText of(String text) {
        List<Word> words = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            List<Word> found = wordsOf(COMMENT.split(line, 2)[0], ++number);
            boolean isTitle = words.isEmpty() && !(found.isEmpty() || isSizes(found));
            if (!isTitle
                    && !found.stream().allMatch(word -> RULER.matcher(word.text).matches())) {
                words.addAll(found);
            }
        }
        return new ShopText(words);
    }

    private static boolean isSizes(List<Word> line) {
        return line.stream().limit(2).allMatch(word -> NUMBER.matcher(word.text).matches());
    }

    private static List<Word> wordsOf(String line, int number) {
        List<Word> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            words.add(new Word(word.group(), number, word.start() + 1, words.isEmpty()));
        }
        return words;
    }

    ShopText rewound() {
        return new ShopText(words);
    }

    Optional<Word> peek() {
        return next < words.size() ? Optional.of(words.get(next)) : Optional.empty();
    }

    /** Returns the word that was read last. */
    Word last() {
        return words.get(next - 1);
    }

    boolean atLineStart() {
        return peek().map(Word::startsLine).orElse(true);
    }

    int whole(String what, int min, int max) {
        BigDecimal value = number(what);
        if (value.stripTrailingZeros().scale() > 0
                || value.compareTo(BigDecimal.valueOf(min)) < 0
                || value.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw last().error(
                            "Expected " + what + ", from " + min + " to " + max + ", but found " + last().text + ".");
        }
        return value.intValue();
    }

    Duration time(String what, Unit unit) {
        BigDecimal millis = number(what).multiply(BigDecimal.valueOf(unit.millis()));
        if (millis.signum() < 0
                || millis.stripTrailingZeros().scale() > 0
                || millis.compareTo(BigDecimal.valueOf(Limits.MILLIS)) > 0) {
            throw last().error("Expected " + what + ", in whole milliseconds from 0 to "
                    + Times.exact(Limits.MILLIS, Unit.HOURS) + ", but found " + last().text + " "
                    + unit.symbol() + ".");
        }
        return Duration.ofMillis(millis.longValue());
    }

    BigDecimal number(String what) {
        Word word = peek().orElseThrow(() -> last().error("The file ends here, before " + what + "."));
        next++;
        if (!NUMBER.matcher(word.text).matches()) {
            throw word.error("Expected " + what + ", but found " + CellText.quote(word.text) + ".");
        }
        return new BigDecimal(word.text);
    }
}
