package org.masa.solver;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Work that one agent or team does without interruption.
 *
 * @param name unique in its workplace; a free task's is unique in the line
 * @param position where it is done; without one, no safety distance affects it
 * @param skills who can do it, at least one; in a line with products, with the times of its {@link Line#mix}
 * @param details see {@link #on}, {@link #now} and {@link #variants}
 */
public record Task(String name, Optional<Position> position, List<Skill> skills, Details<Task> details) {
    private record More(Optional<On> on, Optional<String> now, List<Variant> variants) {
        static final More NONE = new More(Optional.empty(), Optional.empty(), List.of());

        More {
            variants = List.copyOf(variants);
        }

        Details<Task> details() {
            return on.isEmpty() && now.isEmpty() && variants.isEmpty() ? Details.none() : Details.of(this);
        }
    }

    /** Checks the name and the skills. */
    public Task {
        Checks.name("a task", name);
        skills = List.copyOf(skills);
        teams(name, skills);
    }

    /** Creates a task without an {@code on} or a {@code now}. */
    public Task(String name, Optional<Position> position, List<Skill> skills) {
        this(name, position, skills, Details.none());
    }

    /** Returns the workplaces to which a free task may go; without them, it may go to any. */
    public Optional<On> on() {
        return details.or(More.NONE).on();
    }

    /** Returns the workplace where a free task is today, as plans name it. It may lie past the end of a row. */
    public Optional<String> now() {
        return details.or(More.NONE).now();
    }

    /** Returns the times by product, first those for all others; none if every product takes the {@link #skills}. */
    public List<Variant> variants() {
        return details.or(More.NONE).variants();
    }

    /** Returns who can do the task for a product, and in what time; nobody if that product skips it. */
    public List<Skill> skillsFor(String product) {
        List<Skill> others = variants().isEmpty() ? skills : List.of();
        for (Variant variant : variants()) {
            if (variant.products().contains(product)) {
                return variant.skills();
            }
            others = variant.products().isEmpty() ? variant.skills() : others;
        }
        return others;
    }

    /** Returns the time of one of the task's teams for a product; none if that product skips the task. */
    public Optional<Skill> skillOf(Team team, String product) {
        return skillsFor(product).stream()
                .filter(skill -> skill.team().equals(team))
                .findFirst();
    }

    /** Returns this task, kept to some workplaces. */
    public Task withOn(On on) {
        return new Task(name, position, skills, new More(Optional.of(on), now(), variants()).details());
    }

    /** Returns this task with the workplace where it is today, such as {@code Paint} or {@code Station-2}. */
    public Task withNow(String workplace) {
        return new Task(name, position, skills, new More(on(), Optional.of(workplace), variants()).details());
    }

    /** Returns this task with other times, by product. All variants list the same teams, and no product twice. */
    public Task withVariants(List<Variant> variants) {
        Checks.require(!variants.isEmpty(), "No type can do task '%s'; give it at least one.", name);
        List<Variant> sorted = variants.stream()
                .sorted(Comparator.comparing(variant -> !variant.products().isEmpty()))
                .toList();
        Variant first = sorted.get(0);
        Set<Object> teams = teams(name, first.skills());
        Set<String> named = new HashSet<>();
        for (Variant variant : sorted) {
            Checks.require(
                    teams(name, variant.skills()).equals(teams),
                    "The times of task '%s' list other teams for some products than for others.",
                    name);
            for (String product : variant.products()) {
                Checks.require(named.add(product), "Task '%s' has two times for product '%s'.", name, product);
            }
        }
        Checks.require(
                sorted.size() == 1 || !sorted.get(1).products().isEmpty(),
                "Task '%s' has two times for all other products.",
                name);
        return new Task(
                name, position, first.skills(), new More(on(), now(), named.isEmpty() ? List.of() : sorted).details());
    }

    /** Changes the times of every variant too. */
    Task withEachSkill(UnaryOperator<Skill> change) {
        List<Variant> changed = variants().stream()
                .map(old -> new Variant(
                        old.products(), old.skills().stream().map(change).toList()))
                .toList();
        return new Task(name, position, skills.stream().map(change).toList(), new More(on(), now(), changed).details());
    }

    Task withSkills(List<Skill> others) {
        return new Task(name, position, others, details);
    }

    /** With the same times for every product. */
    Task plain(List<Skill> others) {
        return new Task(name, position, others, new More(on(), now(), List.of()).details());
    }

    Task fixed() {
        return new Task(name, position, skills, new More(Optional.empty(), Optional.empty(), variants()).details());
    }

    /** Checks that there is one, and that none is given twice. */
    private static Set<Object> teams(String name, List<Skill> skills) {
        Checks.require(!skills.isEmpty(), "No type can do task '%s'; give it at least one.", name);
        Set<Object> seen = new HashSet<>();
        for (Skill skill : skills) {
            if (skill.isTeam()) {
                Checks.require(
                        seen.add(skill.team().members()),
                        "In task '%s', the team %s is given twice.",
                        name,
                        skill.team().members());
            } else {
                Checks.require(seen.add(skill.type()), "In task '%s', type '%s' is given twice.", name, skill.type());
            }
        }
        return seen;
    }
}
