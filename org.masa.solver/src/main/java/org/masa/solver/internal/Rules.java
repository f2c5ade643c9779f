package org.masa.solver.internal;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.Rule;

/** Rules sorted by their kind. */
public record Rules(List<Rule.Order> orders, List<Rule.Require> requires, List<Rule.Apart> aparts)
        implements Rule.Visitor {
    public static Rules of(List<Rule> rules) {
        Rules sorted = new Rules(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        rules.forEach(rule -> rule.accept(sorted));
        return sorted;
    }

    @Override
    public void order(Rule.Order order) {
        orders.add(order);
    }

    @Override
    public void require(Rule.Require require) {
        requires.add(require);
    }

    @Override
    public void apart(Rule.Apart apart) {
        aparts.add(apart);
    }
}
