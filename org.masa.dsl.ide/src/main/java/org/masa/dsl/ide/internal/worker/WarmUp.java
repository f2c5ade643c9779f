package org.masa.dsl.ide.internal.worker;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Origin;
import org.masa.solver.Position;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Unit;
import org.masa.solver.Workplace;

/** An invented line whose search loads the native library and gets the solver's hot loops compiled. */
final class WarmUp {
    private static final List<String> TYPES = List.of("Robot", "Fitter", "Helper");
    private static final int WORKPLACES = 3;
    private static final int TASKS = 24;

    private WarmUp() {}

    /** One thread and a short limit, since the user is typing meanwhile. */
    static Job job() {
        SplittableRandom random = new SplittableRandom(1);
        List<AgentType> types = TYPES.stream()
                .map(name -> new AgentType(name, WORKPLACES + 1, Optional.empty(), BigDecimal.ONE, Origin.NONE))
                .toList();
        List<Workplace> workplaces = IntStream.range(0, WORKPLACES)
                .mapToObj(index -> workplace("w" + index, random))
                .toList();
        Optional<Clearance> clearance = Optional.of(new Clearance(BigDecimal.valueOf(2), Origin.NONE));
        Line line = new Line("WarmUp", Unit.SECONDS, OptionalLong.empty(), clearance, types, workplaces);
        return new Job(Question.SOLVE, line, 0, Method.AUTO, Duration.ofMillis(1_500), 1, 0);
    }

    private static Workplace workplace(String name, SplittableRandom random) {
        List<Task> tasks = IntStream.range(0, TASKS)
                .mapToObj(index -> task("t" + index, random))
                .toList();
        List<Rule> rules = new ArrayList<>();
        for (int first = 0; first + 1 < TASKS; first += 4) {
            List<List<String>> stages = List.of(List.of("t" + first), List.of("t" + (first + 1)));
            rules.add(new Rule.Order(stages, 1_000, OptionalLong.of(20_000), Origin.NONE));
        }
        return new Workplace(name, Optional.empty(), List.of(), tasks, rules);
    }

    private static Task task(String name, SplittableRandom random) {
        List<Skill> skills = new ArrayList<>();
        for (String type : TYPES) {
            long time = 1_000L * random.nextInt(1, 12);
            skills.add(new Skill(type, time, time + 2_000, time));
        }
        BigDecimal x = BigDecimal.valueOf(random.nextInt(TASKS));
        return new Task(name, Optional.of(new Position(x, BigDecimal.ZERO, BigDecimal.ZERO)), skills);
    }
}
