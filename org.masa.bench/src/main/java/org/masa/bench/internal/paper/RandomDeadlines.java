package org.masa.bench.internal.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.internal.paper.Recipe;

/**
 * Replaces the deadlines of a line of the recipe: an eighth of the tasks get one to any other task of their workplace, so
 * that deadlines may share tasks, nest and overlap. Of the two, the task that is listed first is done first.
 */
final class RandomDeadlines {
    private RandomDeadlines() {}

    /** Draws again until auto finds a plan, as all of the paper's had. */
    static Line on(Line line, int seed) {
        Random random = new Random(new SplittableRandom(31L * line.name().hashCode() + seed).nextLong());
        while (true) {
            List<Workplace> workplaces =
                    line.workplaces().stream().map(old -> redraw(old, random)).toList();
            Line drawn = new Line(line.name(), line.unit(), line.takt(), line.clearance(), line.types(), workplaces);
            if (Effort.autoUntil(drawn, cycleTime -> true).plan().isPresent()) {
                return drawn;
            }
        }
    }

    private static Workplace redraw(Workplace old, Random random) {
        List<Task> tasks = old.tasks();
        List<Rule.Order> waits = new ArrayList<>();
        for (Rule rule : old.rules()) {
            if (rule instanceof Rule.Order order && order.minWait() > 0) {
                waits.add(order);
            }
        }
        List<Rule.Order> pairs = new ArrayList<>();
        for (int task = 0; task < tasks.size(); task++) {
            if (random.nextDouble() < Recipe.DEADLINE_SHARE) {
                int other = (task + 1 + random.nextInt(tasks.size() - 1)) % tasks.size();
                List<String> first = List.of(tasks.get(Math.min(task, other)).name());
                List<String> second = List.of(tasks.get(Math.max(task, other)).name());
                pairs.add(new Rule.Order(List.of(first, second), 0, OptionalLong.empty(), Origin.NONE));
            }
        }
        List<Rule.Order> orders = new ArrayList<>(waits);
        orders.addAll(pairs);
        List<Rule> rules = new ArrayList<>(orders);
        for (Rule.Order pair : pairs) {
            String first = pair.tasks().get(0);
            String second = pair.tasks().get(1);
            rules.add(Recipe.deadline(first, second, tightest(first, second, tasks, orders), random));
        }
        return new Workplace(old.name(), old.clearance(), old.crewLimits(), tasks, rules);
    }

    /** The longest chain from the start of one task to the end of another, with the faster types. */
    static long tightest(String first, String second, List<Task> tasks, List<Rule.Order> orders) {
        Map<String, Long> starts = new HashMap<>(Map.of(first, 0L));
        for (Task task : tasks) {
            Long start = starts.get(task.name());
            if (start == null) {
                continue;
            }
            long end = start + Recipe.shortest(task);
            if (task.name().equals(second)) {
                return end;
            }
            orders.stream()
                    .filter(order -> order.tasks().get(0).equals(task.name()))
                    .forEach(order -> starts.merge(order.tasks().get(1), end + order.minWait(), Math::max));
        }
        throw new IllegalArgumentException(second + " does not follow " + first);
    }
}
