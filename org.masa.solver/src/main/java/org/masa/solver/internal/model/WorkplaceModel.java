package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Limits;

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
    private final List<Mode> modes = new ArrayList<>();
    private final Mode[][] modesOfTask;
    private final Crew allAtOnce;
    private final Crew largestDemand;
    private final List<Lag> lags;
    private final List<Rule.Apart> aparts;
    private final int pointCount;
    private final CrewLimits crewLimits;
    private @Nullable Rivals rivals;

    /** Compiles a workplace, with steps of 1 ms. */
    public WorkplaceModel(Line line, Workplace workplace) {
        this(line, workplace, Statements.ALL, 1);
    }

    /** The step must divide the {@link #grain} in milliseconds. */
    WorkplaceModel(Line line, Workplace workplace, Statements statements, long step) {
        this.line = line;
        this.workplace = workplace;
        this.statements = statements;
        Demands demands = new Demands(line);
        modesOfTask = new Mode[workplace.tasks().size()][];
        for (int task = 0; task < modesOfTask.length; task++) {
            List<Skill> skills = workplace.tasks().get(task).skills();
            taskIndex.put(workplace.tasks().get(task).name(), task);
            modesOfTask[task] = new Mode[skills.size()];
            for (int i = 0; i < skills.size(); i++) {
                Skill skill = skills.get(i);
                modesOfTask[task][i] = new Mode(
                        modes.size(),
                        task,
                        demands.of(skill),
                        skill.shortest() / step,
                        skill.longest() / step,
                        (double) skill.expected() / step);
                modes.add(modesOfTask[task][i]);
            }
        }
        int[] sum = new int[line.types().size()];
        int[] largest = new int[sum.length];
        for (Mode mode : modes) {
            for (int kind = 0; kind < mode.demand().kinds(); kind++) {
                int type = mode.demand().type(kind);
                sum[type] = Math.min(Limits.COUNT, sum[type] + mode.demand().count(kind));
                largest[type] = Math.max(largest[type], mode.demand().count(kind));
            }
        }
        allAtOnce = Crew.of(sum);
        largestDemand = Crew.of(largest);
        RuleCompiler compiler = new RuleCompiler(taskIndex, step);
        for (Rule rule : workplace.rules()) {
            if (statements.has(rule)) {
                rule.accept(compiler);
            }
        }
        lags = compiler.lags();
        aparts = compiler.aparts();
        pointCount = compiler.pointCount();
        crewLimits = CrewLimits.of(workplace, demands, statements);
    }

    /** The greatest common divisor of all times here; 0 if all are 0. */
    long grain() {
        long grain = 0;
        for (Mode mode : modes) {
            grain = LineModel.gcd(LineModel.gcd(grain, mode.shortest()), mode.longest());
        }
        for (Lag lag : lags) {
            grain = LineModel.gcd(grain, lag.min());
        }
        return grain;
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
        return allAtOnce.typeCount();
    }

    public int indexOf(String task) {
        return Objects.requireNonNull(taskIndex.get(task));
    }

    public List<Mode> modes() {
        return modes;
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
        return largestDemand;
    }

    public CrewLimits crewLimits() {
        return crewLimits;
    }

    /** Which tasks must not overlap. Computed on first use, in time quadratic in the number of positions. */
    public synchronized Rivals rivals() {
        if (rivals == null) {
            rivals = new Rivals(line, this, statements);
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
        int[] most = new int[typeCount()];
        for (int type = 0; type < most.length; type++) {
            int wanted = Math.max(allAtOnce.get(type), Math.max(crewLimits.min().get(type), crewLimits.minSize()));
            int allowed = Math.min(crewLimits.max().get(type), crewLimits.maxSize());
            most[type] = Math.min(agents.get(type), Math.min(wanted, allowed));
        }
        return Crew.of(most);
    }

    /**
     * If a crew has any schedule, it has one that ends by this time: with modes and orders fixed, the earliest schedule
     * is a longest path, and a path leaves each point once.
     */
    public long horizon() {
        long[] longestStep = new long[pointCount];
        for (Mode mode : modes) {
            longestStep[start(mode.task())] = Math.max(longestStep[start(mode.task())], mode.shortest());
        }
        for (Lag lag : lags) {
            longestStep[lag.from()] = Math.max(longestStep[lag.from()], lag.min());
        }
        long horizon = 0;
        for (long length : longestStep) {
            horizon += length;
        }
        return horizon;
    }
}
