package org.masa.importer.internal.benchmark;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.ImportMessage;
import org.masa.importer.internal.word.CellText;
import org.masa.solver.Unit;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.Times;

/** The numbers of a benchmark file, without its comments and title. */
final class NumberText {
    private static final Pattern WORD = Pattern.compile("[^\\h\\v\\x1A]+");
    private static final Pattern LISTED_WORD = Pattern.compile("[^\\h\\v\\x1A,\\[\\]]+");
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

    private NumberText(List<Word> words) {
        this.words = words;
    }

    static NumberText of(String text) {
        return of(text, WORD);
    }

    /** Also splits at commas and square brackets, as in {@code 1,2} and {@code [-4]}. */
    static NumberText ofLists(String text) {
        return of(text, LISTED_WORD);
    }

    /** Returns the lines under a tag, which counts as the word that was read last. */
    static NumberText below(Word tag, List<String> lines) {
        List<Word> words = new ArrayList<>(List.of(tag));
        for (int index = 0; index < lines.size(); index++) {
            words.addAll(wordsOf(lines.get(index), tag.line + 1 + index, LISTED_WORD));
        }
        NumberText text = new NumberText(words);
        text.next = 1;
        return text;
    }

    private static NumberText of(String text, Pattern shape) {
        List<Word> words = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            List<Word> found = wordsOf(line, ++number, shape);
            boolean isTitle = words.isEmpty() && !(found.isEmpty() || isSizes(found));
            if (!isTitle
                    && !found.stream().allMatch(word -> RULER.matcher(word.text).matches())) {
                words.addAll(found);
            }
        }
        return new NumberText(words);
    }

    private static boolean isSizes(List<Word> line) {
        return line.stream().limit(2).allMatch(word -> NUMBER.matcher(word.text).matches());
    }

    private static List<Word> wordsOf(String line, int number, Pattern shape) {
        List<Word> words = new ArrayList<>();
        for (Matcher word = shape.matcher(COMMENT.split(line, 2)[0]); word.find(); ) {
            words.add(new Word(word.group(), number, word.start() + 1, words.isEmpty()));
        }
        return words;
    }

    NumberText rewound() {
        return new NumberText(words);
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

    /** Returns how many words are left on the line of the next one. */
    int leftOnLine() {
        int end = next;
        while (end < words.size() && words.get(end).line == words.get(next).line) {
            end++;
        }
        return end - next;
    }

    /** Reads the next word only if it is this one, in any letter case. */
    boolean skip(String text) {
        boolean found = peek().filter(word -> word.text.equalsIgnoreCase(text)).isPresent();
        next += found ? 1 : 0;
        return found;
    }

    void requireEnd(String message) {
        if (next < words.size()) {
            throw words.get(next).error(message);
        }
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
        return Duration.ofMillis(millis(what, unit, 0));
    }

    /** Reads a time that may be negative, in milliseconds. */
    long lag(String what, Unit unit) {
        return millis(what, unit, -Limits.MILLIS);
    }

    private long millis(String what, Unit unit, long least) {
        BigDecimal millis = number(what).multiply(BigDecimal.valueOf(unit.millis()));
        if (millis.compareTo(BigDecimal.valueOf(least)) < 0
                || millis.stripTrailingZeros().scale() > 0
                || millis.compareTo(BigDecimal.valueOf(Limits.MILLIS)) > 0) {
            throw last().error("Expected " + what + ", in whole milliseconds " + (least == 0 ? "from 0" : "up") + " to "
                    + Times.exact(Limits.MILLIS, Unit.HOURS) + ", but found " + last().text + " "
                    + unit.symbol() + ".");
        }
        return millis.longValue();
    }

    BigDecimal number(String what) {
        Word word = peek().orElseThrow(() -> next == 0
                ? new ImportException("The file has no numbers.")
                : last().error("The file ends here, before " + what + "."));
        next++;
        if (!NUMBER.matcher(word.text).matches()) {
            throw word.error("Expected " + what + ", but found " + CellText.quote(word.text) + ".");
        }
        return new BigDecimal(word.text);
    }
}
