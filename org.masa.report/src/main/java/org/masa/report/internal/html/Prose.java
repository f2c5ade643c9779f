package org.masa.report.internal.html;

import org.masa.report.internal.Call;

/**
 * Text that may name a call. The editor shows the very page that it exports, so the page holds both wordings.
 *
 * @param inEditor empty if it is the same
 */
record Prose(String inCommand, String inEditor) {
    static Prose of(String text) {
        String inEditor = Call.forEditor(text);
        return new Prose(text, inEditor.equals(text) ? "" : inEditor);
    }
}
