package org.masa.dsl.ide.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.internal.syntax.Scanner;
import org.masa.dsl.internal.syntax.Token;
import org.masa.dsl.internal.text.LineIndex;

/**
 * Moves the tasks and rules of a workplace to just below it. A statement takes along the comments above it and those
 * that end its line.
 */
final class MoveOut {
    private static final Set<String> STAYING = Set.of("crew", "clearance");
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");
    private static final String INDENT = "    ";

    private final Snapshot snapshot;
    private final String source;
    private final Statement block;
    private final List<Change> edits;
    private final List<String> staying = new ArrayList<>();
    private final List<String> moving = new ArrayList<>();

    /** The edits, which are in order, apply to what is moved. */
    MoveOut(Snapshot snapshot, Statement block, List<Change> edits) {
        this.snapshot = snapshot;
        this.source = snapshot.text();
        this.block = block;
        this.edits = edits;
    }

    /** Adds further statements below those that it moves. */
    Change change(List<String> further) {
        int brace = block.words().stream()
                .filter(word -> word.is("{"))
                .findFirst()
                .orElseThrow()
                .end();
        int start = afterComments(brace);
        int done = start;
        List<String> lines = moving;
        for (Statement statement : block.body()) {
            int end = afterComments(statement.end());
            lines = STAYING.contains(statement.keyword()) ? staying : moving;
            add(lines, done, end, statement.start());
            done = end;
        }
        add(lines, done, block.end() - 1, block.body().get(0).start());

        int end = afterComments(block.end());
        List<String> text = new ArrayList<>(List.of(""));
        staying.forEach(line -> text.add(line.isEmpty() ? line : INDENT + line));
        text.add(source.substring(block.end() - 1, end));
        text.add("");
        text.addAll(moving);
        if (!further.isEmpty()) {
            text.add("");
            text.add("// Keeps the product's flow from one workplace to the next.");
            text.addAll(further);
        }
        if (!snapshot.isLineEnd(end)) {
            text.add("");
        }
        return new Change(start, end, String.join(new LineIndex(source).lineBreak(), text));
    }

    /** Adds the lines of a stretch, less the indentation of the line that holds an offset. */
    private void add(List<String> lines, int start, int end, int indented) {
        String text = Change.apply(source, start, end, edits).stripTrailing();
        int lineStart = indented - snapshot.position(indented).getCharacter();
        int depth = indentation(source.substring(lineStart, indented));
        String[] written = LINE_BREAK.split(text, -1);
        // The first is the rest of a line that something else began.
        written[0] = written[0].stripLeading();
        for (String line : List.of(written).subList(written[0].isEmpty() ? 1 : 0, written.length)) {
            if (!line.isBlank()) {
                lines.add(line.substring(Math.min(depth, indentation(line))));
            } else if (!lines.isEmpty()) {
                lines.add("");
            }
        }
    }

    private static int indentation(String line) {
        return line.length() - line.stripLeading().length();
    }

    /** Passes over the spaces and comments that follow an offset on its line. */
    private int afterComments(int offset) {
        int end = offset;
        while (!snapshot.isLineEnd(end)) {
            Token token = Scanner.tokenAt(source, end);
            if (!token.kind().isHidden()) {
                return offset;
            }
            end = token.kind() == Token.Kind.SPACE ? end + 1 : token.end();
        }
        return end;
    }
}
