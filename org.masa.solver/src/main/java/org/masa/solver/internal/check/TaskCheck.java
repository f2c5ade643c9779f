package org.masa.solver.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.masa.solver.PlannedTask;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.WorkplacePlan;

/** Each task is planned once, for a type or team that can do it, in a time that it may take. */
final class TaskCheck {
    /** Below this, a difference of two times and a lag cannot overflow. */
    private static final long LATEST = Long.MAX_VALUE / 4;

    private TaskCheck() {}

    /** Returns the planned tasks that are sound enough for the other checks: known, distinct and with usable times. */
    static List<PlannedTask> check(Whereabouts where, int place, WorkplacePlan plan, Violations violations) {
        Map<String, PlannedTask> unmatched = new LinkedHashMap<>();
        for (PlannedTask planned : plan.tasks()) {
            if (unmatched.putIfAbsent(planned.name(), planned) != null) {
                violations.add("duplicate-task", "task '" + planned.name() + "' is planned twice");
            }
        }
        List<PlannedTask> sound = new ArrayList<>(unmatched.size());
        for (Task task : where.tasksIn(place)) {
            PlannedTask planned = unmatched.remove(task.name());
            if (planned == null) {
                violations.add("missing-task", "task '" + task.name() + "' is not in the plan");
            } else if (checkTimes(planned, violations)) {
                checkSkill(task, planned, violations);
                sound.add(planned);
            }
        }
        for (String name : unmatched.keySet()) {
            if (!where.isFree(name)) {
                violations.add("unknown-task", "the line has no task '" + name + "'");
            }
        }
        return sound;
    }

    private static boolean checkTimes(PlannedTask task, Violations violations) {
        if (task.end() < task.start()) {
            violations.add("duration", violations.withTimes(task) + " ends before it starts");
            return false;
        }
        if (task.start() < -LATEST || task.end() > LATEST) {
            violations.add("time-out-of-range", violations.withTimes(task) + " lies outside any possible cycle");
            return false;
        }
        if (task.start() < 0) {
            violations.add("negative-start", violations.withTimes(task) + " starts before the cycle does");
        }
        return true;
    }

    private static void checkSkill(Task task, PlannedTask planned, Violations violations) {
        Map<String, Integer> team = new LinkedHashMap<>();
        Set<String> agents = new HashSet<>();
        for (PlannedTask.Member member : planned.team()) {
            team.put(member.type(), team.getOrDefault(member.type(), 0) + 1);
            if (!agents.add(member.agent())) {
                violations.add(
                        "duplicate-member", "'" + member.agent() + "' is twice in the team of '" + task.name() + "'");
            }
        }
        boolean alone = planned.team().size() == 1;
        for (Skill skill : task.skills()) {
            if (skill.isTeam()
                    ? skill.team().members().equals(team)
                    : alone && skill.type().equals(planned.type())) {
                long time = planned.end() - planned.start();
                if (time < skill.shortest() || time > skill.longest()) {
                    String allowed = violations.time(skill.shortest())
                            + (skill.longest() == skill.shortest() ? "" : " to " + violations.time(skill.longest()));
                    violations.add(
                            "duration",
                            "'" + task.name() + "' is given " + violations.time(time) + ", but '" + spelled(team)
                                    + "' takes " + allowed);
                }
                return;
            }
        }
        violations.add(
                alone ? "wrong-type" : "wrong-team",
                "'" + task.name() + "' is given to " + (alone ? "type '" : "the team '") + spelled(team)
                        + "', which cannot do it");
    }

    private static String spelled(Map<String, Integer> team) {
        StringJoiner text = new StringJoiner(" + ");
        team.forEach((type, count) -> text.add(count > 1 ? count + " " + type : type));
        return text.toString();
    }
}
