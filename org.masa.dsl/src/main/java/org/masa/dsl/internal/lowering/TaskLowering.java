package org.masa.dsl.internal.lowering;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.masa.dsl.internal.ast.AtPart;
import org.masa.dsl.internal.ast.NowPart;
import org.masa.dsl.internal.ast.OnPart;
import org.masa.dsl.internal.ast.Place;
import org.masa.dsl.internal.ast.QuantityRange;
import org.masa.dsl.internal.ast.SkillEntry;
import org.masa.dsl.internal.ast.TakesPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TaskPart;
import org.masa.dsl.internal.ast.TeamMember;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.On;
import org.masa.solver.Position;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.Variant;
import org.masa.solver.WorkplaceRange;

/** Lowers a sound task, fixed or free. */
record TaskLowering(Source source, Quantities quantities) {
    Task task(TaskDeclaration declaration) {
        Task task = new Task(
                declaration.getName(),
                Syntax.first(declaration.getParts(), AtPart.class).map(TaskLowering::position),
                Syntax.skills(declaration).stream().map(this::skill).toList());
        List<TakesPart> takes = Syntax.takes(declaration);
        if (takes.stream().anyMatch(Syntax::hasFor)) {
            task = task.withVariants(takes.stream().map(this::variant).toList());
        }
        for (TaskPart part : declaration.getParts()) {
            if (part instanceof OnPart on) {
                task = task.withOn(new On(
                        on.getPlaces().stream().map(TaskLowering::range).toList(),
                        source.originOf(on, "task " + Names.quote(declaration.getName()) + " " + source.quote(on))));
            } else if (part instanceof NowPart now) {
                WorkplaceRange place = range(now.getPlace());
                task = task.withNow(place.isWhole() ? place.name() : place.name() + "-" + place.first());
            }
        }
        return task;
    }

    private Variant variant(TakesPart takes) {
        return new Variant(
                takes.getProducts().stream()
                        .map(product -> product.getTarget().getName())
                        .toList(),
                takes.getSkills().stream().map(this::skill).toList());
    }

    private Skill skill(SkillEntry skill) {
        Map<String, Integer> members = new LinkedHashMap<>();
        for (TeamMember member : skill.getMembers()) {
            members.merge(member.getType().getTarget().getName(), Quantities.count(member), Integer::sum);
        }
        long shortest = quantities.millis(skill.getTime().getLow());
        return new Skill(
                new Team(members),
                shortest,
                quantities.millis(Quantities.high(skill.getTime())),
                quantities.optionalMillis(skill.getExpected()).orElse(shortest));
    }

    private static WorkplaceRange range(Place place) {
        String name = place.getWorkplace().getTarget().getName();
        QuantityRange numbers = place.getNumbers();
        return numbers == null
                ? WorkplaceRange.of(name)
                : new WorkplaceRange(
                        name, Quantities.count(numbers.getLow()), Quantities.count(Quantities.high(numbers)));
    }

    private static Position position(AtPart at) {
        return new Position(coordinate(at, 0), coordinate(at, 1), coordinate(at, 2));
    }

    private static BigDecimal coordinate(AtPart at, int axis) {
        return axis < at.getCoordinates().size()
                ? Quantities.metres(at.getCoordinates().get(axis))
                : BigDecimal.ZERO;
    }
}
