package org.masa.report.internal;

/** Something that a report tells its reader to try, as the command and as the editor name it. */
public enum Call {
    EXPECTED_DURATIONS("'--durations expected'", "'expected' in the setting masa.durations"),
    WORST_MIX("'--mix worst'", "'worst' in the setting masa.mix"),
    COUNT("with '--count'", "by raising their counts"),
    SIMULATE("'masa simulate'", "the command 'Masa: Simulate'"),
    WHAT_IF("'masa what-if'", "'Masa: What-If'");

    private final String inCommand;
    private final String inEditor;

    Call(String inCommand, String inEditor) {
        this.inCommand = inCommand;
        this.inEditor = inEditor;
    }

    String inCommand() {
        return inCommand;
    }

    /** Rewords the calls in a text, or the limit on moves as a conflict quotes it. */
    public static String forEditor(String text) {
        String reworded = text.replaceFirst("^--moves ", "the setting masa.moves: ");
        for (Call call : values()) {
            reworded = reworded.replace(call.inCommand, call.inEditor);
        }
        return reworded;
    }
}
