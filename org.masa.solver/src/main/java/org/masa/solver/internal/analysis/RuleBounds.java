package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.masa.solver.AgentType;
import org.masa.solver.CrewLimit;
import org.masa.solver.PlannedTask;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.internal.check.Schedule;

/**
 * What the {@code order} and {@code require} statements of a workplace force in every plan: how much time must pass
 * before and after each task. The given plan only serves to make every gap non-negative, so that Dijkstra's algorithm
 * applies; the bounds do not depend on it.
 */
final class RuleBounds {
    private record Arc(int to, long gap) {}

    private final Schedule schedule;
    private final long cycleTime;
    private final List<List<Skill>> skills;
    private final List<List<Arc>> forward = new ArrayList<>();
    private final List<List<Arc>> backward = new ArrayList<>();
    private final int[] previous;
    private final long[] earlierBy;
    private final long[] laterBy;

    RuleBounds(Precedences precedences, Map<String, AgentType> types, long cycleTime) {
        this.cycleTime = cycleTime;
        schedule = precedences.schedule();
        skills = usableSkills(schedule, types);
        int cycleStart = point(precedences.cycleStart(), false);
        int cycleEnd = point(precedences.cycleStart(), true);
        for (int point = 0; point < 2 * precedences.nodes(); point++) {
            forward.add(new ArrayList<>(2));
            backward.add(new ArrayList<>(2));
        }
        for (int node = 0; node < precedences.nodes(); node++) {
            for (Link link : precedences.linksInto(node)) {
                if (link.cause().isRule()) {
                    arc(point(link.from(), link.fromEnd()), point(node, link.toEnd()), link.gap());
                }
            }
        }
        for (int task = 0; task < schedule.size(); task++) {
            PlannedTask planned = schedule.task(task);
            long duration = planned.end() - planned.start();
            long longest =
                    skills.get(task).stream().mapToLong(Skill::longest).max().orElseThrow();
            arc(cycleStart, point(task, false), planned.start());
            arc(point(task, false), point(task, true), duration - shortest(task));
            arc(point(task, true), point(task, false), longest - duration);
            arc(point(task, true), cycleEnd, cycleTime - planned.end());
        }
        previous = new int[forward.size()];
        earlierBy = shortestPaths(forward, cycleStart, previous);
        laterBy = shortestPaths(backward, cycleEnd, new int[backward.size()]);
    }

    private static List<List<Skill>> usableSkills(Schedule schedule, Map<String, AgentType> types) {
        Set<String> barred = new HashSet<>();
        for (CrewLimit limit : schedule.workplace().crewLimits()) {
            limit.type().filter(type -> limit.max() == 0).ifPresent(barred::add);
        }
        List<List<Skill>> usable = new ArrayList<>(Collections.nCopies(schedule.size(), List.of()));
        for (Task task : schedule.workplace().tasks()) {
            List<Skill> skills = new ArrayList<>();
            for (Skill skill : task.skills()) {
                if (!barred.contains(skill.type())
                        && Objects.requireNonNull(types.get(skill.type())).count() > 0) {
                    skills.add(skill);
                }
            }
            usable.set(schedule.numberOf(task.name()), skills);
        }
        return usable;
    }

    private static int point(int node, boolean isEnd) {
        return 2 * node + (isEnd ? 1 : 0);
    }

    private void arc(int from, int to, long gap) {
        forward.get(from).add(new Arc(to, gap));
        backward.get(to).add(new Arc(from, gap));
    }

    private static long[] shortestPaths(List<List<Arc>> arcs, int source, int[] previous) {
        ShortestPaths paths = new ShortestPaths(arcs.size());
        Arrays.fill(previous, -1);
        paths.offer(source, 0);
        for (int point = paths.next(); point >= 0; point = paths.next()) {
            for (Arc arc : arcs.get(point)) {
                if (paths.offer(arc.to(), paths.lengths()[point] + arc.gap())) {
                    previous[arc.to()] = point;
                }
            }
        }
        return paths.lengths();
    }

    Schedule schedule() {
        return schedule;
    }

    /** Returns the skills of a task, less those of types that cannot be here. */
    List<Skill> skills(int task) {
        return skills.get(task);
    }

    long shortest(int task) {
        long shortest = Long.MAX_VALUE;
        for (Skill skill : skills.get(task)) {
            shortest = Math.min(shortest, skill.shortest());
        }
        return shortest;
    }

    /** Returns the least time from the start of any plan's cycle to the start of a task. */
    long head(int task) {
        return schedule.task(task).start() - earlierBy[point(task, false)];
    }

    /** Returns the least time from the end of a task to the end of any plan's cycle. */
    long tail(int task) {
        return cycleTime - schedule.task(task).end() - laterBy[point(task, true)];
    }

    /** Returns tasks whose rules and times alone add up to the cycle time, if there are such. */
    Optional<List<String>> chainFillingCycle() {
        for (int task = schedule.size() - 1; task >= 0; task--) {
            if (schedule.task(task).end() == cycleTime && earlierBy[point(task, true)] == 0) {
                Set<String> names = new LinkedHashSet<>();
                for (int point = point(task, true); point >= 0; point = previous[point]) {
                    if (point / 2 < schedule.size()) {
                        names.add(schedule.task(point / 2).name());
                    }
                }
                List<String> chain = new ArrayList<>(names);
                Collections.reverse(chain);
                return Optional.of(chain);
            }
        }
        return Optional.empty();
    }
}
