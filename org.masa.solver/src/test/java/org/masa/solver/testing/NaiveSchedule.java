package org.masa.solver.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.masa.solver.Clearance;
import org.masa.solver.Line;
import org.masa.solver.Position;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.TimePoint;
import org.masa.solver.Workplace;
import org.masa.solver.testing.NaiveLine.Agent;

/** Tries, for each task of a workplace, every team of named agents, every whole second to start, and every whole duration. */
final class NaiveSchedule {
    private static final long SECOND = 1000;

    /** One way to do a task. All of {@code agents} are busy from its start until just before its end. */
    private record Work(Task task, List<Agent> agents, long start, long end) {
        boolean overlaps(Work other) {
            return Math.max(start, other.start) < Math.min(end, other.end);
        }
    }

    private final Line line;
    private final Workplace workplace;
    private final List<Task> tasks;
    private final List<Agent> crew;
    private final Map<String, Work> done = new HashMap<>();

    NaiveSchedule(Line line, Workplace workplace, List<Task> tasks, List<Agent> crew) {
        this.line = line;
        this.workplace = workplace;
        this.tasks = tasks;
        this.crew = crew;
    }

    /** Returns the first deadline that some schedule meets, if one up to {@code patience} is. */
    OptionalLong makespan(long patience) {
        return canFinishBy(patience)
                ? LongStream.iterate(0, deadline -> deadline + SECOND)
                        .filter(this::canFinishBy)
                        .findFirst()
                : OptionalLong.empty();
    }

    private boolean canFinishBy(long deadline) {
        List<List<Work>> waysByTask =
                tasks.stream().map(task -> ways(task, deadline)).toList();
        return waysByTask.stream().noneMatch(List::isEmpty) && canFinish(waysByTask);
    }

    private boolean canFinish(List<List<Work>> waysByTask) {
        if (done.size() == waysByTask.size()) {
            return true;
        }
        for (Work work : waysByTask.get(done.size())) {
            boolean undisturbed = done.values().stream().noneMatch(other -> disturb(work, other));
            done.put(work.task().name(), work);
            boolean finished = undisturbed && rulesHold() && canFinish(waysByTask);
            done.remove(work.task().name());
            if (finished) {
                return true;
            }
        }
        return false;
    }

    private List<Work> ways(Task task, long deadline) {
        List<Work> ways = new ArrayList<>();
        for (Skill skill : task.skills()) {
            for (List<Agent> agents : ableTo(skill)) {
                for (long time = skill.shortest(); time <= skill.longest(); time += SECOND) {
                    for (long start = 0; start + time <= deadline; start += SECOND) {
                        ways.add(new Work(task, agents, start, start + time));
                    }
                }
            }
        }
        return ways;
    }

    /** Returns each choice of agents from the crew that a skill asks for. */
    private List<List<Agent>> ableTo(Skill skill) {
        List<List<Agent>> teams = new ArrayList<>();
        for (List<Boolean> joins : NaiveLine.sequences(List.of(true, false), crew.size())) {
            List<Agent> team = NaiveLine.at(true, crew, joins);
            Map<String, Integer> members = new HashMap<>();
            team.forEach(agent -> members.merge(agent.type().name(), 1, Integer::sum));
            if (members.equals(skill.team().members())) {
                teams.add(team);
            }
        }
        return teams;
    }

    private boolean disturb(Work a, Work b) {
        return a.overlaps(b) && (!Collections.disjoint(a.agents(), b.agents()) || areTooNear(a, b));
    }

    private boolean areTooNear(Work a, Work b) {
        if (a.task().position().isEmpty() || b.task().position().isEmpty()) {
            return false;
        }
        Position p = a.task().position().get();
        Position q = b.task().position().get();
        BigDecimal squared = p.x().subtract(q.x())
                .pow(2)
                .add(p.y().subtract(q.y()).pow(2))
                .add(p.z().subtract(q.z()).pow(2));
        Stream<Clearance> keepOuts = Stream.concat(a.agents().stream(), b.agents().stream())
                .flatMap(agent -> agent.type().keepOut().stream());
        return Stream.concat(workplace.clearance().or(line::clearance).stream(), keepOuts)
                .anyMatch(distance -> squared.compareTo(distance.metres().pow(2)) < 0);
    }

    /** Judges what the rules say of those tasks that have their times here. */
    private boolean rulesHold() {
        Judge judge = new Judge();
        workplace.rules().forEach(rule -> rule.accept(judge));
        line.rules().forEach(rule -> rule.accept(judge));
        return judge.holds;
    }

    private final class Judge implements Rule.Visitor {
        private boolean holds = true;

        @Override
        public void order(Rule.Order order) {
            for (int stage = 1; stage < order.stages().size(); stage++) {
                for (String before : order.stages().get(stage - 1)) {
                    for (String after : order.stages().get(stage)) {
                        if (!done.containsKey(before) || !done.containsKey(after)) {
                            continue;
                        }
                        long wait = done.get(after).start() - done.get(before).end();
                        holds &= wait >= order.minWait()
                                && wait <= order.maxWait().orElse(wait);
                    }
                }
            }
        }

        @Override
        public void require(Rule.Require require) {
            if (!done.keySet().containsAll(require.tasks())) {
                return;
            }
            long time = timeOf(require.to()) - require.from().map(this::timeOf).orElse(0L);
            holds &= time >= require.min().orElse(time) && time <= require.max().orElse(time);
        }

        @Override
        public void apart(Rule.Apart apart) {
            for (String a : apart.tasks()) {
                for (String b : apart.tasks()) {
                    holds &= a.equals(b)
                            || !done.containsKey(a)
                            || !done.containsKey(b)
                            || !done.get(a).overlaps(done.get(b));
                }
            }
        }

        private long timeOf(TimePoint point) {
            Work work = done.get(point.task());
            return point.isEnd() ? work.end() : work.start();
        }
    }
}
