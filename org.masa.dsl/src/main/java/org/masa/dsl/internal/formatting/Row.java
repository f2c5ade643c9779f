package org.masa.dsl.internal.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A statement, a comment of its own, or an empty line. A long one is wrapped when it is printed. */
final class Row {
    private final int depth;
    private final String keyword;
    private final List<StringBuilder> cells = new ArrayList<>();
    private final List<StringBuilder> phrases = new ArrayList<>();
    private final StringBuilder comment = new StringBuilder();
    private int firstPlace = -1;
    private StringBuilder open = new StringBuilder();
    private @Nullable Item previous;

    /** @param keyword of the statement that starts here; empty for any other row */
    Row(int depth, String keyword) {
        this.depth = depth;
        this.keyword = keyword;
        (Set.of("task", "agent", "tool", "product").contains(keyword) ? cells : phrases).add(open);
    }

    void add(Item item) {
        Item before = previous;
        previous = item;
        if (before == null) {
            open.append(item.text());
        } else if (item.kind() == Item.Kind.PART
                && (item.text().equals("on") || item.text().equals("now"))) {
            firstPlace = firstPlace < 0 ? phrases.size() : firstPlace;
            open = new StringBuilder(item.text());
            phrases.add(open);
        } else if (item.kind() == Item.Kind.PART && phrases.isEmpty()) {
            open = new StringBuilder(item.text());
            (item.text().equals("at") && cells.size() == 1 ? cells : phrases).add(open);
        } else if (item.mayStartLineAfter(before)
                || (item.kind() == Item.Kind.PART && item.text().equals("takes"))) {
            open = new StringBuilder(item.text());
            phrases.add(open);
        } else {
            open.append(item.touches(before) ? "" : " ").append(item.text());
        }
    }

    void addComment(Item item) {
        comment.append(comment.isEmpty() ? "" : " ").append(item.text());
    }

    int depth() {
        return depth;
    }

    String keyword() {
        return keyword;
    }

    /** Returns the keyword of the statements that this one lines up with. */
    String kind() {
        return keyword.equals("tool") ? "agent" : keyword;
    }

    /** Returns what lines up with the neighbours: the keyword with the name, then a task's position. */
    List<StringBuilder> cells() {
        return cells;
    }

    /** Returns the rest of the code, cut where a line may be broken. */
    List<StringBuilder> phrases() {
        return phrases;
    }

    /** Returns the index of the phrase that starts a task's first {@code on} or {@code now}, or -1. */
    int firstPlace() {
        return cells.isEmpty() ? -1 : firstPlace;
    }

    String comment() {
        return comment.toString();
    }

    boolean hasCode() {
        return previous != null;
    }

    boolean isBlank() {
        return !hasCode() && comment.isEmpty();
    }
}
