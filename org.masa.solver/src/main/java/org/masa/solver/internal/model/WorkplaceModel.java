package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Skill;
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
    private final Map<String, Integer> taskIndex = new HashMap<>();
    private final List<Mode> modes = new ArrayList<>();
    private final Mode[][] modesOfTask;
    private final int[] tasksOfType;
    private final List<Lag> lags;
    private final int pointCount;
    private final CrewLimits crewLimits;
    private @Nullable Rivals rivals;

    /** The step must divide every time of the workplace; 1 keeps milliseconds. */
    public WorkplaceModel(Line line, Workplace workplace, long step) {
        this.line = line;
        this.workplace = workplace;
        Map<String, Integer> typeIndex = new HashMap<>();
        for (AgentType type : line.types()) {
            typeIndex.put(type.name(), typeIndex.size());
        }
        modesOfTask = new Mode[workplace.tasks().size()][];
        tasksOfType = new int[typeIndex.size()];
        for (int task = 0; task < modesOfTask.length; task++) {
            List<Skill> skills = workplace.tasks().get(task).skills();
            taskIndex.put(workplace.tasks().get(task).name(), task);
            modesOfTask[task] = new Mode[skills.size()];
            for (int i = 0; i < skills.size(); i++) {
                Skill skill = skills.get(i);
                int type = Objects.requireNonNull(typeIndex.get(skill.type()));
                modesOfTask[task][i] = new Mode(
                        modes.size(),
                        task,
                        type,
                        skill.shortest() / step,
                        skill.longest() / step,
                        (double) skill.expected() / step);
                modes.add(modesOfTask[task][i]);
                tasksOfType[type]++;
            }
        }
        LagCompiler compiler = new LagCompiler(workplace.rules(), taskIndex, step);
        lags = compiler.lags();
        pointCount = compiler.pointCount();
        crewLimits = CrewLimits.of(workplace, typeIndex);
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
        return tasksOfType.length;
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

    /** Those of the types that the crew has. */
    public Mode[] modes(int task, Crew crew) {
        Mode[] usable = new Mode[modesOfTask[task].length];
        int count = 0;
        for (Mode mode : modesOfTask[task]) {
            if (crew.has(mode.type())) {
                usable[count++] = mode;
            }
        }
        return Arrays.copyOf(usable, count);
    }

    /** The lags that the rules ask for. */
    public List<Lag> lags() {
        return lags;
    }

    public CrewLimits crewLimits() {
        return crewLimits;
    }

    /** Which tasks must not overlap. Computed on first use, in time quadratic in the number of positions. */
    public synchronized Rivals rivals() {
        if (rivals == null) {
            rivals = new Rivals(line, this);
        }
        return rivals;
    }

    /** The first task that no type of the crew can do, or -1. */
    public int uncoveredTask(Crew crew) {
        for (int task = 0; task < taskCount(); task++) {
            if (shortest(task, crew) == Long.MAX_VALUE) {
                return task;
            }
        }
        return -1;
    }

    /** The least time in which a type of the crew does the task, or {@code Long.MAX_VALUE}. */
    public long shortest(int task, Crew crew) {
        long shortest = Long.MAX_VALUE;
        for (Mode mode : modesOfTask[task]) {
            if (crew.has(mode.type())) {
                shortest = Math.min(shortest, mode.shortest());
            }
        }
        return shortest;
    }

    /** Of each type, the most agents that exist, are allowed here, and can be of use or fill a minimum. */
    public Crew largestCrew(Crew agents) {
        int[] most = new int[typeCount()];
        for (int type = 0; type < most.length; type++) {
            int wanted = Math.max(tasksOfType[type], Math.max(crewLimits.min().get(type), crewLimits.minSize()));
            int allowed = Math.min(crewLimits.max().get(type), crewLimits.maxSize());
            most[type] = Math.min(agents.get(type), Math.min(wanted, allowed));
        }
        return Crew.of(most);
    }

    /**
     * If a crew has any schedule, it has one that ends by this time: with types and orders fixed, the earliest schedule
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
