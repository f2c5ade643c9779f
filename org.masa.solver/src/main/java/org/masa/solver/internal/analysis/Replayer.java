package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Replay;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;

/** Gives a plan's workplaces the times of one product after another. */
public final class Replayer {
    private final Line mixed;
    private final Map<String, WorkplacePlan> planned = new HashMap<>();

    /** All tasks must be fixed, and the plan must have passed the checker but for its durations. */
    public Replayer(Line mixed, Plan plan) {
        this.mixed = mixed;
        plan.workplaces().forEach(workplace -> planned.put(workplace.name(), workplace));
    }

    /** With the product's shortest times. */
    public Replay replay(ProductLine own) {
        List<Retiming> retimings = new ArrayList<>();
        long cycleTime = 0;
        for (Workplace workplace : own.line().workplaces()) {
            Roster roster = Roster.of(own.line(), workplace, planOf(workplace));
            long[] shortest = new long[workplace.tasks().size()];
            long[] longest = new long[shortest.length];
            for (int task = 0; task < shortest.length; task++) {
                Mode mode = roster.schedule().mode(task);
                shortest[task] = mode.shortest();
                // As in the plan, a task that may take no time and took none is not stretched.
                longest[task] = roster.duration(task) > 0 || mode.shortest() > 0 ? mode.longest() : 0;
            }
            Retiming retiming = new Retiming(roster, shortest, longest);
            retimings.add(retiming);
            cycleTime = Math.max(cycleTime, retiming.schedule().makespan());
        }
        List<WorkplacePlan> workplaces = new ArrayList<>();
        List<Replay.Breach> breaches = new ArrayList<>();
        for (Retiming retiming : retimings) {
            workplaces.add(retimed(retiming, cycleTime));
            breaches.addAll(retiming.breaches());
        }
        return new Replay(own.product(), own.line(), new Plan(workplaces), breaches);
    }

    /**
     * With the times that those at work count on: the plan's own, and where they differ by product, the shortest, expected
     * or longest ones, as the plan allows for in the mix. Every task that can take time has a turn, and counts on some
     * time, so that a rule which only holds at none gives way, and not the turn.
     */
    public Retiming intended(ProductLine own, int index) {
        Workplace workplace = own.line().workplaces().get(index);
        Roster roster = Roster.of(own.line(), workplace, planOf(workplace));
        long[] shortest = new long[workplace.tasks().size()];
        long[] longest = new long[shortest.length];
        for (int task = 0; task < shortest.length; task++) {
            Task inMix = mixed.workplaces().get(index).tasks().get(task);
            int skill = roster.skillIndex(task);
            Skill times = workplace.tasks().get(task).skills().get(skill);
            long time = roster.duration(task);
            long counted = inMix.variants().isEmpty()
                    ? time
                    : alike(time, inMix.skills().get(skill), times);
            longest[task] = times.longest();
            shortest[task] = Math.max(counted, Math.min(1, longest[task]));
        }
        return new Retiming(roster, shortest, longest);
    }

    private static long alike(long planned, Skill inMix, Skill own) {
        if (planned < inMix.expected()) {
            return own.shortest();
        }
        return planned < inMix.longest() ? own.expected() : own.longest();
    }

    private WorkplacePlan retimed(Retiming retiming, long cycleTime) {
        WorkplacePlan plan = planOf(retiming.workplace().workplace());
        Schedule times = retiming.schedule();
        long[] slack = retiming.slack(cycleTime);
        List<PlannedTask> tasks = new ArrayList<>();
        for (PlannedTask old : plan.tasks()) {
            int task = retiming.workplace().indexOf(old.name());
            tasks.add(new PlannedTask(old.name(), old.team(), times.start(task), times.end(task), slack[task]));
        }
        return new WorkplacePlan(plan.name(), plan.crew(), tasks);
    }

    private WorkplacePlan planOf(Workplace workplace) {
        return Objects.requireNonNull(planned.get(workplace.name()));
    }
}
