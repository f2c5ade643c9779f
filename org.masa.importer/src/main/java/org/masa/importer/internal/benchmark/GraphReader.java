package org.masa.importer.internal.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.masa.importer.internal.line.FreeLine;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.SourceFormat;
import org.masa.importer.internal.outcome.Notes;
import org.masa.solver.Line;
import org.masa.solver.Team;
import org.masa.solver.Unit;
import org.masa.solver.internal.Limits;

/** Reads IN2 and ALWABP files: the number of tasks, a line of times for each, then pairs. */
final class GraphReader {
    private GraphReader() {}

    static Line read(String name, NumberText text, SourceFormat format, ImportOptions options, Notes notes) {
        Unit unit = options.unit().orElse(Unit.SECONDS);
        FreeLine line = new FreeLine(name, unit, options, notes);
        int count = text.whole("the number of tasks", 1, Limits.FREE_TASKS);
        List<Team> workers = new ArrayList<>();
        if (format == SourceFormat.IN2) {
            line.type(FreeLine.WORKER);
            workers.add(Team.of(FreeLine.WORKER));
        } else {
            int different = Math.max(1, text.leftOnLine());
            for (int worker = 1; worker <= different; worker++) {
                line.type(FreeLine.WORKER + worker, 1);
                workers.add(Team.of(FreeLine.WORKER + worker));
            }
            line.workplaces(different);
        }
        line.oneAgentEach();
        NumberedTasks tasks = new NumberedTasks(count, line);
        for (int task = 1; task <= count; task++) {
            tasks.add(NumberedTasks.readSkills(text, task, workers, "Inf", unit));
        }
        tasks.readOrders(text);
        // Some collections sign their files below the end mark.
        if (text.peek().filter(word -> Character.isDigit(word.text().charAt(0))).isPresent()) {
            text.requireEnd("The numbers go on after the end mark.");
        }
        return line.build();
    }
}
