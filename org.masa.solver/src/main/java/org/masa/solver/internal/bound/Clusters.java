package org.masa.solver.internal.bound;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Groups;
import org.masa.solver.internal.model.RuleSplit;

/** Splits a line into its {@link Cluster}s: one for each workplace, in order, and then those that have a choice. */
public final class Clusters {
    private final BalanceModel model;
    private final Line line;
    private final CrewKinds kinds;
    private final List<List<Task>> tasks = new ArrayList<>();
    private final List<List<Rule>> rules = new ArrayList<>();
    private final List<BitSet> choices = new ArrayList<>();
    private final Map<String, Integer> clusterOfTask = new HashMap<>();
    private final Map<BitSet, Optional<Clearance>> clearances = new HashMap<>();
    private final IdentityHashMap<List<CrewLimits>, List<CrewLimit>> limits = new IdentityHashMap<>();

    private Clusters(BalanceModel model) {
        this.model = model;
        line = model.line();
        kinds = new CrewKinds(model);
    }

    /** Where no assignment keeps the rules, no free task is placed. */
    public static List<Cluster> of(BalanceModel model) {
        return new Clusters(model).find();
    }

    /** For a line with nothing outside its workplaces. */
    public static List<Cluster> ofFixed(Line line) {
        return IntStream.range(0, line.workplaces().size())
                .mapToObj(index -> new Cluster(line.workplaces().get(index), TypeSets.only(index), true))
                .toList();
    }

    private List<Cluster> find() {
        for (Workplace workplace : line.workplaces()) {
            int cluster = open(TypeSets.only(tasks.size()), workplace.rules());
            workplace.tasks().forEach(task -> add(task, cluster));
        }
        Groups groups = model.groups();
        for (int group = 0; group < groups.count(); group++) {
            int[] free = Arrays.stream(groups.members(group))
                    .filter(activity -> activity < model.taskCount() && model.isFree(activity))
                    .toArray();
            if (free.length > 0) {
                BitSet where = groups.isContradictory() ? new BitSet() : groups.workplaces(group);
                int cluster = where.cardinality() == 1 ? where.nextSetBit(0) : open(where, List.of());
                for (int task : free) {
                    Task declared = model.task(task);
                    add(new Task(declared.name(), declared.position(), declared.skills()), cluster);
                }
            }
        }
        RuleSplit split = new RuleSplit(clusterOfTask, rules);
        line.rules().forEach(rule -> rule.accept(split));
        return IntStream.range(0, tasks.size()).mapToObj(this::cluster).toList();
    }

    private int open(BitSet where, List<Rule> own) {
        tasks.add(new ArrayList<>());
        rules.add(new ArrayList<>(own));
        choices.add(where);
        return tasks.size() - 1;
    }

    /** A task that is left out only weakens the bounds. */
    private void add(Task task, int cluster) {
        if (tasks.get(cluster).size() < Limits.TASKS_PER_WORKPLACE) {
            tasks.get(cluster).add(task);
            clusterOfTask.put(task.name(), cluster);
        }
    }

    private Cluster cluster(int index) {
        BitSet where = choices.get(index);
        List<Task> here = tasks.get(index);
        if (index < model.workplaceCount()) {
            Workplace own = model.workplace(index);
            return new Cluster(
                    new Workplace(own.name(), own.clearance(), own.crewLimits(), here, rules.get(index)), where, true);
        }
        // One task has no rivals.
        Optional<Clearance> clearance =
                here.size() == 1 ? Optional.empty() : clearances.computeIfAbsent(where, this::leastClearance);
        return new Cluster(
                new Workplace(here.get(0).name(), clearance, loosestLimits(where), here, rules.get(index)),
                where,
                false);
    }

    private Optional<Clearance> leastClearance(BitSet where) {
        Clearance none = new Clearance(BigDecimal.ZERO, Origin.NONE);
        return where.stream()
                .mapToObj(workplace ->
                        line.clearanceOf(model.workplace(workplace)).orElse(none))
                .min(Comparator.comparing(Clearance::metres))
                .or(() -> Optional.of(none));
    }

    private List<CrewLimit> loosestLimits(BitSet where) {
        return limits.computeIfAbsent(kinds.among(where), among -> {
            List<CrewLimit> loosest = new ArrayList<>();
            for (int type = 0; type < model.typeCount(); type++) {
                int limited = type;
                int most = among.stream()
                        .mapToInt(each -> each.max().get(limited))
                        .max()
                        .orElse(Limits.COUNT);
                if (most < Limits.COUNT) {
                    loosest.add(new CrewLimit(Optional.of(line.types().get(type).name()), 0, most, Origin.NONE));
                }
            }
            int size = among.stream().mapToInt(CrewLimits::maxSize).max().orElse(Integer.MAX_VALUE);
            if (size < Integer.MAX_VALUE) {
                loosest.add(new CrewLimit(Optional.empty(), 0, size, Origin.NONE));
            }
            return List.copyOf(loosest);
        });
    }
}
