package org.masa.dsl.ide.internal.edit;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.text.Names;

/** A stretch of a text, and what replaces it. */
public record Change(int start, int end, String text) {
    /** Quotes need no space around them, but the word that replaces them may. */
    public static Change renaming(String source, Word old, String name) {
        return spaced(source, old.start(), old.end(), Names.quote(name));
    }

    static Change spaced(String source, int start, int end, String text) {
        boolean touchesLeft = start > 0 && Names.isPart(source.codePointBefore(start));
        boolean touchesRight = end < source.length() && Names.isPart(source.codePointAt(end));
        return new Change(start, end, (touchesLeft ? " " : "") + text + (touchesRight ? " " : ""));
    }

    /** Returns the shortest change of whole lines that turns one text into another. */
    static Change between(String old, String changed) {
        int start = Strings.commonPrefix(old, changed).lastIndexOf('\n') + 1;
        String tail = Strings.commonSuffix(old.substring(start), changed.substring(start));
        int kept = tail.contains("\n") ? tail.length() - tail.indexOf('\n') - 1 : 0;
        return new Change(start, old.length() - kept, changed.substring(start, changed.length() - kept));
    }

    /** Returns a stretch of a text with the changes that end in it. They are in order, and do not overlap. */
    public static String apply(String source, int start, int end, List<Change> changes) {
        StringBuilder text = new StringBuilder();
        int done = start;
        for (Change change : changes) {
            if (start < change.end && change.end <= end) {
                text.append(source, done, change.start).append(change.text);
                done = change.end;
            }
        }
        return text.append(source, done, end).toString();
    }

    public TextEdit in(Snapshot snapshot) {
        return new TextEdit(snapshot.range(start, end), text);
    }

    /** Returns one edit, which a client undoes in one step. */
    public static WorkspaceEdit asEdit(Snapshot snapshot, List<Change> changes) {
        return new WorkspaceEdit(Map.of(
                snapshot.uri(),
                changes.stream().map(change -> change.in(snapshot)).toList()));
    }
}
