package org.masa.solver.internal.serial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import org.masa.solver.AgentType;
import org.masa.solver.AssignmentRule;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.On;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.Unit;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceRange;

/** Seeded lines with one agent a workplace. Each has only some features, since most of them switch a rule off. */
final class RandomSerialLines {
    private final SplittableRandom random;
    private final double richness;
    private final long grain;
    private final int longest;
    private final List<AgentType> types = new ArrayList<>();
    private final List<Workplace> workplaces = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private int statements;

    private RandomSerialLines(long seed) {
        random = new SplittableRandom(seed);
        richness = random.nextInt(3) * 0.25;
        grain = chance(0.2) ? 1 : 1000;
        longest = grain == 1 ? (chance(0.5) ? 90_000 : 2_000_000_000) : chance(0.5) ? 6 : 150;
    }

    static Line line(long seed, int tasks, int mostWorkplaces) {
        return new RandomSerialLines(seed).line(tasks, mostWorkplaces);
    }

    private boolean chance(double chance) {
        return random.nextDouble() < chance;
    }

    private Origin origin() {
        return new Origin(++statements, 0, 0, "");
    }

    private BigDecimal cost() {
        return BigDecimal.valueOf(random.nextInt(4));
    }

    private Line line(int taskCount, int mostWorkplaces) {
        int length = random.nextInt(Math.max(2, mostWorkplaces / 2), mostWorkplaces + 1);
        int typeCount = chance(0.5) ? 1 : random.nextInt(2, Math.min(4, length) + 1);
        for (int type = 0; type < typeCount; type++) {
            int count = (length + typeCount - 1) / typeCount + (chance(0.4) ? random.nextInt(-1, 2) : 0);
            types.add(new AgentType(
                    "T" + type, count, Optional.empty(), chance(0.5) ? cost() : BigDecimal.ONE, origin()));
        }
        addWorkplaces(length);
        boolean hasOn = chance(richness);
        boolean areTwins = chance(0.15);
        double middling = chance(0.3) ? 0.25 : 0;
        List<Task> tasks = new ArrayList<>();
        while (tasks.size() < taskCount) {
            Task task = task("t" + tasks.size(), areTwins, middling);
            tasks.add(hasOn && chance(2.0 / taskCount) ? task.withOn(on()) : task);
        }
        Collections.shuffle(names, new Random(random.nextLong()));
        return new Line("Serial", Unit.SECONDS, OptionalLong.empty(), Optional.empty(), types, workplaces)
                .withFreeWork(tasks, orders(), assignmentRules());
    }

    private void addWorkplaces(int length) {
        double manned = chance(0.2) ? 1 : chance(richness) ? 0.3 : 0;
        double barring = chance(richness) ? 0.3 : 0;
        double fixed = chance(richness) ? 0.2 : 0;
        boolean arePriced = chance(0.3);
        while (workplaces.size() < length) {
            List<CrewLimit> limits = new ArrayList<>();
            limits.add(new CrewLimit(Optional.empty(), chance(manned) ? 1 : 0, 1, origin()));
            if (chance(barring)) {
                limits.add(new CrewLimit(
                        Optional.of(types.get(random.nextInt(types.size())).name()), 0, 0, origin()));
            }
            List<Task> tasks = chance(fixed) ? List.of(task("f" + workplaces.size(), false, 0)) : List.of();
            workplaces.add(new Workplace("W" + workplaces.size(), Optional.empty(), limits, tasks, List.of())
                    .withCost(arePriced ? cost() : BigDecimal.ZERO));
        }
    }

    /** Twins take the same times. Middling times, of which few fit into a station, make packing hard. */
    private Task task(String name, boolean areTwins, double middling) {
        names.add(name);
        List<Skill> skills = new ArrayList<>();
        long time = time(middling);
        int sure = random.nextInt(types.size());
        for (int type = 0; type < types.size(); type++) {
            if (areTwins || type == sure || chance(0.85)) {
                time = areTwins ? time : time(middling);
                skills.add(new Skill(Team.of(types.get(type).name()), time, time + (chance(0.1) ? grain : 0), time));
            }
        }
        return new Task(name, Optional.empty(), skills);
    }

    private long time(double middling) {
        return chance(0.04) ? 0 : grain * random.nextInt(1 + (int) (longest * middling), longest + 1);
    }

    private On on() {
        return new On(
                workplaces.stream()
                        .filter(workplace -> chance(0.5) || workplace.equals(workplaces.get(workplaces.size() / 2)))
                        .map(workplace -> WorkplaceRange.of(workplace.name()))
                        .toList(),
                origin());
    }

    private List<Rule> orders() {
        List<Rule> orders = new ArrayList<>();
        for (int count = random.nextInt(names.size() * 3 / 2); count > 0; count--) {
            int first = random.nextInt(names.size() - 1);
            int second = random.nextInt(first + 1, Math.min(names.size(), first + 6));
            boolean hasGate = first >= 3 && second + 5 <= names.size() && chance(0.3);
            List<List<String>> stages = List.of(
                    names.subList(hasGate ? first - 3 : first, first + 1),
                    names.subList(second, second + (hasGate ? 5 : 1)));
            orders.add(new Rule.Order(stages, 0, OptionalLong.empty(), origin()));
        }
        return orders;
    }

    private List<AssignmentRule> assignmentRules() {
        List<AssignmentRule> rules = new ArrayList<>();
        while (chance(richness)) {
            int first = random.nextInt(names.size() - 1);
            List<String> pair = List.of(names.get(first), names.get(random.nextInt(first + 1, names.size())));
            rules.add(
                    switch (random.nextInt(4)) {
                        case 0 -> new AssignmentRule.Together(pair, origin());
                        case 1 ->
                            new AssignmentRule.Distance(
                                    pair.get(1),
                                    Optional.of(pair.get(0)),
                                    OptionalInt.of(1),
                                    OptionalInt.empty(),
                                    origin());
                        default -> new AssignmentRule.Separate(pair, origin());
                    });
        }
        return rules;
    }
}
