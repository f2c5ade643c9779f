package org.masa.report.internal.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.masa.report.internal.Fact;
import org.masa.report.internal.Wording;
import org.masa.solver.Distribution;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Simulation;
import org.masa.solver.Simulation.WorkplaceRisk;
import org.masa.solver.Unit;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;

/** A simulation with its line, and what it comes to in words. */
public record Outlook(Line line, Simulation simulation, Estimates estimates) {
    private static final int LISTED_TASKS = 10;

    public Outlook(Line line, Simulation simulation) {
        this(line, simulation, new Estimates(line, simulation));
    }

    public OptionalLong takt() {
        return simulation.meetsTakt().isPresent() ? line.takt() : OptionalLong.empty();
    }

    /** Returns a time that was given or planned, and so is no estimate. */
    public String time(long millis) {
        return Times.rounded(millis, line.unit());
    }

    /** Returns the plan's own cycle time. */
    public long planned() {
        return simulation.workplaces().stream()
                .mapToLong(WorkplaceRisk::planned)
                .max()
                .orElse(0);
    }

    /** Returns the products an hour at a mean cycle time, unless that is 0. */
    public static OptionalDouble perHour(double cycleMillis) {
        return cycleMillis > 0 ? OptionalDouble.of((double) Unit.HOURS.millis() / cycleMillis) : OptionalDouble.empty();
    }

    public String summary() {
        Distribution cycleTime = simulation.cycleTime();
        if (!simulation.varies()) {
            return "Cycle time " + time(cycleTime.longest()) + ", nothing varies";
        }
        String summary = simulation
                .meetsTakt()
                .map(meets ->
                        Estimates.percent(meets.share()) + " of cycles meet the takt of " + time(takt().orElseThrow()))
                .orElse("Mean cycle time " + estimates.time(cycleTime.mean()) + ", 95% of cycles within "
                        + estimates.atMost(cycleTime.percentile(95)));
        return summary + (simulation.stopped() ? ", stopped after " + cycles() : "");
    }

    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        Distribution cycleTime = simulation.cycleTime();
        simulation.meetsTakt().ifPresent(meets -> facts.add(meets(meets)));
        simulation.rules().stream()
                .findFirst()
                .filter(rule -> rule.broken() > 0)
                .ifPresent(rule -> facts.add(new Fact(
                        "Broken rule",
                        Estimates.percent(rule.broken()),
                        "of cycles, in " + rule.workplace(),
                        Fact.Tone.BAD)));
        facts.add(plain(
                simulation.varies() ? "Mean cycle time" : "Cycle time",
                estimates.time(cycleTime.mean()),
                cycleTime.mean() == (double) planned() ? "as planned" : "the plan has " + time(planned())));
        if (simulation.pacedCycleTime() > 0) {
            facts.add(output());
        }
        for (int percent : simulation.varies() ? List.of(95, 99) : List.<Integer>of()) {
            facts.add(plain(
                    "Takt for " + percent + "%",
                    estimates.atMost(cycleTime.percentile(percent)),
                    "at most 1 cycle in " + 100 / (100 - percent) + " would miss it"));
        }
        return facts;
    }

    private Fact meets(Simulation.Estimate meets) {
        if (simulation.varies()) {
            String error = Estimates.interval(meets) + " with 95% confidence";
            return plain("Meets the takt", Estimates.percent(meets.share()), error);
        }
        String takt = time(takt().orElseThrow());
        return meets.share() == 1
                ? new Fact("Takt", takt, "met in every cycle", Fact.Tone.GOOD)
                : new Fact("Takt", takt, "missed in every cycle", Fact.Tone.BAD);
    }

    private Fact output() {
        String paced = Estimates.perHour(simulation.pacedCycleTime());
        double mean = simulation.cycleTime().mean();
        String unpaced = mean > 0 ? Estimates.perHour(mean) : paced;
        String pace = takt().isEmpty() ? "moving on as soon as all are done" : "paced by the takt";
        return plain("Products per hour", paced, pace + (unpaced.equals(paced) ? "" : "; " + unpaced + " if unpaced"));
    }

    private static Fact plain(String label, String value, String note) {
        return new Fact(label, value, note, Fact.Tone.PLAIN);
    }

    /** Returns what a reader must know besides the figures, a sentence or two each. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!simulation.varies()) {
            remarks.add("Nothing varies: no task of this plan has a range of times, or times that differ by product.");
            if (simulation.cycleTime().longest() != planned()) {
                remarks.add(
                        "The cycle time is not the plan's, as each task starts as early as the line's times allow.");
            }
            remarks.add("To see the risk, write a time as a range, such as 'takes Fitter 9..14 expected 10'.");
            return remarks;
        }
        if (simulation.stopped()) {
            remarks.add("Stopped on request. The figures rest on the " + cycles() + " until then.");
        }
        if (planned() < simulation.cycleTime().shortest()) {
            remarks.add("No cycle was as short as the plan's " + time(planned()) + ".");
        }
        simulation.workplaces().stream()
                .max(Comparator.comparingDouble(Outlook::overrun))
                .filter(latest -> overrun(latest) > 0 && used().size() > 1)
                .ifPresent(latest -> remarks.add(latest.name() + " overruns the takt most often, in "
                        + Estimates.percent(overrun(latest)) + " of cycles."));
        simulation.workplaces().stream()
                .max(Comparator.comparingDouble(WorkplaceRisk::holdsUp))
                .filter(slowest -> used().size() > 1)
                .ifPresent(slowest -> remarks.add(slowest.name() + " holds up the line most often, in "
                        + Estimates.percent(slowest.holdsUp()) + " of cycles."));
        simulation.tasks().stream()
                .findFirst()
                .ifPresent(task -> remarks.add(
                        "The task whose spread matters most is " + task.name() + ", in " + task.workplace() + "."));
        simulation.rules().stream()
                .findFirst()
                .filter(rule -> rule.broken() > 0)
                .ifPresent(rule -> remarks.add("A rule in " + rule.workplace() + " is broken in "
                        + Estimates.percent(rule.broken()) + " of cycles: " + statement(rule.origin())));
        if (takt().isEmpty()) {
            remarks.add("The line has no takt. Give it one to see how often it is met.");
        }
        return remarks;
    }

    private static double overrun(WorkplaceRisk workplace) {
        return workplace.overrun().orElse(0);
    }

    /** Says how the figures came about. */
    public String basis() {
        List<String> shares = line.products().stream()
                .map(product -> product.name() + " " + Wording.decimal(product.share()))
                .toList();
        return cycles() + ", seed " + simulation.seed() + (shares.isEmpty() ? "" : "; shares " + Wording.names(shares));
    }

    private String cycles() {
        return Estimates.count(simulation.cycles()) + " " + Words.plural(simulation.cycles(), "cycle", "cycles");
    }

    /** Returns the workplaces that ever took time. */
    public List<WorkplaceRisk> used() {
        return simulation.workplaces().stream()
                .filter(workplace -> workplace.makespan().longest() > 0)
                .toList();
    }

    /** Names the others, or is empty. */
    public String unused() {
        return Wording.names(simulation.workplaces().stream()
                .filter(workplace -> workplace.makespan().longest() == 0)
                .map(WorkplaceRisk::name)
                .toList());
    }

    /** Returns the tasks that text and page list. */
    public List<Simulation.TaskSpread> leadingTasks() {
        return simulation.tasks().stream().limit(LISTED_TASKS).toList();
    }

    /** Returns a statement on one line. */
    public static String statement(Origin origin) {
        return origin.text().isEmpty() ? "an unnamed rule" : Wording.oneLine(origin.text());
    }
}
