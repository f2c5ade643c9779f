package org.masa.dsl.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.ast.ApartStatement;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.OrderStatement;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.QuantityRange;
import org.masa.dsl.internal.ast.RequireStatement;
import org.masa.dsl.internal.ast.RuleStatement;
import org.masa.dsl.internal.ast.SeparateStatement;
import org.masa.dsl.internal.ast.TaskPoint;
import org.masa.dsl.internal.ast.TaskReference;
import org.masa.dsl.internal.ast.TogetherStatement;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Rule;
import org.masa.solver.TimePoint;

/** Lowers the rules among the sound statements of a block. */
record RuleLowering(Source source, Quantities quantities) {
    List<Rule> timing(List<? extends EObject> statements) {
        return Syntax.all(statements, RuleStatement.class).stream()
                .filter(statement -> !Syntax.isDistance(statement))
                .map(this::rule)
                .toList();
    }

    List<AssignmentRule> assignment(List<? extends EObject> statements) {
        List<AssignmentRule> rules = new ArrayList<>();
        for (EObject statement : statements) {
            if (statement instanceof TogetherStatement together) {
                rules.add(new AssignmentRule.Together(names(together.getTasks()), source.originOf(together)));
            } else if (statement instanceof SeparateStatement separate) {
                rules.add(new AssignmentRule.Separate(names(separate.getTasks()), source.originOf(separate)));
            } else if (Syntax.isDistance(statement)) {
                rules.add(distance((RequireStatement) statement));
            }
        }
        return rules;
    }

    private Rule rule(RuleStatement statement) {
        return switch (statement.eClass().getClassifierID()) {
            case AstPackage.ORDER_STATEMENT -> order((OrderStatement) statement);
            case AstPackage.REQUIRE_STATEMENT -> require((RequireStatement) statement);
            case AstPackage.APART_STATEMENT ->
                new Rule.Apart(names(((ApartStatement) statement).getTasks()), source.originOf(statement));
            default -> throw Syntax.unhandled(statement);
        };
    }

    private Rule order(OrderStatement order) {
        QuantityRange wait = order.getGap();
        return new Rule.Order(
                order.getStages().stream().map(stage -> names(stage.getTasks())).toList(),
                wait == null ? 0 : quantities.millis(wait.getLow()),
                quantities.optionalMillis(wait == null ? null : wait.getHigh()),
                source.originOf(order));
    }

    private Rule require(RequireStatement require) {
        return new Rule.Require(
                point(require.getTo()),
                Optional.ofNullable(require.getFrom()).map(RuleLowering::point),
                quantities.optionalMillis(min(require)),
                quantities.optionalMillis(max(require)),
                source.originOf(require));
    }

    private AssignmentRule distance(RequireStatement require) {
        return new AssignmentRule.Distance(
                point(require.getTo()).task(),
                Optional.ofNullable(require.getFrom()).map(from -> point(from).task()),
                count(min(require)),
                count(max(require)),
                source.originOf(require));
    }

    private static @Nullable Quantity min(RequireStatement require) {
        if (require.getWindow() != null) {
            return require.getWindow().getLow();
        }
        return require.getOperator().equals("<=") ? null : require.getLimit();
    }

    private static @Nullable Quantity max(RequireStatement require) {
        if (require.getWindow() != null) {
            return require.getWindow().getHigh();
        }
        return require.getOperator().equals(">=") ? null : require.getLimit();
    }

    private static OptionalInt count(@Nullable Quantity quantity) {
        return quantity == null ? OptionalInt.empty() : OptionalInt.of(Quantities.count(quantity));
    }

    private static TimePoint point(TaskPoint point) {
        return new TimePoint(point.getTask().getTarget().getName(), point.isEnd());
    }

    private static List<String> names(List<TaskReference> tasks) {
        return tasks.stream().map(task -> task.getTarget().getName()).toList();
    }
}
