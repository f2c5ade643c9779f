package org.masa.dsl.internal.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.ApartStatement;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.AtPart;
import org.masa.dsl.internal.ast.ClearanceStatement;
import org.masa.dsl.internal.ast.CostPart;
import org.masa.dsl.internal.ast.CountPart;
import org.masa.dsl.internal.ast.CrewStatement;
import org.masa.dsl.internal.ast.KeepoutPart;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.LineStatement;
import org.masa.dsl.internal.ast.OrderStatement;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.QuantityRange;
import org.masa.dsl.internal.ast.RequireStatement;
import org.masa.dsl.internal.ast.RuleStatement;
import org.masa.dsl.internal.ast.SkillEntry;
import org.masa.dsl.internal.ast.TaktStatement;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TaskPoint;
import org.masa.dsl.internal.ast.TaskReference;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.ast.WorkplaceStatement;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Position;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.TimePoint;
import org.masa.solver.Workplace;

/** Gives a model its meaning: the solver's {@link Line}. */
public final class Lowering {
    private final LineModel model;
    private final Source source;
    private final Quantities quantities;

    private final Predicate<EObject> sound;

    /**
     * Lowers only the statements that are {@code sound}, which must not refer to others. Leaving some out makes the line
     * easier, so what is impossible in it is impossible in the whole file too.
     */
    public Lowering(LineModel model, Predicate<EObject> sound) {
        this.model = model;
        this.sound = sound;
        this.source = Source.of(model);
        this.quantities = new Quantities(model);
    }

    public Line line(String defaultName) {
        List<LineStatement> statements =
                model.getStatements().stream().filter(sound).toList();
        return new Line(
                model.getHeader() == null ? defaultName : model.getHeader().getName(),
                quantities.defaultUnit(),
                Syntax.first(statements, TaktStatement.class)
                        .map(takt -> time(takt.getValue()))
                        .orElse(OptionalLong.empty()),
                clearance(statements),
                each(statements, AgentDeclaration.class, this::type),
                each(statements, WorkplaceDeclaration.class, this::workplace));
    }

    private static <S, T> List<T> each(List<? extends EObject> statements, Class<S> kind, Function<S, T> lower) {
        return Syntax.all(statements, kind).stream().map(lower).toList();
    }

    private AgentType type(AgentDeclaration agent) {
        String subject = "agent " + Names.quote(agent.getName()) + " ";
        CountPart count = Syntax.first(agent.getParts(), CountPart.class).orElseThrow();
        int agents = Quantities.count(count.getValue());
        return new AgentType(
                agent.getName(),
                agents,
                Syntax.first(agent.getParts(), KeepoutPart.class)
                        .map(keepOut -> new Clearance(
                                Quantities.metres(keepOut.getValue()),
                                origin(keepOut, subject + source.quote(keepOut)))),
                Syntax.first(agent.getParts(), CostPart.class)
                        .map(cost -> Quantities.number(cost.getValue()))
                        .orElse(BigDecimal.ONE),
                origin(count, subject + "count " + agents));
    }

    private Optional<Clearance> clearance(List<? extends EObject> statements) {
        return Syntax.first(statements, ClearanceStatement.class)
                .map(statement -> new Clearance(Quantities.metres(statement.getValue()), origin(statement)));
    }

    private Workplace workplace(WorkplaceDeclaration workplace) {
        List<WorkplaceStatement> statements =
                workplace.getStatements().stream().filter(sound).toList();
        return new Workplace(
                workplace.getName(),
                clearance(statements),
                each(statements, CrewStatement.class, this::crewLimit),
                each(statements, TaskDeclaration.class, this::task),
                each(statements, RuleStatement.class, this::rule));
    }

    private CrewLimit crewLimit(CrewStatement crew) {
        return new CrewLimit(
                Optional.ofNullable(crew.getType()).map(type -> type.getTarget().getName()),
                Quantities.count(crew.getSize().getLow()),
                Quantities.count(Quantities.high(crew.getSize())),
                origin(crew));
    }

    private Task task(TaskDeclaration task) {
        List<Skill> skills = new ArrayList<>();
        for (SkillEntry skill : Syntax.skills(task)) {
            long shortest = quantities.millis(skill.getTime().getLow());
            skills.add(new Skill(
                    skill.getType().getTarget().getName(),
                    shortest,
                    quantities.millis(Quantities.high(skill.getTime())),
                    time(skill.getExpected()).orElse(shortest)));
        }
        return new Task(
                task.getName(), Syntax.first(task.getParts(), AtPart.class).map(Lowering::position), skills);
    }

    private static Position position(AtPart at) {
        return new Position(coordinate(at, 0), coordinate(at, 1), coordinate(at, 2));
    }

    private static BigDecimal coordinate(AtPart at, int axis) {
        return axis < at.getCoordinates().size()
                ? Quantities.metres(at.getCoordinates().get(axis))
                : BigDecimal.ZERO;
    }

    private Rule rule(RuleStatement statement) {
        return switch (statement.eClass().getClassifierID()) {
            case AstPackage.ORDER_STATEMENT -> order((OrderStatement) statement);
            case AstPackage.REQUIRE_STATEMENT -> require((RequireStatement) statement);
            case AstPackage.APART_STATEMENT ->
                new Rule.Apart(names(((ApartStatement) statement).getTasks()), origin(statement));
            default -> throw Syntax.unhandled(statement);
        };
    }

    private Rule order(OrderStatement order) {
        QuantityRange wait = order.getGap();
        return new Rule.Order(
                order.getStages().stream().map(stage -> names(stage.getTasks())).toList(),
                wait == null ? 0 : quantities.millis(wait.getLow()),
                time(wait == null ? null : wait.getHigh()),
                origin(order));
    }

    private Rule require(RequireStatement require) {
        Quantity min = "<=".equals(require.getOperator()) ? null : require.getLimit();
        Quantity max = ">=".equals(require.getOperator()) ? null : require.getLimit();
        if (require.getWindow() != null) {
            min = require.getWindow().getLow();
            max = require.getWindow().getHigh();
        }
        return new Rule.Require(
                point(require.getTo()),
                Optional.ofNullable(require.getFrom()).map(Lowering::point),
                time(min),
                time(max),
                origin(require));
    }

    private static TimePoint point(TaskPoint point) {
        return new TimePoint(point.getTask().getTarget().getName(), point.isEnd());
    }

    private static List<String> names(List<TaskReference> tasks) {
        return tasks.stream().map(task -> task.getTarget().getName()).toList();
    }

    private OptionalLong time(@Nullable Quantity quantity) {
        return quantity == null ? OptionalLong.empty() : OptionalLong.of(quantities.millis(quantity));
    }

    private Origin origin(EObject statement) {
        return origin(statement, source.quote(statement));
    }

    private Origin origin(EObject element, String text) {
        Range range = source.rangeOf(element);
        return new Origin(range.line(), range.offset(), range.length(), text);
    }
}
