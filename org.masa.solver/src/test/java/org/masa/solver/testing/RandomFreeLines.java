package org.masa.solver.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.solver.AgentType;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.On;
import org.masa.solver.Row;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.Unit;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceRange;

/**
 * Seeded random lines that add free tasks, teams and tools to the parts of {@link RandomLines}. Each line uses only some
 * features, since a search may take a short cut that holds only without the others.
 */
public final class RandomFreeLines {
    /**
     * The size of a line.
     *
     * @param maxFixed in each workplace that is not part of a row
     * @param tightness from 0 to 1: how often a statement is one that may rule out every plan
     */
    public record Shape(int maxWorkplaces, int minFree, int maxFree, int maxFixed, int maxTypes, double tightness) {}

    public static final Shape TINY = new Shape(3, 2, 4, 1, 2, 0.15);
    public static final Shape SMALL = new Shape(4, 5, 6, 0, 2, 0.05);
    public static final Shape MEDIUM = new Shape(4, 7, 9, 2, 3, 0.03);
    /** For teams, and rules outside the workplaces, on a line that has no free task. */
    public static final Shape FIXED = new Shape(2, 0, 0, 5, 2, 0.1);

    private enum Feature {
        TEAMS,
        TOOLS,
        FIXED_TASKS,
        SAFETY_DISTANCES,
        CREW_LIMITS,
        TIMING,
        ASSIGNMENT_RULES,
        ON,
        NOW
    }

    private final RandomLines parts;
    private final Shape shape;
    private final int mostAgents;
    private final boolean oneAgentEach;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final List<AgentType> types = new ArrayList<>();
    private final List<Workplace> workplaces = new ArrayList<>();
    /** The tasks that a rule outside the workplaces may name. */
    private final List<String> names = new ArrayList<>();

    private RandomFreeLines(long seed, Shape shape, RandomLines.Clock clock, int mostAgents) {
        parts = new RandomLines(~seed, new RandomLines.Shape(0, 0, 0, 0, shape.tightness()), clock);
        this.shape = shape;
        this.mostAgents = mostAgents;
        double richness = parts.pick(List.of(0.2, 0.6, 0.9));
        Stream.of(Feature.values()).filter(feature -> parts.chance(richness)).forEach(features::add);
        if (shape.maxFree() == 0) {
            features.addAll(List.of(Feature.FIXED_TASKS, Feature.TEAMS));
        }
        oneAgentEach = parts.chance(has(Feature.TEAMS) ? 0.05 : 0.5);
    }

    /** Each statement has an origin with a line number of its own. */
    public static Line line(long seed, Shape shape) {
        return new RandomFreeLines(seed, shape, RandomLines.Clock.ORDINARY, Integer.MAX_VALUE).line("F" + seed);
    }

    /** Times of up to hundreds of hours, whose near ties are decided by milliseconds. */
    public static Line longAndFine(long seed, Shape shape) {
        return new RandomFreeLines(seed, shape, RandomLines.Clock.LONG_AND_FINE, Integer.MAX_VALUE).line("F" + seed);
    }

    /** At most three tasks can meet, with times of a few whole seconds: within the reach of {@link NaiveLine}. */
    public static Line inFewSeconds(long seed) {
        int free = seed % 8 == 0 ? 0 : 2 + (int) (seed % 2);
        Shape shape = new Shape(free == 0 ? 2 : 3, free, free, 3 - free, 2, 0.1);
        return new RandomFreeLines(seed, shape, RandomLines.Clock.FEW_SECONDS, 4).line("F" + seed);
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private Line line(String name) {
        int length = parts.between(parts.chance(0.1) || shape.maxFree() == 0 ? 1 : 2, shape.maxWorkplaces());
        addTypes(length);
        while (workplaces.size() < length) {
            addWorkplaces(length - workplaces.size());
        }
        List<Task> free = IntStream.range(0, parts.between(shape.minFree(), shape.maxFree()))
                .mapToObj(index -> freeTask("f" + index))
                .toList();
        List<Rule> rules = new ArrayList<>();
        List<AssignmentRule> assignmentRules = new ArrayList<>();
        for (int count = names.size() < 2 ? 0 : parts.between(0, free.size() * 2 / 3 + 1); count > 0; count--) {
            rules.add(has(Feature.TIMING) && parts.chance(0.5) ? parts.rule(someNames()) : plainOrder());
        }
        for (int count = names.size() < 2 || !has(Feature.ASSIGNMENT_RULES) ? 0 : parts.between(1, 2);
                count > 0;
                count--) {
            assignmentRules.add(assignmentRule());
        }
        Line line = new Line(name, Unit.SECONDS, OptionalLong.empty(), distance(0.5, 2), types, workplaces)
                .withFreeWork(free, rules, assignmentRules);
        return has(Feature.NOW) && parts.chance(0.5) ? line.withMaxMoves(parts.between(0, free.size())) : line;
    }

    private void addTypes(int length) {
        int kinds = parts.between(1, shape.maxTypes());
        int left = mostAgents;
        for (int type = kinds + (has(Feature.TOOLS) ? 1 : 0); type > 0; type--) {
            int enough = type > kinds ? 1 : (length + kinds - 1) / kinds + (has(Feature.TEAMS) ? 1 : 0);
            int count = parts.tight() ? parts.between(0, enough) : parts.between(enough, enough + 2);
            count = Math.min(count, left - (type - 1));
            left -= count;
            AgentType declared = new AgentType("T" + type, count, distance(0.4, 3), cost(), parts.origin());
            types.add(type > kinds ? declared.asTool() : declared);
            parts.types.add(declared.name());
        }
    }

    private BigDecimal cost() {
        return BigDecimal.valueOf(parts.between(0, 7) * 5L, 1);
    }

    private Optional<Clearance> distance(double chance, int mostTenths) {
        return parts.distance(has(Feature.SAFETY_DISTANCES) ? chance : 0, mostTenths);
    }

    private void addWorkplaces(int room) {
        String name = "W" + workplaces.size();
        boolean isRow = shape.maxFree() > 0 && parts.chance(0.5);
        List<Task> tasks = new ArrayList<>();
        int fixed =
                isRow || !has(Feature.FIXED_TASKS) ? 0 : parts.between((shape.maxFixed() + 1) / 2, shape.maxFixed());
        while (tasks.size() < fixed) {
            // Several workplaces may use one name, if no rule outside them does.
            boolean isUnique = !tasks.isEmpty() || parts.chance(0.7);
            tasks.add(task(isUnique ? "e" + workplaces.size() + tasks.size() : "shared"));
            if (isUnique) {
                names.add(tasks.get(tasks.size() - 1).name());
            }
        }
        List<Rule> rules = new ArrayList<>();
        for (int count = fixed > 0 && has(Feature.TIMING) ? parts.between(0, fixed / 2 + 1) : 0; count > 0; count--) {
            rules.add(parts.rule(parts.shuffled(tasks.stream().map(Task::name).toList())));
        }
        List<CrewLimit> limits = new ArrayList<>(has(Feature.CREW_LIMITS) ? parts.crewLimits(0.35) : List.of());
        if (oneAgentEach) {
            limits.add(new CrewLimit(Optional.empty(), 0, 1, parts.origin()));
        }
        Workplace workplace = new Workplace(name, distance(0.4, 3), limits, tasks, rules)
                .withCost(parts.chance(0.5) ? cost() : BigDecimal.ZERO);
        workplaces.addAll(
                isRow
                        ? workplace.repeated(
                                new Row(name, parts.chance(0.5) ? room : parts.between(1, room), parts.origin()))
                        : List.of(workplace));
    }

    private Task task(String name) {
        Task alone = parts.task(name, 2);
        List<Skill> skills = new ArrayList<>();
        Set<Team> teams = new HashSet<>();
        for (Skill skill : alone.skills()) {
            Team team = skill.team();
            for (double chance = 0.4; has(Feature.TEAMS) && parts.chance(chance); chance /= 3) {
                team = team.plus(parts.pick(types).name());
            }
            if (teams.add(team)) {
                skills.add(new Skill(team, skill.shortest(), skill.longest(), skill.expected()));
            }
        }
        return new Task(name, alone.position(), skills);
    }

    private Task freeTask(String name) {
        names.add(name);
        Task task = task(name);
        if (has(Feature.ON) && parts.chance(0.35)) {
            task = task.withOn(new On(
                    Stream.generate(this::range).limit(parts.between(1, 2)).toList(), parts.origin()));
        }
        if (has(Feature.NOW) && parts.chance(0.85)) {
            Workplace now = parts.pick(workplaces);
            task = task.withNow(now.row()
                    .filter(row -> parts.chance(0.1))
                    .map(row -> row.nameOf(row.count() + 1))
                    .orElse(now.name()));
        }
        return task;
    }

    /** Some reach past the end of their row. */
    private WorkplaceRange range() {
        Workplace workplace = parts.pick(workplaces);
        if (workplace.row().isEmpty() || parts.chance(0.1)) {
            return WorkplaceRange.of(workplace.name());
        }
        Row row = workplace.row().get();
        int first = parts.between(1, row.count() + (parts.tight() ? 1 : 0));
        return parts.chance(0.3)
                ? WorkplaceRange.of(row.name())
                : new WorkplaceRange(row.name(), first, first + parts.between(0, 2));
    }

    /** Two fixed tasks would often decide a rule by themselves, so most rules get no more than one. */
    private List<String> someNames() {
        List<String> shuffled = parts.shuffled(names);
        Optional<String> fixed =
                shuffled.stream().filter(name -> !name.startsWith("f")).findFirst();
        if (shape.maxFree() > 0 && !parts.tight()) {
            shuffled.removeIf(name -> !name.startsWith("f") && !name.equals(fixed.orElseThrow()));
        }
        return shuffled;
    }

    /** Unless it is tight, it follows the names, so that orders do not lead in circles. */
    private Rule plainOrder() {
        List<String> shuffled = someNames();
        List<String> chosen = shuffled.subList(
                0, parts.chance(0.2) ? shuffled.size() : parts.between(2, Math.min(4, shuffled.size())));
        List<String> tasks = parts.tight() ? chosen : chosen.stream().sorted().toList();
        List<List<String>> stages = new ArrayList<>();
        for (int from = 0, width = parts.between(1, (tasks.size() + 1) / 2); from < tasks.size(); from += width) {
            stages.add(tasks.subList(from, Math.min(tasks.size(), from + width)));
        }
        return new Rule.Order(stages, 0, OptionalLong.empty(), parts.origin());
    }

    private AssignmentRule assignmentRule() {
        List<String> shuffled = someNames();
        List<String> tasks = shuffled.subList(0, Math.min(shuffled.size(), parts.chance(0.25) ? 3 : 2));
        int kind = parts.between(0, 3);
        if (kind == 0) {
            return new AssignmentRule.Together(tasks, parts.origin());
        }
        if (kind == 1) {
            return new AssignmentRule.Separate(tasks, parts.origin());
        }
        Optional<String> from = kind == 2 ? Optional.of(tasks.get(parts.tight() ? 0 : 1)) : Optional.empty();
        int reach = workplaces.size() - (parts.tight() ? 0 : 1);
        int min = from.isPresent() ? parts.between(-reach, reach) : parts.between(1, reach + 1);
        int sides = parts.between(0, 2);
        return new AssignmentRule.Distance(
                tasks.get(0),
                from,
                sides == 0 ? OptionalInt.empty() : OptionalInt.of(min),
                sides == 1 ? OptionalInt.empty() : OptionalInt.of(min + parts.between(0, 1)),
                parts.origin());
    }
}
