package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;

/** A schedule with the agents that do each task. The one place where the analysis reads a planned task. */
public final class Roster {
    private final WorkplaceModel workplace;
    private final Separations separations;
    private final Schedule schedule;

    /** By task. An agent is its number times the number of types, plus its type. */
    private final int[][] agents;

    private Roster(WorkplaceModel workplace, Separations separations, Schedule schedule, int[][] agents) {
        this.workplace = workplace;
        this.separations = separations;
        this.schedule = schedule;
        this.agents = agents;
    }

    /** With the agents that the schedule gives its tasks. */
    public static Roster of(Line line, WorkplaceModel workplace, Schedule schedule) {
        int[][] agents = schedule.agents();
        for (int task = 0; task < agents.length; task++) {
            Demand demand = schedule.mode(task).demand();
            for (int kind = 0, member = 0; kind < demand.kinds(); kind++) {
                for (int end = member + demand.count(kind); member < end; member++) {
                    agents[task][member] = agents[task][member] * workplace.typeCount() + demand.type(kind);
                }
            }
        }
        return new Roster(workplace, new Separations(line, workplace), schedule, agents);
    }

    /** Counts in milliseconds, since an edited plan need not lie on whole steps. It must have passed the checker. */
    static Roster of(Line line, Workplace declared, WorkplacePlan plan) {
        WorkplaceModel workplace = new WorkplaceModel(line, declared);
        Mode[] modes = new Mode[workplace.taskCount()];
        long[] starts = new long[modes.length];
        long[] ends = new long[modes.length];
        int[][] agents = new int[modes.length][];
        List<String> types = line.types().stream().map(AgentType::name).toList();
        Map<String, Integer> numbers = new HashMap<>();
        for (PlannedTask planned : plan.tasks()) {
            int task = workplace.indexOf(planned.name());
            List<PlannedTask.Member> team = planned.team();
            agents[task] = new int[team.size()];
            int[] counts = new int[workplace.typeCount()];
            for (int member = 0; member < team.size(); member++) {
                int type = types.indexOf(team.get(member).type());
                int number = numbers.computeIfAbsent(team.get(member).agent(), name -> numbers.size());
                agents[task][member] = number * workplace.typeCount() + type;
                counts[type]++;
            }
            Crew crew = Crew.of(counts);
            for (Mode mode : workplace.modes(task)) {
                if (mode.demand().size() == team.size() && mode.fitsIn(crew)) {
                    modes[task] = mode;
                }
            }
            starts[task] = planned.start();
            ends[task] = planned.end();
        }
        return new Roster(
                workplace, new Separations(line, workplace), new Schedule(workplace, modes, starts, ends), agents);
    }

    /** Those of some workplaces, in the order of the plan, with the free tasks that it puts there. */
    static List<Roster> ofEach(Line line, Plan plan, Predicate<WorkplacePlan> wanted) {
        Map<String, Workplace> workplaces = new HashMap<>();
        line.withAssignment(plan).workplaces().forEach(workplace -> workplaces.put(workplace.name(), workplace));
        List<Roster> rosters = new ArrayList<>();
        for (WorkplacePlan planned : plan.workplaces()) {
            if (wanted.test(planned)) {
                rosters.add(of(line, Objects.requireNonNull(workplaces.get(planned.name())), planned));
            }
        }
        return rosters;
    }

    /** As if each task had agents of its own of these types. */
    Roster withPlentyOf(IntPredicate types) {
        int[][] shared = new int[agents.length][];
        Arrays.setAll(
                shared,
                task -> Arrays.stream(agents[task])
                        .filter(agent -> !types.test(agent % workplace.typeCount()))
                        .toArray());
        return new Roster(workplace, separations, schedule, shared);
    }

    /** With some tasks in other modes, and by agents of their own. The times stay, since they give the order. */
    Roster withModes(List<Mode> others) {
        Mode[] modes = modes();
        int[][] shared = agents.clone();
        for (Mode mode : others) {
            modes[mode.task()] = mode;
            shared[mode.task()] = new int[0];
        }
        long[] starts = new long[modes.length];
        long[] ends = new long[modes.length];
        Arrays.setAll(starts, schedule::start);
        Arrays.setAll(ends, schedule::end);
        return new Roster(workplace, separations, new Schedule(workplace, modes, starts, ends), shared);
    }

    Roster withSchedule(Schedule other) {
        return new Roster(workplace, separations, other, agents);
    }

    /** Which of its skills a task is done with. */
    int skillIndex(int task) {
        return Arrays.asList(workplace.modes(task)).indexOf(schedule.mode(task));
    }

    WorkplaceModel workplace() {
        return workplace;
    }

    Separations separations() {
        return separations;
    }

    boolean areRivals(int a, int b) {
        return separations.areRivals(schedule.mode(a), schedule.mode(b));
    }

    Schedule schedule() {
        return schedule;
    }

    Mode[] modes() {
        Mode[] modes = new Mode[agents.length];
        for (int task = 0; task < modes.length; task++) {
            modes[task] = schedule.mode(task);
        }
        return modes;
    }

    int[] agents(int task) {
        return agents[task];
    }

    /** The types of the agents that work on both tasks. */
    BitSet sharedTypes(int a, int b) {
        BitSet types = new BitSet();
        for (int agent : agents[a]) {
            for (int other : agents[b]) {
                if (agent == other) {
                    types.set(agent % workplace.typeCount());
                }
            }
        }
        return types;
    }

    long duration(int task) {
        return schedule.end(task) - schedule.start(task);
    }

    String name() {
        return workplace.workplace().name();
    }

    String nameOf(int task) {
        return workplace.workplace().tasks().get(task).name();
    }
}
