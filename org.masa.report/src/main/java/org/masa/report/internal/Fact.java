package org.masa.report.internal;

import java.util.Locale;

/**
 * One figure of the headline.
 *
 * @param note a few words that qualify the value; may be empty
 */
public record Fact(String label, String value, String note, Tone tone) {
    /** Whether a figure is good news. */
    public enum Tone {
        PLAIN,
        GOOD,
        BAD
    }

    Fact(String label, String value, String note) {
        this(label, value, note, Tone.PLAIN);
    }

    /** Returns the label as a name for a page's element. */
    public String id() {
        return label.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
