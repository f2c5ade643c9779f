package org.masa.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Task;
import org.masa.solver.WorkplacePlan;

/** The tasks that a plan takes away from where they are today. */
public final class Moves {
    /** One such task, with its workplaces as plans name them. */
    public record Move(String task, String from, String to) {}

    private Moves() {}

    /** Returns whether any task says where it is today, without which there are no moves to speak of. */
    public static boolean areKnown(Line line) {
        return line.freeTasks().stream().anyMatch(task -> task.now().isPresent());
    }

    /** Returns where each moved task comes from, by its name; none without a plan. */
    public static Map<String, String> sources(Line line, Optional<Plan> plan) {
        Map<String, String> sources = new HashMap<>();
        plan.ifPresent(known -> of(line, known).forEach(move -> sources.put(move.task(), move.from())));
        return sources;
    }

    /** Returns the moves in the order of the plan. The line is the one with free tasks. */
    public static List<Move> of(Line line, Plan plan) {
        Map<String, String> today = new HashMap<>();
        for (Task task : line.freeTasks()) {
            task.now().ifPresent(now -> today.put(task.name(), now));
        }
        List<Move> moves = new ArrayList<>();
        for (WorkplacePlan workplace : plan.workplaces()) {
            for (PlannedTask task : workplace.tasks()) {
                String from = today.getOrDefault(task.name(), workplace.name());
                if (!from.equals(workplace.name())) {
                    moves.add(new Move(task.name(), from, workplace.name()));
                }
            }
        }
        return List.copyOf(moves);
    }
}
