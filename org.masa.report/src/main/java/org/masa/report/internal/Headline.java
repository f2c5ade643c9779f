package org.masa.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.solver.AgentType;
import org.masa.solver.Conflict;
import org.masa.solver.Plan;
import org.masa.solver.Result;
import org.masa.solver.Staffing;
import org.masa.solver.Status;
import org.masa.solver.Unit;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Words;

/** The figures that a planner reads first. */
public final class Headline {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private final Answer answer;
    private final Result result;
    private final Wording words;

    public Headline(Answer answer) {
        this.answer = answer;
        result = answer.result();
        words = answer.wording();
    }

    public String summary() {
        return verdict() + MixWording.forMix(answer.line());
    }

    private String verdict() {
        String status = Wording.id(result.status());
        if (answer.staffing().isPresent() && result.conflict().isEmpty()) {
            Staffing staffing = answer.staffing().get();
            String takt = "takt of " + words.time(staffing.takt());
            return switch (result.status()) {
                case OPTIMAL, FEASIBLE -> "Cost " + Wording.decimal(staffing.cost()) + " for a " + takt + ", " + status;
                case INFEASIBLE -> "The " + takt + " cannot be met";
                case UNKNOWN -> "No crews found for the " + takt + ", and none ruled out";
            };
        }
        return switch (result.status()) {
            case OPTIMAL, FEASIBLE ->
                "Cycle time " + words.time(result.plan().orElseThrow().cycleTime()) + ", " + status;
            case INFEASIBLE -> "Infeasible: no plan exists";
            case UNKNOWN -> "No plan found, and none ruled out";
        };
    }

    /** Returns the figures, with those on the products after the takt. */
    public List<Fact> facts(Optional<ProductLoads> products) {
        List<Fact> facts = new ArrayList<>();
        Optional<Staffing> staffing = answer.staffing();
        if (answer.plan().isEmpty()) {
            staffing.flatMap(Staffing::fastest).ifPresent(fastest -> addReachable(fastest, facts));
            if (staffing.isEmpty() && result.status() == Status.UNKNOWN) {
                facts.add(new Fact(
                        "Lower bound", words.time(result.lowerBound()), "no plan can be faster" + withinMoves()));
            }
            return facts;
        }
        Plan plan = answer.plan().get();
        long cycleTime = plan.cycleTime();
        staffing.ifPresent(staffed -> addCost(staffed, plan, facts));
        facts.add(new Fact("Cycle time", words.time(cycleTime), output(cycleTime)));
        if (staffing.isEmpty()) {
            String gap = gap(BigDecimal.valueOf(cycleTime), BigDecimal.valueOf(result.lowerBound()));
            facts.add(bound("Lower bound", words.time(result.lowerBound()), "no plan is faster", gap + " faster"));
        }
        answer.takt().ifPresent(takt -> facts.add(takt(takt, cycleTime)));
        products.ifPresent(loads -> facts.addAll(loads.facts()));
        if (cycleTime > 0) {
            List<String> slowest = plan.workplaces().stream()
                    .filter(workplace -> workplace.makespan() == cycleTime)
                    .map(WorkplacePlan::name)
                    .toList();
            facts.add(new Fact("Bottleneck", Wording.names(slowest), ""));
        }
        facts.add(spare(plan));
        return facts;
    }

    /** Says how the answer came about, and so whether more time could improve it. */
    public String search() {
        String ending =
                switch (result.ending()) {
                    case FINISHED -> "";
                    case LIMIT -> ", not run to its end";
                    case CANCELLED -> ", stopped on request";
                };
        return "method " + result.method().id() + ", "
                + Wording.seconds(result.solveTime().toMillis()) + " s" + ending;
    }

    /** Introduces the statements of a conflict. */
    public static String conflict(Conflict conflict) {
        if (conflict.statements().isEmpty()) {
            return "The search ended before it could name the statements that conflict.";
        }
        if (conflict.statements().size() == 1) {
            return "This statement cannot hold, given the tasks and their times.";
        }
        return "These statements cannot hold together. "
                + (conflict.minimal()
                        ? "Without any one of them, the others can."
                        : "The search ended early, so this set may not be minimal.");
    }

    private Fact spare(Plan plan) {
        Map<String, Integer> agents = Answer.spare(answer.line(), plan);
        Map<String, Integer> tools = new LinkedHashMap<>();
        answer.line().types().stream()
                .filter(AgentType::isTool)
                .forEach(tool -> tools.put(tool.name(), agents.remove(tool.name())));
        String spareTools = Words.crew(tools, "");
        return new Fact(
                "Spare agents", Wording.agents(agents), spareTools.isEmpty() ? "" : "spare tools: " + spareTools);
    }

    private void addCost(Staffing staffing, Plan plan, List<Fact> facts) {
        Map<String, Integer> placed = new LinkedHashMap<>();
        answer.line().types().forEach(type -> placed.put(type.name(), plan.placed(type.name())));
        int paid = Answer.paidFor(answer.line(), plan).size();
        String bought = Wording.agents(placed) + (paid == 0 ? "" : ", " + Words.count(paid, "workplace"));
        facts.add(new Fact("Cost", Wording.decimal(staffing.cost()), bought));
        String proof = answer.line().workplaces().stream()
                        .anyMatch(workplace -> workplace.cost().signum() > 0)
                ? "no crews and workplaces are cheaper"
                : "no crews are cheaper";
        String gap = gap(staffing.cost(), staffing.costBound());
        facts.add(bound("Cost bound", Wording.decimal(staffing.costBound()), proof, gap + " cheaper"));
    }

    private void addReachable(Result fastest, List<Fact> facts) {
        boolean optimal = fastest.status() == Status.OPTIMAL;
        fastest.plan()
                .ifPresent(plan -> facts.add(new Fact(
                        "Reachable",
                        words.time(plan.cycleTime()),
                        (optimal ? "the shortest" : "the best found") + " with all agents"
                                + (withinMoves().isEmpty() ? "" : "," + withinMoves()))));
        if (fastest.plan().isPresent() && !answer.line().freeTasks().isEmpty()) {
            answer.takt().ifPresent(takt -> facts.add(TaktMinimum.of(answer.line(), takt)));
        }
        if (!optimal && fastest.status() != Status.INFEASIBLE) {
            facts.add(
                    new Fact("Lower bound", words.time(fastest.lowerBound()), "no plan can be faster" + withinMoves()));
        }
    }

    private Fact bound(String label, String value, String proof, String gap) {
        return result.status() == Status.OPTIMAL
                ? new Fact(
                        label,
                        value,
                        "optimal" + MixWording.forMix(answer.line()) + ": " + proof + withinMoves(),
                        Fact.Tone.GOOD)
                : new Fact(label, value, "feasible: the best plan is at most " + gap + withinMoves());
    }

    /** More moves may well beat a bound. */
    private String withinMoves() {
        return answer.line().maxMoves().stream()
                .mapToObj(most -> most == 0 ? " without a move" : " with at most " + Words.count(most, "move"))
                .findAny()
                .orElse("");
    }

    private static String gap(BigDecimal found, BigDecimal bound) {
        BigDecimal hundredfold = found.subtract(bound).movePointRight(2);
        return Wording.decimal(found.signum() == 0 ? found : hundredfold.divide(found, 1, RoundingMode.UP)) + "%";
    }

    private Fact takt(long takt, long cycleTime) {
        String forMix = MixWording.forMix(answer.line());
        if (cycleTime > takt) {
            return new Fact(
                    "Takt", words.time(takt), "missed by " + words.time(cycleTime - takt) + forMix, Fact.Tone.BAD);
        }
        String margin = cycleTime == takt ? "exactly" : "with " + words.time(takt - cycleTime) + " to spare";
        return new Fact("Takt", words.time(takt), "met " + margin + forMix, Fact.Tone.GOOD);
    }

    private static String output(long cycleTime) {
        if (cycleTime == 0) {
            return "";
        }
        BigDecimal perHour =
                BigDecimal.valueOf(Unit.HOURS.millis()).divide(BigDecimal.valueOf(cycleTime), MathContext.DECIMAL64);
        boolean large = perHour.compareTo(BigDecimal.valueOf(100)) >= 0;
        String shown = Wording.decimal(large ? perHour.setScale(0, RoundingMode.HALF_UP) : perHour.round(THREE_DIGITS));
        return shown + (shown.equals("1") ? " product" : " products") + " per hour";
    }
}
