package org.masa.solver.internal.model;

import java.util.List;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Workplace;

/** The greatest common divisor of the times of some workplaces, found without compiling them. */
final class Grain implements Rule.Visitor {
    private long millis;

    private Grain() {}

    /** 0 if all times are 0. */
    static long of(List<Workplace> workplaces, Statements statements) {
        Grain grain = new Grain();
        for (Workplace workplace : workplaces) {
            for (Task task : workplace.tasks()) {
                for (Skill skill : task.skills()) {
                    grain.add(skill.shortest());
                    grain.add(skill.longest());
                }
            }
            for (Rule rule : workplace.rules()) {
                if (statements.has(rule)) {
                    rule.accept(grain);
                }
            }
        }
        return grain.millis;
    }

    @Override
    public void order(Rule.Order order) {
        add(order.minWait());
        add(order.maxWait().orElse(0));
    }

    @Override
    public void require(Rule.Require require) {
        add(require.min().orElse(0));
        add(require.max().orElse(0));
    }

    @Override
    public void apart(Rule.Apart apart) {}

    private void add(long time) {
        millis = Problem.gcd(time, millis);
    }
}
