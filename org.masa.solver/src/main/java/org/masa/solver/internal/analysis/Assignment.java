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
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;

/** A schedule with the agents that do each task. The one place where the analysis reads a planned task. */
public final class Assignment {
    private final WorkplaceModel workplace;
    private final Separations separations;
    private final Schedule schedule;

    /** By task. An agent is its number times the number of types, plus its type. */
    private final int[][] agents;

    private Assignment(WorkplaceModel workplace, Separations separations, Schedule schedule, int[][] agents) {
        this.workplace = workplace;
        this.separations = separations;
        this.schedule = schedule;
        this.agents = agents;
    }

    /** With the agents that the schedule gives its tasks. */
    public static Assignment of(Line line, WorkplaceModel workplace, Schedule schedule) {
        int[][] agents = schedule.agents();
        for (int task = 0; task < agents.length; task++) {
            Demand demand = schedule.mode(task).demand();
            for (int kind = 0, member = 0; kind < demand.kinds(); kind++) {
                for (int end = member + demand.count(kind); member < end; member++) {
                    agents[task][member] = agents[task][member] * workplace.typeCount() + demand.type(kind);
                }
            }
        }
        return new Assignment(workplace, new Separations(line, workplace), schedule, agents);
    }

    /** Counts in milliseconds, since an edited plan need not lie on whole steps. It must have passed the checker. */
    static Assignment of(Line line, Workplace declared, WorkplacePlan plan) {
        WorkplaceModel workplace = new WorkplaceModel(line, declared);
        Mode[] modes = new Mode[workplace.taskCount()];
        long[] starts = new long[modes.length];
        long[] ends = new long[modes.length];
        int[][] agents = new int[modes.length][];
        Map<String, Integer> numbers = new HashMap<>();
        for (PlannedTask planned : plan.tasks()) {
            int task = workplace.indexOf(planned.name());
            for (Mode mode : workplace.modes(task)) {
                if (line.types().get(mode.soleType()).name().equals(planned.type())) {
                    modes[task] = mode;
                }
            }
            int number = numbers.computeIfAbsent(planned.agent(), name -> numbers.size());
            agents[task] = new int[] {number * workplace.typeCount() + modes[task].soleType()};
            starts[task] = planned.start();
            ends[task] = planned.end();
        }
        return new Assignment(
                workplace, new Separations(line, workplace), new Schedule(workplace, modes, starts, ends), agents);
    }

    /** Those of some workplaces, in the order of the plan. */
    static List<Assignment> ofEach(Line line, Plan plan, Predicate<WorkplacePlan> wanted) {
        Map<String, Workplace> workplaces = new HashMap<>();
        line.workplaces().forEach(workplace -> workplaces.put(workplace.name(), workplace));
        List<Assignment> assignments = new ArrayList<>();
        for (WorkplacePlan planned : plan.workplaces()) {
            if (wanted.test(planned)) {
                assignments.add(of(line, Objects.requireNonNull(workplaces.get(planned.name())), planned));
            }
        }
        return assignments;
    }

    /** As if each task had agents of its own of these types. */
    Assignment withPlentyOf(IntPredicate types) {
        int[][] shared = new int[agents.length][];
        Arrays.setAll(
                shared,
                task -> Arrays.stream(agents[task])
                        .filter(agent -> !types.test(agent % workplace.typeCount()))
                        .toArray());
        return new Assignment(workplace, separations, schedule, shared);
    }

    /** With some tasks in other modes, and by agents of their own. The times stay, since they give the order. */
    Assignment withModes(List<Mode> others) {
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
        return new Assignment(workplace, separations, new Schedule(workplace, modes, starts, ends), shared);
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
