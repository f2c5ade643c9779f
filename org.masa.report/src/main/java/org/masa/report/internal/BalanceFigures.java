package org.masa.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.Staffing;
import org.masa.solver.internal.Words;

/** How well a plan uses its agents and workplaces. The manual defines each figure. */
public final class BalanceFigures {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private final Answer answer;
    private final Line line;
    private final Plan plan;
    private final Wording words;
    private final List<Fact> facts = new ArrayList<>();

    private BalanceFigures(Answer answer, Plan plan) {
        this.answer = answer;
        this.plan = plan;
        line = answer.line();
        words = answer.wording();
    }

    /** Returns none without a plan. */
    public static List<Fact> of(Answer answer) {
        return answer.plan().map(plan -> new BalanceFigures(answer, plan).all()).orElse(List.of());
    }

    private List<Fact> all() {
        addLabour();
        addWorkplaces();
        if (Moves.areKnown(line)) {
            int most = line.maxMoves().orElse(-1);
            facts.add(new Fact(
                    "Moves", Integer.toString(Moves.of(line, plan).size()), most < 0 ? "" : most + " allowed"));
        }
        return facts;
    }

    private void addLabour() {
        Labour labour = new Labour(line);
        long agents = plan.workplaces().stream().mapToLong(labour::agents).sum();
        // A staffed line runs at its takt, however early its plan ends.
        long cycle = answer.staffing().map(Staffing::takt).orElse(plan.cycleTime());
        if (agents == 0 || cycle == 0) {
            return;
        }
        List<Long> loads = labour.loads(plan);
        long work = loads.stream().mapToLong(Long::longValue).sum();
        BigDecimal present = BigDecimal.valueOf(agents).multiply(BigDecimal.valueOf(cycle));
        BigDecimal efficiency = BigDecimal.valueOf(work).movePointRight(2).divide(present, 1, RoundingMode.DOWN);
        facts.add(new Fact(
                "Line efficiency",
                Wording.decimal(efficiency) + "%",
                words.time(work) + " of work for " + Words.count(agents, "agent")));
        facts.add(new Fact(
                "Idle time",
                words.time((long) (present.doubleValue() - (double) work)),
                answer.staffing().isPresent() ? "of all agents in a takt" : "of all agents in a cycle"));
        facts.add(new Fact("Smoothness", smoothness(loads, agents - loads.size()), "0 means even loads"));
    }

    private String smoothness(List<Long> loads, long withoutTask) {
        double most = loads.isEmpty() ? 0 : (double) Collections.max(loads);
        double squares = (double) withoutTask * most * most
                + loads.stream()
                        .mapToDouble(load -> Math.pow(most - (double) load, 2))
                        .sum();
        BigDecimal unit = BigDecimal.valueOf(line.unit().millis());
        return Wording.decimal(BigDecimal.valueOf(Math.sqrt(squares)).divide(unit, THREE_DIGITS)) + " "
                + line.unit().symbol();
    }

    private void addWorkplaces() {
        long used = plan.workplaces().stream()
                .filter(workplace -> !workplace.tasks().isEmpty())
                .count();
        if (!line.freeTasks().isEmpty()) {
            facts.add(new Fact(
                    "Workplaces used", used + " of " + line.workplaces().size(), ""));
            answer.takt().ifPresent(takt -> facts.add(TaktMinimum.of(line, takt)));
        }
    }
}
