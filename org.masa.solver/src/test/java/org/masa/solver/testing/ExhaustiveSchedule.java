package org.masa.solver.testing;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Line;
import org.masa.solver.Position;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.TimePoint;
import org.masa.solver.Workplace;

/**
 * The shortest makespan of one workplace with one crew, straight from the public records and in milliseconds. It tries
 * every choice of teams; wherever the earliest schedule has tasks that cannot all overlap, it tries every way to part them.
 */
public final class ExhaustiveSchedule {
    public static final long NONE = Long.MAX_VALUE;

    /** The point {@code to} is at least {@code min} after {@code from}. Point 0 is the start of the cycle. */
    private record Gap(int from, int to, long min) {}

    private final Line line;
    private final Workplace workplace;
    private final List<Task> tasks;
    private final Map<String, Integer> crew = new HashMap<>();
    private final List<String> names;
    private final Skill[] chosen;
    private final Deque<Gap> gaps = new ArrayDeque<>();
    private final List<List<String>> keptApart = new ArrayList<>();
    private long best = NONE;

    private ExhaustiveSchedule(Line line, Workplace workplace, List<Task> tasks, List<Integer> counts) {
        this.line = line;
        this.workplace = workplace;
        this.tasks = tasks;
        for (int type = 0; type < counts.size(); type++) {
            crew.put(line.types().get(type).name(), counts.get(type));
        }
        names = tasks.stream().map(Task::name).toList();
        chosen = new Skill[names.size()];
        Stream.concat(workplace.rules().stream(), line.rules().stream()).forEach(rule -> rule.accept(new RuleReader()));
    }

    /** Leaves the crew limits aside. */
    public static long makespan(Line line, Workplace workplace, List<Integer> crew) {
        return makespan(line, workplace, workplace.tasks(), crew);
    }

    /** A rule outside the workplaces holds among those of its tasks that are here. */
    static long makespan(Line line, Workplace workplace, List<Task> tasks, List<Integer> crew) {
        ExhaustiveSchedule search = new ExhaustiveSchedule(line, workplace, tasks, crew);
        search.chooseType(0);
        return search.best;
    }

    private static int start(int task) {
        return 2 * task + 1;
    }

    private static int end(int task) {
        return 2 * task + 2;
    }

    private int point(TimePoint point) {
        return start(names.indexOf(point.task())) + (point.isEnd() ? 1 : 0);
    }

    private final class RuleReader implements Rule.Visitor {
        @Override
        public void order(Rule.Order order) {
            for (int stage = 1; stage < order.stages().size(); stage++) {
                for (String before : here(order.stages().get(stage - 1))) {
                    for (String after : here(order.stages().get(stage))) {
                        addGaps(
                                end(names.indexOf(before)),
                                start(names.indexOf(after)),
                                OptionalLong.of(order.minWait()),
                                order.maxWait());
                    }
                }
            }
        }

        @Override
        public void require(Rule.Require require) {
            if (names.containsAll(require.tasks())) {
                int from = require.from().map(ExhaustiveSchedule.this::point).orElse(0);
                addGaps(from, point(require.to()), require.min(), require.max());
            }
        }

        @Override
        public void apart(Rule.Apart apart) {
            keptApart.add(apart.tasks());
        }
    }

    private List<String> here(List<String> stage) {
        return stage.stream().filter(names::contains).toList();
    }

    private void addGaps(int from, int to, OptionalLong min, OptionalLong max) {
        min.ifPresent(time -> gaps.push(new Gap(from, to, time)));
        max.ifPresent(time -> gaps.push(new Gap(to, from, -time)));
    }

    private void chooseType(int task) {
        if (task == chosen.length) {
            part();
            return;
        }
        for (Skill skill : tasks.get(task).skills()) {
            if (skill.team().members().entrySet().stream()
                    .allMatch(need -> need.getValue() <= crew.get(need.getKey()))) {
                chosen[task] = skill;
                addGaps(start(task), end(task), OptionalLong.of(skill.shortest()), OptionalLong.of(skill.longest()));
                chooseType(task + 1);
                gaps.pop();
                gaps.pop();
            }
        }
    }

    private void part() {
        long[] times = new long[2 * chosen.length + 1];
        long makespan = settle(times) ? Arrays.stream(times).max().orElseThrow() : NONE;
        if (makespan >= best) {
            return;
        }
        List<Integer> clash = clash(times);
        if (clash.isEmpty()) {
            best = makespan;
        }
        for (int first : clash) {
            for (int second : clash) {
                // With first == second, this is the task taking no time.
                gaps.push(new Gap(end(first), start(second), 0));
                part();
                gaps.pop();
            }
        }
    }

    private boolean settle(long[] times) {
        for (int round = 0; round <= times.length; round++) {
            boolean moved = false;
            for (Gap gap : gaps) {
                if (times[gap.from()] + gap.min() > times[gap.to()]) {
                    times[gap.to()] = times[gap.from()] + gap.min();
                    moved = true;
                }
            }
            if (!moved || times[0] > 0) {
                return times[0] == 0;
            }
        }
        return false;
    }

    private List<Integer> clash(long[] times) {
        for (int task = 0; task < chosen.length; task++) {
            long now = times[start(task)];
            List<Integer> running = new ArrayList<>();
            for (int other = 0; other < chosen.length && times[end(task)] > now; other++) {
                if (times[start(other)] > now || times[end(other)] <= now) {
                    continue;
                }
                if (other != task && exclude(task, other)) {
                    return List.of(task, other);
                }
                running.add(other);
                for (String type : chosen[other].team().members().keySet()) {
                    if (running.stream().mapToInt(one -> held(one, type)).sum() > crew.get(type)) {
                        return running.stream()
                                .filter(one -> held(one, type) > 0)
                                .toList();
                    }
                }
            }
        }
        return List.of();
    }

    private int held(int task, String type) {
        return chosen[task].team().members().getOrDefault(type, 0);
    }

    private boolean exclude(int a, int b) {
        if (keptApart.stream().anyMatch(apart -> apart.contains(names.get(a)) && apart.contains(names.get(b)))) {
            return true;
        }
        return tooNear(line, workplace, tasks.get(a), chosen[a].team(), tasks.get(b), chosen[b].team());
    }

    /** Whether two tasks, done by these teams, are within a safety distance. It reads the public records alone. */
    public static boolean tooNear(Line line, Workplace workplace, Task a, Team byA, Task b, Team byB) {
        Position p = a.position().orElse(null);
        Position q = b.position().orElse(null);
        if (p == null || q == null) {
            return false;
        }
        BigDecimal needed = line.clearanceOf(workplace).map(Clearance::metres).orElse(BigDecimal.ZERO);
        for (AgentType type : line.types()) {
            if (type.keepOut().isPresent()
                    && (byA.members().containsKey(type.name()) || byB.members().containsKey(type.name()))) {
                needed = needed.max(type.keepOut().get().metres());
            }
        }
        BigDecimal squared = Stream.of(p.x().subtract(q.x()), p.y().subtract(q.y()), p.z().subtract(q.z()))
                .map(side -> side.pow(2))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return squared.compareTo(needed.pow(2)) < 0;
    }
}
