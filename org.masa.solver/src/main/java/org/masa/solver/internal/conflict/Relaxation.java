package org.masa.solver.internal.conflict;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Line;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;

/** A line with only some of its statements: no other rule or crew limit, other distances zero, other agents unlimited. */
final class Relaxation {
    private final Line line;
    private final Set<Statement> kept;

    Relaxation(Line line, Collection<Statement> kept) {
        this.line = line;
        this.kept = new HashSet<>(kept);
    }

    /** Has a plan exactly if the relaxed line has one. Workplaces that cannot matter to that are left out. */
    Line line() {
        List<AgentType> types = new ArrayList<>();
        Set<String> unlimited = new HashSet<>();
        for (int index = 0; index < line.types().size(); index++) {
            AgentType type = line.types().get(index);
            if (!keeps(Statement.Kind.COUNT, -1, index)) {
                unlimited.add(type.name());
            }
            Optional<Clearance> keepOut = keeps(Statement.Kind.KEEP_OUT, -1, index) ? type.keepOut() : Optional.empty();
            types.add(new AgentType(
                    type.name(),
                    unlimited.contains(type.name()) ? Limits.COUNT : type.count(),
                    keepOut,
                    type.cost(),
                    type.origin()));
        }
        List<Workplace> workplaces = new ArrayList<>();
        for (int index = 0; index < line.workplaces().size(); index++) {
            Workplace workplace = workplace(index);
            boolean trivial = workplace.rules().isEmpty()
                    && workplace.crewLimits().isEmpty()
                    && workplace.tasks().stream().allMatch(task -> canDo(unlimited, task));
            if (!trivial) {
                workplaces.add(workplace);
            }
        }
        return new Line(line.name(), line.unit(), line.takt(), Optional.empty(), types, workplaces);
    }

    /** The agents of a line made by {@link #line}. Crew minimums may add up to more than a count can say. */
    Crew agents(LineModel relaxed) {
        Crew agents = relaxed.agents();
        for (int type = 0; type < agents.typeCount(); type++) {
            agents = keeps(Statement.Kind.COUNT, -1, type) ? agents : agents.with(type, Integer.MAX_VALUE);
        }
        return agents;
    }

    private static boolean canDo(Set<String> types, Task task) {
        return task.skills().stream().anyMatch(skill -> types.contains(skill.type()));
    }

    private Workplace workplace(int index) {
        Workplace workplace = line.workplaces().get(index);
        boolean keepsClearance =
                keeps(Statement.Kind.CLEARANCE, workplace.clearance().isPresent() ? index : -1, 0);
        return new Workplace(
                workplace.name(),
                keepsClearance ? line.clearanceOf(workplace) : Optional.empty(),
                filter(workplace.crewLimits(), Statement.Kind.CREW_LIMIT, index),
                workplace.tasks(),
                filter(workplace.rules(), Statement.Kind.RULE, index));
    }

    private <T> List<T> filter(List<T> items, Statement.Kind kind, int workplace) {
        return IntStream.range(0, items.size())
                .filter(index -> keeps(kind, workplace, index))
                .mapToObj(items::get)
                .toList();
    }

    private boolean keeps(Statement.Kind kind, int workplace, int index) {
        return kept.contains(new Statement(kind, workplace, index));
    }
}
