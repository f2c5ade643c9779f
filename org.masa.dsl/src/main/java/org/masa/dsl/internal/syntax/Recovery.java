package org.masa.dsl.internal.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Findings;
import org.masa.solver.internal.Limits;

/** Reports the syntax errors of a text, and turns it into words that follow the grammar. */
final class Recovery {
    /** Text that is this far from the language is not worth reading on. */
    private static final int MOST_ERRORS = 10 * Findings.MOST_LISTED;

    private final Source source;
    private final Cursor at;

    private Recovery(Source source, Automaton grammar) {
        this.source = source;
        this.at = new Cursor(source, grammar);
    }

    static List<Word> words(Source source, Automaton grammar) {
        Recovery recovery = new Recovery(source, grammar);
        if (recovery.at.here().isEndOfFile()) {
            String message = source.text().contains("/") ? "the file is empty but for comments" : "the file is empty";
            source.report(
                    Code.EMPTY_FILE,
                    0,
                    0,
                    message,
                    "Start with an agent type and a workplace: agent Fitter count 2 workplace Bench { task fit takes Fitter 5 }");
        }
        return recovery.read() && recovery.isWithinLimits() ? recovery.at.accepted() : List.of();
    }

    private boolean read() {
        if (at.advance()) {
            return true;
        }
        Mender mender = new Mender(source, at);
        Braces braces = new Braces(source, at);
        Skipper skipper = new Skipper(source, at);
        do {
            if (source.findings().count(Code.Effect.UNPARSABLE) > MOST_ERRORS) {
                return false;
            }
            if (unreadNextStatement()) {
                skipper.skip();
            } else if (!braces.close() && !braces.openEarlier()) {
                Optional<Mend> mend = mender.best();
                if (mend.isPresent()) {
                    mender.apply(mend.get());
                } else if (!braces.open()) {
                    skipper.skip();
                }
            }
        } while (!at.advance());
        return true;
    }

    /** A half-typed statement takes the next line's keyword for the name that it lacks. This gives it back. */
    private boolean unreadNextStatement() {
        for (int steps = 1; steps <= 2 && steps < at.statementLength(); steps++) {
            Word word = at.behind(steps);
            boolean isKeyword = at.blockState().after(word) != null
                    || at.grammar().outside().after(word) != null;
            if (isKeyword && !at.onOneLine(at.behind(steps + 1), word)) {
                at.unread(steps);
                return true;
            }
        }
        return false;
    }

    /** Counting before the model is built keeps the refusal quick. */
    private boolean isWithinLimits() {
        Map<String, Integer> counts = new HashMap<>();
        int tasksHere = 0;
        int freeTasks = 0;
        for (Cursor.Opening statement : at.statements()) {
            Word word = statement.keyword();
            boolean inWorkplace = statement.isInWorkplace();
            String keyword = word.is("tool") ? "agent" : at.textOf(word);
            int count = counts.merge(keyword, 1, Integer::sum);
            tasksHere = inWorkplace ? tasksHere + (keyword.equals("task") ? 1 : 0) : 0;
            freeTasks += !inWorkplace && keyword.equals("task") ? 1 : 0;
            boolean refused =
                    switch (keyword) {
                        case "agent" ->
                            exceeds(word, count, Limits.TYPES, "agent types", "Merge types that can do the same.");
                        case "workplace" ->
                            exceeds(word, count, Limits.WORKPLACES, "workplaces", "Split the line into several files.");
                        case "task" ->
                            exceeds(word, count, Limits.TASKS, "tasks", "Split the line into several files.")
                                    || exceeds(
                                            word,
                                            freeTasks,
                                            Limits.FREE_TASKS,
                                            "free tasks",
                                            "Merge small tasks, or put some into their workplaces.")
                                    || exceeds(
                                            word,
                                            tasksHere,
                                            Limits.TASKS_PER_WORKPLACE,
                                            "tasks in one workplace",
                                            "Split the workplace, or merge small tasks.");
                        default -> false;
                    };
            if (refused) {
                return false;
            }
        }
        return true;
    }

    private boolean exceeds(Word word, int count, int limit, String things, String remedy) {
        if (count > limit) {
            String message = String.format(Locale.ROOT, "this is past the limit of %,d %s", limit, things);
            source.report(Code.TOO_LARGE, word.from(), word.to(), message, remedy);
        }
        return count > limit;
    }
}
