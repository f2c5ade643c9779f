package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;

/**
 * A workplace with types and tasks as indexes, and times in steps. Safe to share between threads; the arrays that it
 * returns must not be changed.
 *
 * <p>Points in time are numbered: the start and the end of each task, then the origin (time 0), then the gates that
 * keep an arrow between many tasks linear in size. Gates are never negative and never after the makespan.
 */
public final class WorkplaceModel {
    private final Line line;
    private final Workplace workplace;
    private final Statements statements;
    private final Map<String, Integer> taskIndex = new HashMap<>();
    private final TaskModes modes;
    private final Mode[][] modesOfTask;
    private final List<Lag> lags;
    private final List<Rule.Apart> aparts;
    private final List<int[]> apartTasks;
    private final int pointCount;
    private final CrewLimits crewLimits;
    private @Nullable Rivals rivals;

    /** Compiles a workplace, with steps of 1 ms. */
    public WorkplaceModel(Line line, Workplace workplace) {
        this(line, workplace, Statements.ALL, 1);
    }

    /** The step must divide the workplace's {@link Grain}. */
    WorkplaceModel(Line line, Workplace workplace, Statements statements, long step) {
        this.line = line;
        this.workplace = workplace;
        this.statements = statements;
        Demands demands = new Demands(line);
        modes = new TaskModes(workplace.tasks(), demands, step);
        modesOfTask = modes.byTask;
        for (Task task : workplace.tasks()) {
            taskIndex.put(task.name(), taskIndex.size());
        }
        RuleCompiler compiler = new RuleCompiler(modesOfTask.length, step);
        compiler.resolveBy(taskIndex);
        for (Rule rule : workplace.rules()) {
            if (statements.has(rule)) {
                rule.accept(compiler);
            }
        }
        lags = compiler.lags();
        aparts = compiler.aparts();
        apartTasks = compiler.apartTasks();
        pointCount = compiler.pointCount();
        crewLimits = CrewLimits.of(workplace, demands, statements);
    }

    private WorkplaceModel(WorkplaceModel other, List<Lag> lags) {
        line = other.line;
        workplace = other.workplace;
        statements = other.statements;
        taskIndex.putAll(other.taskIndex);
        modes = other.modes;
        modesOfTask = other.modesOfTask;
        aparts = other.aparts;
        apartTasks = other.apartTasks;
        pointCount = other.pointCount;
        crewLimits = other.crewLimits;
        rivals = other.rivals();
        this.lags = lags;
    }

    /** The same workplace with time running backwards. Empty if a rule names a time in the cycle. */
    public Optional<WorkplaceModel> mirrored() {
        List<Lag> reversed = new ArrayList<>();
        for (Lag lag : lags) {
            if (lag.from() == origin() || lag.to() == origin()) {
                return Optional.empty();
            }
            reversed.add(new Lag(mirrored(lag.to()), mirrored(lag.from()), lag.min(), lag.rule()));
        }
        return Optional.of(new WorkplaceModel(this, reversed));
    }

    private int mirrored(int point) {
        return point < origin() ? point ^ 1 : point;
    }

    public static int start(int task) {
        return 2 * task;
    }

    public static int end(int task) {
        return 2 * task + 1;
    }

    /** The task of a point below the origin. */
    public static int taskOf(int point) {
        return point / 2;
    }

    public int origin() {
        return 2 * taskCount();
    }

    public boolean isEnd(int point) {
        return point < origin() && point % 2 == 1;
    }

    /** Whether a lag leads from a moment to a start, or a gate, that is no earlier. */
    public boolean isCue(Lag lag) {
        return lag.min() >= 0 && lag.to() != origin() && !isEnd(lag.to());
    }

    public int pointCount() {
        return pointCount;
    }

    public Workplace workplace() {
        return workplace;
    }

    public int taskCount() {
        return modesOfTask.length;
    }

    public int typeCount() {
        return modes.allAtOnce.typeCount();
    }

    public int indexOf(String task) {
        return Objects.requireNonNull(taskIndex.get(task));
    }

    public List<Mode> modes() {
        return modes.all;
    }

    public Mode[] modes(int task) {
        return modesOfTask[task];
    }

    /** Those that the crew can work. */
    public Mode[] modes(int task, Crew crew) {
        Mode[] usable = new Mode[modesOfTask[task].length];
        int count = 0;
        for (Mode mode : modesOfTask[task]) {
            if (mode.fitsIn(crew)) {
                usable[count++] = mode;
            }
        }
        return Arrays.copyOf(usable, count);
    }

    /** The lags that the rules ask for. */
    public List<Lag> lags() {
        return lags;
    }

    public List<Rule.Apart> aparts() {
        return aparts;
    }

    /** Of each type, the most agents that one task can hold. More than these open no further mode. */
    public Crew largestDemand() {
        return modes.largestDemand;
    }

    public CrewLimits crewLimits() {
        return crewLimits;
    }

    /** Which tasks must not overlap. Computed on first use, in time quadratic in the number of positions. */
    public synchronized Rivals rivals() {
        if (rivals == null) {
            rivals = new Rivals(
                    line,
                    workplace.tasks(),
                    modesOfTask,
                    apartTasks,
                    statements.metres(line.clearanceOf(workplace)),
                    statements);
        }
        return rivals;
    }

    /** The first task that the crew cannot do, or -1. */
    public int uncoveredTask(Crew crew) {
        for (int task = 0; task < taskCount(); task++) {
            if (shortest(task, crew) == Long.MAX_VALUE) {
                return task;
            }
        }
        return -1;
    }

    /** The least time in which the crew does the task, or {@code Long.MAX_VALUE}. */
    public long shortest(int task, Crew crew) {
        long shortest = Long.MAX_VALUE;
        for (Mode mode : modesOfTask[task]) {
            if (mode.fitsIn(crew)) {
                shortest = Math.min(shortest, mode.shortest());
            }
        }
        return shortest;
    }

    /** Of each type, the most agents that exist, are allowed here, and can be of use or fill a minimum. */
    public Crew largestCrew(Crew agents) {
        return crewLimits.largest(agents, modes.allAtOnce);
    }

    /**
     * If a crew has any schedule, it has one that ends by this time. */
    public long horizon() {
        return modes.horizon(lags, pointCount);
    }
}
