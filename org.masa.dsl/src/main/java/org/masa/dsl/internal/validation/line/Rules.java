package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.Rule;

/** The orders and the aparts among some rules. */
record Rules(List<Rule.Order> orders, List<Rule.Apart> aparts) implements Rule.Visitor {
    static Rules of(List<Rule> rules) {
        Rules sorted = new Rules(new ArrayList<>(), new ArrayList<>());
        rules.forEach(rule -> rule.accept(sorted));
        return sorted;
    }

    @Override
    public void order(Rule.Order order) {
        orders.add(order);
    }

    @Override
    public void require(Rule.Require require) {}

    @Override
    public void apart(Rule.Apart apart) {
        aparts.add(apart);
    }
}
