package org.masa.dsl.internal.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.masa.solver.AssignmentRule;
import org.masa.solver.DistanceBuilder;
import org.masa.solver.OrderBuilder;
import org.masa.solver.RequireBuilder;
import org.masa.solver.Rule;

/** Translates rules into the statements that add them to a line's or a workplace's builder. */
final class RuleCalls implements Rule.Visitor, AssignmentRule.Visitor {
    private final List<Java> statements = new ArrayList<>();
    private final String builder;
    private final Chains chains;
    private final Values values;

    /** @param builder the name of its variable */
    RuleCalls(String builder, Chains chains) {
        this.builder = builder;
        this.chains = chains;
        this.values = chains.values();
    }

    List<Java> statements() {
        return statements;
    }

    @Override
    public void order(Rule.Order order) {
        Java head = Java.call(builder + ".order", chains.names(order.stages().get(0)));
        List<Java> calls = new ArrayList<>();
        order.stages().stream().skip(1).forEach(stage -> calls.add(Java.call("then", chains.names(stage))));
        if (order.maxWait().isPresent()) {
            calls.add(Java.call(
                    "waiting",
                    values.time(order.minWait()),
                    values.time(order.maxWait().getAsLong())));
        } else if (order.minWait() > 0) {
            calls.add(Java.call("waiting", values.time(order.minWait())));
        }
        statements.add(chains.chain(head, calls, OrderBuilder.class, "order"));
    }

    @Override
    public void require(Rule.Require require) {
        List<Java> points = Stream.concat(Stream.of(require.to()), require.from().stream())
                .map(values::point)
                .toList();
        List<Java> calls = new ArrayList<>();
        if (require.min().equals(require.max())) {
            calls.add(Java.call("exactly", values.time(require.min().orElseThrow())));
        } else {
            require.min().ifPresent(min -> calls.add(Java.call("atLeast", values.time(min))));
            require.max().ifPresent(max -> calls.add(Java.call("atMost", values.time(max))));
        }
        statements.add(chains.chain(Java.call(builder + ".require", points), calls, RequireBuilder.class, "require"));
    }

    @Override
    public void apart(Rule.Apart apart) {
        statements.add(
                Java.call(builder + ".apart", chains.names(apart.tasks())).statement());
    }

    @Override
    public void together(AssignmentRule.Together together) {
        statements.add(
                Java.call(builder + ".together", chains.names(together.tasks())).statement());
    }

    @Override
    public void separate(AssignmentRule.Separate separate) {
        statements.add(
                Java.call(builder + ".separate", chains.names(separate.tasks())).statement());
    }

    @Override
    public void distance(AssignmentRule.Distance distance) {
        List<Java> calls = new ArrayList<>();
        if (distance.min().equals(distance.max())) {
            calls.add(Java.call("exactly", Values.whole(distance.min().orElseThrow())));
        } else {
            distance.min().ifPresent(min -> calls.add(Java.call("atLeast", Values.whole(min))));
            distance.max().ifPresent(max -> calls.add(Java.call("atMost", Values.whole(max))));
        }
        Java head = Java.call(builder + ".distance", chains.names(distance.tasks()));
        statements.add(chains.chain(head, calls, DistanceBuilder.class, "distance"));
    }
}
