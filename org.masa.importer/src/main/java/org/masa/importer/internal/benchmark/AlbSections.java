package org.masa.importer.internal.benchmark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.masa.importer.internal.benchmark.NumberText.Word;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.word.CellText;

/** The sections of an {@code .alb} file, each under a tag such as {@code <task times>}. */
public final class AlbSections {
    private static final Pattern TAG = Pattern.compile("\\h*<([^<>]*)>(.*)");
    private static final Pattern FIRST_TAGS = Pattern.compile("(?im)^\\h*<\\h*(number of tasks|task times)\\h*>");
    private static final Pattern CHANGES_TIMES = Pattern.compile("set[- ]?up|sequence.dependent");

    /** They describe how the file was made or solved. */
    private static final Set<String> REMARKS = Set.of(
            "order strength", "upper bound", "lower bound", "robot flexibility", "collaboration flexibility", "end");

    private final Map<String, NumberText> unread = new HashMap<>();
    private final Notes notes;

    AlbSections(String text, Notes notes) {
        this.notes = notes;
        List<String> lines = text.lines().toList();
        int[] tags = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).stripLeading().startsWith("<"))
                .toArray();
        for (int index = 0; index < tags.length; index++) {
            int end = index + 1 < tags.length ? tags[index + 1] : lines.size();
            add(tags[index] + 1, lines.get(tags[index]), lines.subList(tags[index] + 1, end));
        }
    }

    public static boolean isTagged(String text) {
        return FIRST_TAGS.matcher(text).find();
    }

    private void add(int line, String tagLine, List<String> body) {
        Matcher parts = TAG.matcher(tagLine);
        Word tag = new Word(tagLine.strip(), line, 1, true);
        if (!parts.matches()
                || !CellText.tidy(parts.group(2)).replaceFirst("(#|//).*", "").isEmpty()) {
            throw tag.error("Expected a tag such as <task times> on a line of its own, but found "
                    + CellText.quote(CellText.tidy(tagLine)) + ".");
        }
        String name = CellText.key(parts.group(1));
        NumberText section = NumberText.below(tag, body);
        if (CHANGES_TIMES.matcher(name).find() && section.peek().isPresent()) {
            throw tag.error("A line has no set-up times, and leaving them out would change the answer.");
        }
        if (unread.put(name, section) != null) {
            throw tag.error("The tag <" + name + "> is given twice. A file holds one line.");
        }
    }

    Optional<NumberText> take(String tag) {
        return Optional.ofNullable(unread.remove(tag));
    }

    NumberText require(String tag) {
        return take(tag).orElseThrow(() -> new ImportException("The file has no tag <" + tag + ">."));
    }

    Optional<Integer> takeWhole(String tag, int min, int max) {
        return take(tag).map(section -> whole(section, tag, min, max));
    }

    static int whole(NumberText section, String tag, int min, int max) {
        int value = section.whole("the " + tag, min, max);
        section.requireEnd("The tag <" + tag + "> takes one number.");
        return value;
    }

    void warnOfTheRest() {
        List<String> rest = unread.entrySet().stream()
                .filter(section -> section.getValue().peek().isPresent())
                .map(Map.Entry::getKey)
                .filter(tag -> !REMARKS.contains(tag))
                .sorted()
                .toList();
        if (!rest.isEmpty()) {
            notes.warn("These tags are left out, with anything that they ask of a plan: " + CellText.list(rest) + ".");
        }
    }
}
