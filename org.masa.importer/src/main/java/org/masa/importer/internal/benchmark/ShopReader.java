package org.masa.importer.internal.benchmark;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.SourceFormat;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.OrderBuilder;
import org.masa.solver.TaskBuilder;
import org.masa.solver.Unit;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.Limits;

/** Reads the numbers of a shop file in one format: a line of one workplace, with an agent type for each machine. */
final class ShopReader {
    private final NumberText text;
    private final SourceFormat format;
    private final ImportOptions options;
    private final Unit unit;
    private final LineBuilder line;
    private final WorkplaceBuilder shop;
    private int machines;
    private boolean jobsStartLines = true;

    ShopReader(String name, NumberText text, SourceFormat format, ImportOptions options) {
        this.text = text.rewound();
        this.format = format;
        this.options = options;
        unit = options.unit().orElse(Unit.SECONDS);
        line = new LineBuilder(name).unit(unit);
        options.taktIn(unit).ifPresent(takt -> line.takt(Duration.ofMillis(takt)));
        shop = line.workplace("Shop");
    }

    Line read() {
        int jobs = text.whole("the number of jobs", 1, Limits.TASKS_PER_WORKPLACE);
        machines = text.whole("the number of machines", 1, Limits.TYPES);
        if (!text.atLineStart()) {
            text.number("the mean number of machines for an operation");
        }
        for (int machine = firstMachine(); machine < firstMachine() + machines; machine++) {
            line.agent(type(machine), options.countOf(type(machine)).orElse(1));
        }
        for (int job = 1; job <= jobs; job++) {
            jobsStartLines &= text.atLineStart();
            readJob(job);
        }
        text.requireEnd("The file goes on after its last job: the first line announces " + jobs + " jobs and "
                + machines + " machines.");
        return line.build();
    }

    /** Whether each job read so far began on a new line. Without that, numbers fit a format only by chance. */
    boolean jobsStartLines() {
        return jobsStartLines;
    }

    private void readJob(int job) {
        int operations = format == SourceFormat.FJSP
                ? text.whole("the number of operations of job " + job, 0, Limits.TASKS_PER_WORKPLACE)
                : machines;
        String[] tasks = new String[operations];
        for (int operation = 1; operation <= operations; operation++) {
            tasks[operation - 1] = "j" + job + "_" + operation;
            readOperation(shop.task(tasks[operation - 1]), job, operation);
        }
        if (operations < 2) {
            return;
        }
        if (format == SourceFormat.OPENSHOP) {
            shop.apart(tasks);
        } else {
            OrderBuilder order = shop.order(tasks[0]);
            Arrays.stream(tasks).skip(1).forEach(order::then);
        }
    }

    private void readOperation(TaskBuilder task, int job, int operation) {
        String where = " for operation " + operation + " of job " + job;
        int choices = format == SourceFormat.FJSP ? text.whole("the number of machines" + where, 1, machines) : 1;
        Set<Integer> seen = new HashSet<>();
        for (int choice = 0; choice < choices; choice++) {
            int machine = format == SourceFormat.OPENSHOP
                    ? operation
                    : text.whole("a machine" + where, firstMachine(), firstMachine() + machines - 1);
            if (!seen.add(machine)) {
                throw text.last().error("Machine " + machine + " is given twice" + where + ".");
            }
            task.takes(type(machine), text.time("a time" + where, unit));
        }
    }

    private int firstMachine() {
        return format == SourceFormat.JOBSHOP ? 0 : 1;
    }

    private static String type(int machine) {
        return "M" + machine;
    }
}
