package org.masa.solver.internal.analysis;

import java.util.OptionalLong;
import org.masa.solver.Rule;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.WorkplaceModel;

/** Which part of its rule a lag stands for. The workplace must count in milliseconds. */
public final class RuleLag implements Rule.Visitor {
    private final Lag lag;
    private final WorkplaceModel workplace;
    private Cause cause = Cause.ORDER;
    private boolean isUpper;

    private RuleLag(Lag lag, WorkplaceModel workplace) {
        this.lag = lag;
        this.workplace = workplace;
    }

    public static RuleLag of(Lag lag, Rule rule, WorkplaceModel workplace) {
        RuleLag part = new RuleLag(lag, workplace);
        rule.accept(part);
        return part;
    }

    public Cause cause() {
        return cause;
    }

    /** Whether the rule allows at most so much time, rather than needs at least so much. */
    public boolean isUpper() {
        return isUpper;
    }

    @Override
    public void order(Rule.Order order) {
        isUpper = workplace.isEnd(lag.to()) || (lag.from() < workplace.origin() && !workplace.isEnd(lag.from()));
        cause = isUpper ? Cause.LONGEST_WAIT : Cause.ORDER;
    }

    @Override
    public void require(Rule.Require require) {
        int task = workplace.indexOf(require.to().task());
        int measured = require.to().isEnd() ? WorkplaceModel.end(task) : WorkplaceModel.start(task);
        isUpper = lag.from() == measured && require.max().equals(OptionalLong.of(-lag.min()));
        cause = Cause.REQUIRE;
    }

    @Override
    public void apart(Rule.Apart apart) {
        cause = Cause.APART;
    }
}
