package org.masa.solver.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Task;
import org.masa.solver.Workplace;

/**
 * A line in which the search chooses workplaces too. Safe to share between threads; what it returns must not be changed.
 *
 * <p>Its activities are the fixed tasks by workplace, the free tasks, and then the gates. Each has a start and an end,
 * numbered as in a {@link WorkplaceModel}, and the origin follows them. A lag between two activities holds only where
 * they share a workplace; the spacings say where they must.
 */
public final class BalanceModel extends Problem {
    /** The {@link #now} of an activity that has none. */
    public static final int NO_NOW = -1;

    /** Activities of which no two share a workplace. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Separation(int[] activities, Origin origin) {}

    private final Statements statements;
    private final long step;
    private final BalanceCompiler compiled;
    private final TaskModes modes;
    private final Mode[][] modesOfActivity;
    private final List<CrewLimits> crewLimits = new ArrayList<>();
    private final BitSet[] allowed;
    private final int[] now;
    private final int firstFree;
    private final int maxMoves;
    private final Groups groups;
    private @Nullable Graph graph;

    public BalanceModel(Line line, Statements statements) {
        super(line, statements);
        this.statements = statements;
        Demands demands = new Demands(line);
        BalanceCompiler fine = new BalanceCompiler(line, statements, 1);
        step = Math.max(1, new TaskModes(fine.tasks, demands, 1).grain(fine.lags));
        compiled = step == 1 ? fine : new BalanceCompiler(line, statements, step);
        modes = new TaskModes(compiled.tasks, demands, step);
        modesOfActivity = Arrays.copyOf(modes.byTask, compiled.activityCount);
        for (int gate = taskCount(); gate < activityCount(); gate++) {
            modesOfActivity[gate] =
                    new Mode[] {new Mode(modes.all.size() + gate - taskCount(), gate, Demand.NOBODY, 0, 0, 0)};
        }
        firstFree = taskCount() - line.freeTasks().size();
        allowed = new BitSet[activityCount()];
        now = new int[activityCount()];
        Arrays.fill(now, NO_NOW);
        WorkplaceIndex index = new WorkplaceIndex(line);
        Arrays.fill(allowed, index.all());
        int fixed = 0;
        for (Workplace workplace : line.workplaces()) {
            BitSet only = new BitSet();
            only.set(crewLimits.size());
            Arrays.fill(allowed, fixed, fixed + workplace.tasks().size(), only);
            fixed += workplace.tasks().size();
            crewLimits.add(CrewLimits.of(workplace, demands, statements));
        }
        for (int task = firstFree; task < taskCount(); task++) {
            allowed[task] =
                    task(task).on().filter(statements::has).map(index::of).orElse(allowed[task]);
            now[task] = task(task).now().map(index::of).orElse(NO_NOW);
        }
        maxMoves = statements.has(line.maxMoves()) ? line.maxMoves().orElse(Integer.MAX_VALUE) : Integer.MAX_VALUE;
        groups = new Groups(this);
    }

    @Override
    public long step() {
        return step;
    }

    @Override
    public int taskCount() {
        return compiled.tasks.size();
    }

    public int activityCount() {
        return compiled.activityCount;
    }

    public int origin() {
        return WorkplaceModel.start(activityCount());
    }

    public Task task(int task) {
        return compiled.tasks.get(task);
    }

    public boolean isFree(int task) {
        return task >= firstFree;
    }

    /** A gate has one, which holds nobody. */
    public Mode[] modes(int activity) {
        return modesOfActivity[activity];
    }

    /** How many modes all activities have. */
    public int modeCount() {
        return modes.all.size() + activityCount() - taskCount();
    }

    /** Of each type, the most agents that one task can hold. */
    public Crew largestDemand() {
        return modes.largestDemand;
    }

    public List<Lag> lags() {
        return compiled.lags;
    }

    /** Whether a lag lets one activity start only after another has ended. */
    public boolean isSequence(Lag lag) {
        int from = WorkplaceModel.taskOf(lag.from());
        int to = WorkplaceModel.taskOf(lag.to());
        return lag.min() >= 0
                && from != to
                && to < activityCount()
                && lag.from() == WorkplaceModel.end(from)
                && lag.to() == WorkplaceModel.start(to);
    }

    /** The tasks of each {@code apart}. */
    public List<int[]> aparts() {
        return compiled.times.apartTasks();
    }

    public List<Spacing> spacings() {
        return compiled.spacings;
    }

    public List<Separation> separations() {
        return compiled.separations;
    }

    /** The workplaces that an activity may go to by itself: its own, those of its {@code on}, or all. */
    public BitSet allowed(int activity) {
        return allowed[activity];
    }

    public Groups groups() {
        return groups;
    }

    /** Built at the first call, since the search for serial lines does without. */
    public synchronized Graph graph() {
        if (graph == null) {
            graph = new Graph(this);
        }
        return graph;
    }

    /** Where an activity is today; past the last workplace if that is gone. */
    public int now(int activity) {
        return now[activity];
    }

    public boolean hasNow() {
        return Arrays.stream(now).anyMatch(workplace -> workplace != NO_NOW);
    }

    /** How many tasks may leave their {@link #now}; {@code Integer.MAX_VALUE} for any number. */
    public int maxMoves() {
        return maxMoves;
    }

    /** The workplace of each activity in a solution. A gate goes with its group, or else with the latest before it. */
    public int[] workplacesOf(Solution solution) {
        int[] ofGroup = new int[groups.count()];
        Arrays.fill(ofGroup, -1);
        for (int workplace = 0; workplace < solution.schedules().size(); workplace++) {
            Schedule schedule = solution.schedules().get(workplace);
            for (int i = 0; i < schedule.size(); i++) {
                ofGroup[groups.of(schedule.mode(i).task())] = workplace;
            }
        }
        for (int group = 0; group < ofGroup.length; group++) {
            if (ofGroup[group] < 0) {
                ofGroup[group] = Arrays.stream(groups.entering(group))
                        .mapToInt(spacing -> ofGroup[spacing.from()])
                        .max()
                        .orElse(0);
            }
        }
        return IntStream.range(0, activityCount())
                .map(activity -> ofGroup[groups.of(activity)])
                .toArray();
    }

    /** Whether an activity in this workplace has left its {@link #now}. */
    public boolean isMoved(int activity, int workplace) {
        return now[activity] != NO_NOW && now[activity] != workplace;
    }

    /** How many tasks a solution moves. */
    public int moves(Solution solution) {
        int[] workplaces = workplacesOf(solution);
        return (int) IntStream.range(0, taskCount())
                .filter(task -> isMoved(task, workplaces[task]))
                .count();
    }

    @Override
    public int workplaceCount() {
        return line().workplaces().size();
    }

    @Override
    public Workplace workplace(int index) {
        return line().workplaces().get(index);
    }

    @Override
    public CrewLimits crewLimits(int workplace) {
        return crewLimits.get(workplace);
    }

    @Override
    public Crew largestCrew(int workplace, Crew available) {
        return crewLimits(workplace).largest(available, modes.allAtOnce);
    }

    @Override
    public long horizon() {
        return modes.horizon(lags(), origin() + 1);
    }

    /**
     * The workplaces that no rule or price tells from the one before, where one of the two is empty.
     */
    public BitSet likePrevious() {
        return limitsMoves() || countsWorkplaces() ? new BitSet() : equippedLikePrevious();
    }

    /** As {@link #likePrevious}, but heedless of moves and of distances between tasks. */
    public BitSet equippedLikePrevious() {
        BitSet alike = new BitSet();
        for (int index = 1; index < workplaceCount(); index++) {
            alike.set(
                    index,
                    crewLimits(index).equals(crewLimits(index - 1))
                            && clearance(index).compareTo(clearance(index - 1)) == 0
                            && workplace(index)
                                            .cost()
                                            .compareTo(workplace(index - 1).cost())
                                    == 0);
        }
        for (int group = 0; group < groups.count(); group++) {
            BitSet allowed = groups.allowed(group);
            for (int from = allowed.nextSetBit(0); from >= 0; from = allowed.nextSetBit(allowed.nextClearBit(from))) {
                alike.clear(from);
                alike.clear(allowed.nextClearBit(from));
            }
        }
        return alike;
    }

    public BigDecimal clearance(int workplace) {
        return statements.metres(line().clearanceOf(workplace(workplace)));
    }

    public BigDecimal leastClearance() {
        return IntStream.range(0, workplaceCount())
                .mapToObj(this::clearance)
                .min(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
    }

    /** The most agents, tools aside, that a workplace can have. */
    public int room(int workplace, Crew available) {
        return Math.min(
                crewLimits(workplace).maxSize(), crewLimits(workplace).sizeOf(largestCrew(workplace, available)));
    }

    /** Whether the limit on moves can rule out an assignment. */
    public boolean limitsMoves() {
        return Arrays.stream(now).filter(workplace -> workplace != NO_NOW).count() > maxMoves();
    }

    /** Whether some rule counts workplaces, so that an empty one can matter. */
    public boolean countsWorkplaces() {
        return spacings().stream().anyMatch(spacing -> spacing.min() != 0);
    }

    /** Of each type, the most agents that all workplaces together can use. */
    public Crew placeable(Crew agents) {
        long[] sum = new long[typeCount()];
        for (int index = 0; index < workplaceCount(); index++) {
            Crew largest = largestCrew(index, agents);
            for (int type = 0; type < sum.length; type++) {
                sum[type] += largest.get(type);
            }
        }
        return Crew.of(IntStream.range(0, sum.length)
                .map(type -> (int) Math.min(sum[type], agents.get(type)))
                .toArray());
    }

    /** The spots of all tasks, with reaches that serve every workplace. */
    public Spots spots() {
        Set<BigDecimal> clearances = new TreeSet<>();
        for (int workplace = 0; workplace < workplaceCount(); workplace++) {
            clearances.add(clearance(workplace));
        }
        return new Spots(
                line(),
                compiled.tasks,
                clearances.isEmpty() ? List.of(BigDecimal.ZERO) : clearances,
                largestDemand(),
                statements);
    }

    /** The least reach of any task in a workplace. */
    public int reach(Spots spots, int workplace) {
        return spots.reach(clearance(workplace));
    }

    /** Cliques of some tasks under a clearance, with about so many members in all. They hold where the tasks meet. */
    public List<List<Mode>> cliques(int[] tasks, BigDecimal clearance, long maxMembers) {
        List<int[]> aparts = aparts().stream()
                .map(apart -> Arrays.stream(apart)
                        .map(task -> Arrays.binarySearch(tasks, task))
                        .filter(at -> at >= 0)
                        .toArray())
                .toList();
        Mode[][] some = Arrays.stream(tasks).mapToObj(this::modes).toArray(Mode[][]::new);
        List<Task> declared = Arrays.stream(tasks).mapToObj(this::task).toList();
        return Cliques.some(new Rivals(line(), declared, some, aparts, clearance, statements), maxMembers);
    }
}
