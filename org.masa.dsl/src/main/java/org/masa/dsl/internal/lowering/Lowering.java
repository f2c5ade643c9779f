package org.masa.dsl.internal.lowering;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.ClearanceStatement;
import org.masa.dsl.internal.ast.CostPart;
import org.masa.dsl.internal.ast.CountPart;
import org.masa.dsl.internal.ast.CrewStatement;
import org.masa.dsl.internal.ast.KeepoutPart;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.LineStatement;
import org.masa.dsl.internal.ast.ProductDeclaration;
import org.masa.dsl.internal.ast.TaktStatement;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.ast.WorkplaceStatement;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.AgentType;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Product;
import org.masa.solver.Row;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;

/** Gives a model its meaning: the solver's {@link Line}. */
public final class Lowering {
    private final LineModel model;
    private final Source source;
    private final Quantities quantities;
    private final TaskLowering tasks;
    private final RuleLowering rules;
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
        this.tasks = new TaskLowering(source, quantities);
        this.rules = new RuleLowering(source, quantities);
    }

    public Line line(String defaultName) {
        List<LineStatement> statements =
                model.getStatements().stream().filter(sound).toList();
        Line line = new Line(
                model.getHeader() == null ? defaultName : model.getHeader().getName(),
                quantities.defaultUnit(),
                Syntax.first(statements, TaktStatement.class)
                        .map(takt -> quantities.optionalMillis(takt.getValue()))
                        .orElse(OptionalLong.empty()),
                clearance(statements),
                each(statements, AgentDeclaration.class, this::type),
                Syntax.all(statements, WorkplaceDeclaration.class).stream()
                        .flatMap(workplace -> workplaces(workplace).stream())
                        .toList(),
                each(statements, ProductDeclaration.class, Lowering::product));
        // The loss of a workplace would make the line harder for the free tasks.
        boolean hasEveryWorkplace = !source.findings().has(Code.Effect.UNPARSABLE)
                && Syntax.workplaces(model).stream().allMatch(sound);
        return hasEveryWorkplace ? withFreeWork(line, statements) : line;
    }

    private Line withFreeWork(Line line, List<LineStatement> statements) {
        List<Task> free = each(statements, TaskDeclaration.class, tasks::task);
        List<Rule> timing = rules.timing(statements);
        List<AssignmentRule> assignment = rules.assignment(statements);
        return free.isEmpty() && timing.isEmpty() && assignment.isEmpty()
                ? line
                : line.withFreeWork(free, timing, assignment);
    }

    private static <S, T> List<T> each(List<? extends EObject> statements, Class<S> kind, Function<S, T> lower) {
        return Syntax.all(statements, kind).stream().map(lower).toList();
    }

    private AgentType type(AgentDeclaration agent) {
        String subject = (agent.isTool() ? "tool " : "agent ") + Names.quote(agent.getName()) + " ";
        CountPart count = Syntax.first(agent.getParts(), CountPart.class).orElseThrow();
        int agents = Quantities.count(count.getValue());
        AgentType type = new AgentType(
                agent.getName(),
                agents,
                Syntax.first(agent.getParts(), KeepoutPart.class)
                        .map(keepOut -> new Clearance(
                                Quantities.metres(keepOut.getValue()),
                                source.originOf(keepOut, subject + source.quote(keepOut)))),
                Syntax.first(agent.getParts(), CostPart.class)
                        .map(cost -> Quantities.number(cost.getValue()))
                        .orElse(BigDecimal.ONE),
                source.originOf(count, subject + "count " + agents));
        return agent.isTool() ? type.asTool() : type;
    }

    private static Product product(ProductDeclaration product) {
        return new Product(product.getName(), Quantities.share(product));
    }

    private Optional<Clearance> clearance(List<? extends EObject> statements) {
        return Syntax.first(statements, ClearanceStatement.class)
                .map(statement -> new Clearance(Quantities.metres(statement.getValue()), source.originOf(statement)));
    }

    private List<Workplace> workplaces(WorkplaceDeclaration declaration) {
        Workplace plain = workplace(declaration);
        Workplace workplace = Syntax.first(declaration.getParts(), CostPart.class)
                .map(cost -> plain.withCost(Quantities.number(cost.getValue())))
                .orElse(plain);
        return Syntax.rowCount(declaration)
                .map(count -> workplace.repeated(row(declaration.getName(), count)))
                .orElse(List.of(workplace));
    }

    private Row row(String name, CountPart part) {
        int count = Quantities.count(part.getValue());
        return new Row(name, count, source.originOf(part, "workplace " + Names.quote(name) + " count " + count));
    }

    private Workplace workplace(WorkplaceDeclaration workplace) {
        List<WorkplaceStatement> statements =
                workplace.getStatements().stream().filter(sound).toList();
        return new Workplace(
                workplace.getName(),
                clearance(statements),
                each(statements, CrewStatement.class, this::crewLimit),
                each(statements, TaskDeclaration.class, tasks::task),
                rules.timing(statements));
    }

    private CrewLimit crewLimit(CrewStatement crew) {
        return new CrewLimit(
                Optional.ofNullable(crew.getType()).map(type -> type.getTarget().getName()),
                Quantities.count(crew.getSize().getLow()),
                Quantities.count(Quantities.high(crew.getSize())),
                source.originOf(crew));
    }
}
