package org.masa.dsl.internal.formatting;

import java.util.ArrayList;
import java.util.List;

/** Decides which items share a row, and where empty lines stand. */
final class Rows {
    private final List<Row> rows = new ArrayList<>();
    private final List<Item> comments = new ArrayList<>();
    private String lastStatement = "";
    private int depth;

    private Rows() {}

    static List<Row> of(List<Item> items) {
        Rows builder = new Rows();
        for (Item item : items) {
            if (item.isComment()) {
                builder.comments.add(item);
            } else if (item.kind() == Item.Kind.STATEMENT) {
                builder.startStatement(item);
            } else {
                builder.continueStatement(item);
            }
        }
        builder.placeCommentsBetweenStatements(false);
        return builder.rows;
    }

    private void startStatement(Item keyword) {
        boolean opens = keyword.text().equals("workplace");
        boolean closes = keyword.text().equals("}");
        placeCommentsBetweenStatements(opens && keyword.breaksBefore() < 2);
        if (!closes && (keyword.breaksBefore() > 1 || followsWorkplace() || (opens && !followsComment()))) {
            addBlank();
        }
        depth = closes ? 0 : depth;
        rows.add(new Row(depth, keyword.text()));
        last().add(keyword);
        lastStatement = keyword.text();
    }

    /** @param headWorkplace whether a workplace follows at once, so that its empty line belongs above its comments */
    private void placeCommentsBetweenStatements(boolean headWorkplace) {
        boolean setOff = !headWorkplace || comments.stream().anyMatch(comment -> comment.breaksBefore() > 1);
        for (Item comment : comments) {
            if (rows.isEmpty() || comment.breaksBefore() > 0) {
                if (comment.breaksBefore() > 1 || followsWorkplace() || !setOff) {
                    addBlank();
                }
                setOff = true;
                rows.add(new Row(depth, ""));
            }
            last().addComment(comment);
        }
        comments.clear();
    }

    private void continueStatement(Item item) {
        int deeper = lastStatement.equals("workplace") ? 0 : depth + 1;
        for (Item comment : comments) {
            if (comment.breaksBefore() > 0) {
                rows.add(new Row(deeper, ""));
                last().addComment(comment);
            } else if (comment.isLineComment() || !last().comment().isEmpty()) {
                last().addComment(comment);
            } else {
                last().add(comment);
            }
        }
        comments.clear();
        if (!last().comment().isEmpty()) {
            rows.add(new Row(deeper, ""));
        }
        last().add(item);
        depth = item.text().equals("{") ? 1 : depth;
    }

    private void addBlank() {
        boolean startsBlock = rows.isEmpty() || (depth > 0 && lastStatement.equals("workplace") && last().hasCode());
        if (!startsBlock) {
            rows.add(new Row(0, ""));
        }
    }

    private boolean followsWorkplace() {
        return depth == 0 && (lastStatement.equals("}") || lastStatement.equals("workplace")) && last().hasCode();
    }

    private boolean followsComment() {
        return !rows.isEmpty() && !last().hasCode();
    }

    private Row last() {
        return rows.get(rows.size() - 1);
    }
}
