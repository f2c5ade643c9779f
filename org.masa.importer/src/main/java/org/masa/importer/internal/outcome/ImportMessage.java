package org.masa.importer.internal.outcome;

/**
 * Something to tell about an imported file: an error, or a note on how it was read.
 *
 * @param row the row of a table or the line of a text, from 1; 0 for the file as a whole
 * @param column the column of a table or of the text, from 1
 * @param isWarning whether a note tells of a guess or a loss that can change the result
 */
public record ImportMessage(int row, int column, String text, boolean isWarning) {
    public ImportMessage(int row, int column, String text) {
        this(row, column, text, false);
    }

    public static ImportMessage general(String text) {
        return new ImportMessage(0, 0, text);
    }

    ImportMessage withText(String other) {
        return new ImportMessage(row, column, other, isWarning);
    }

    ImportMessage asWarning() {
        return new ImportMessage(row, column, text, true);
    }

    /** Returns the place as compilers write it, such as {@code tasks.csv:2:3}. */
    public String placeIn(String fileName) {
        return row == 0 ? fileName : fileName + ":" + row + ":" + column;
    }
}
