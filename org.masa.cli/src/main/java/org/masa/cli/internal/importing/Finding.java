package org.masa.cli.internal.importing;

/**
 * Something to tell about an imported file: an error, or a note on how it was read.
 *
 * @param row the row of a table or the line of a text, from 1; 0 for the file as a whole
 * @param column the column of a table or of the text, from 1
 */
public record Finding(int row, int column, String message) {
    static Finding general(String message) {
        return new Finding(0, 0, message);
    }
}
