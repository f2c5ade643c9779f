package org.masa.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.solver.Origin;
import org.masa.solver.Replay;
import org.masa.solver.Replays;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Products;
import org.masa.solver.internal.Words;

/**
 * How each product fares under a plan: its makespan in each workplace against a target, and the rules that it breaks.
 *
 * @param target the takt, or without one the plan's cycle time
 * @param targetName which of the two
 */
public record ProductLoads(List<Replay> replays, long target, String targetName, Wording words) {
    /**
     * One sentence on a product.
     *
     * @param product its number, from 0
     * @param text follows the product's name
     * @param line of the statement that it is about, or 0
     */
    public record Finding(int product, String name, String text, int line, boolean alarming) {
        public boolean isRule() {
            return line > 0;
        }
    }

    /** Returns none without a plan, or without products. */
    public static Optional<ProductLoads> of(Answer answer) {
        return answer.plan()
                .filter(plan -> !answer.line().products().isEmpty())
                .map(plan -> new ProductLoads(
                        Replays.ofProducts(answer.line(), plan),
                        answer.takt().orElse(plan.cycleTime()),
                        answer.takt().isPresent() ? "takt" : "cycle time",
                        answer.wording()));
    }

    /** A product with a share of 0 is shown, but is no cause for alarm. */
    public static boolean isBuilt(Replay replay) {
        return Products.isBuilt(replay.product());
    }

    public static Map<String, Long> makespans(Replay replay) {
        Map<String, Long> makespans = new HashMap<>();
        replay.plan().workplaces().forEach(workplace -> makespans.put(workplace.name(), workplace.makespan()));
        return makespans;
    }

    public long excess(long makespan) {
        return Math.max(0, makespan - target);
    }

    /** Returns the latest end for any product. */
    public long longest() {
        return replays.stream().mapToLong(ProductLoads::end).max().orElse(0);
    }

    /** Returns the names of the workplaces that have a task. */
    public List<String> workplaces() {
        return replays.get(0).plan().workplaces().stream()
                .filter(workplace -> !workplace.tasks().isEmpty())
                .map(WorkplacePlan::name)
                .toList();
    }

    /** Splits the products into tables of about the same width. */
    public List<List<Replay>> tables(int mostColumns) {
        int tables = (replays.size() + mostColumns - 1) / mostColumns;
        int columns = (replays.size() + tables - 1) / tables;
        List<List<Replay>> parts = new ArrayList<>();
        for (int first = 0; first < replays.size(); first += columns) {
            parts.add(replays.subList(first, Math.min(replays.size(), first + columns)));
        }
        return parts;
    }

    /** Returns the figures for the headline. */
    public List<Fact> facts() {
        List<Replay> built = worstFirst().stream().filter(ProductLoads::isBuilt).toList();
        List<Replay> late =
                built.stream().filter(replay -> end(replay) > target).toList();
        List<Replay> breaking =
                built.stream().filter(replay -> !replay.breaches().isEmpty()).toList();
        List<Fact> facts = new ArrayList<>();
        if (late.isEmpty()) {
            String all = built.size() == replays.size() ? "every product" : "every product with a share";
            String caveat = built.stream().anyMatch(ProductLoads::hasRange) ? " at its shortest times" : "";
            facts.add(new Fact("Overruns", "none", all + " meets the " + targetName + caveat, Fact.Tone.GOOD));
        } else {
            List<WorkplacePlan> where = overrun(late.get(0));
            String note = (late.size() == 1 && where.size() == 1 ? "" : "up to ")
                    + words.time(excess(end(late.get(0)))) + " over the " + targetName + ", in "
                    + where.get(0).name();
            facts.add(new Fact("Overruns", some(late), note, Fact.Tone.BAD));
        }
        if (!breaking.isEmpty()) {
            facts.add(new Fact("Broken rules", some(breaking), "a timing rule cannot be kept", Fact.Tone.BAD));
        }
        return facts;
    }

    private static boolean hasRange(Replay replay) {
        return replay.line().workplaces().stream()
                .flatMap(workplace -> workplace.tasks().stream())
                .flatMap(task -> task.skills().stream())
                .anyMatch(skill -> skill.longest() > skill.shortest());
    }

    /** Returns the overruns and the broken rules, of the slowest product first, and of those without a share last. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Replay replay : worstFirst()) {
            List<String> overruns = overrun(replay).stream()
                    .map(workplace -> "by " + words.time(excess(workplace.makespan())) + " in " + workplace.name())
                    .toList();
            if (!overruns.isEmpty()) {
                findings.add(finding(replay, "overrun", "the " + targetName + " " + Wording.names(overruns), 0));
            }
            for (Replay.Breach breach : replay.breaches()) {
                String text =
                        quoted(breach.origin()) + " by " + words.time(breach.excess()) + " in " + breach.workplace();
                findings.add(finding(replay, "break", text, breach.origin().line()));
            }
        }
        return findings;
    }

    private Finding finding(Replay replay, String verb, String rest, int line) {
        String does = isBuilt(replay) ? verb + "s " : "has a share of 0; it would " + verb + " ";
        return new Finding(numberOf(replay), replay.product().name(), does + rest + ".", line, isBuilt(replay));
    }

    /** Returns a product's place in the line, from 0. */
    public int numberOf(Replay replay) {
        return replays.stream().map(Replay::product).toList().indexOf(replay.product());
    }

    private List<Replay> worstFirst() {
        return replays.stream()
                .sorted(Comparator.comparing(ProductLoads::isBuilt)
                        .thenComparingLong(ProductLoads::end)
                        .reversed())
                .toList();
    }

    private List<WorkplacePlan> overrun(Replay replay) {
        return replay.plan().workplaces().stream()
                .filter(workplace -> workplace.makespan() > target)
                .sorted(Comparator.comparingLong(WorkplacePlan::makespan).reversed())
                .toList();
    }

    private static long end(Replay replay) {
        return replay.plan().cycleTime();
    }

    private String some(List<Replay> some) {
        return some.size() <= 3
                ? Wording.names(
                        some.stream().map(replay -> replay.product().name()).toList())
                : some.size() + " of " + Words.count(replays.size(), "product");
    }

    private static String quoted(Origin rule) {
        return (rule.text().isEmpty() ? "an upper lag" : "'" + Wording.oneLine(rule.text()) + "'")
                + (rule.line() > 0 ? " (line " + rule.line() + ")" : "");
    }
}
