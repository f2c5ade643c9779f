package org.masa.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.masa.solver.internal.Limits;

/**
 * An assembly line: the problem to solve.
 *
 * @param name shown in reports
 * @param unit in which reports show times
 * @param takt the cycle time to report against, in milliseconds; not a constraint
 * @param clearance holds in every workplace that sets none of its own
 * @param types the agents and tools that exist
 * @param workplaces in the order in which a product passes them, with each of a row by itself
 * @param details see {@link #freeTasks}, {@link #rules}, {@link #assignmentRules}, {@link #maxMoves}, {@link #products}
 *     and {@link #mix}
 */
public record Line(
        String name,
        Unit unit,
        OptionalLong takt,
        Optional<Clearance> clearance,
        List<AgentType> types,
        List<Workplace> workplaces,
        Details<Line> details) {
    private record More(FreeWork free, ProductMix mix) {
        static final More NONE = new More(FreeWork.NONE, ProductMix.NONE);

        Details<Line> details() {
            return free.isEmpty() && mix.products().isEmpty() ? Details.none() : Details.of(this);
        }
    }

    /** Checks that names are unique and all that is mentioned is declared, and gives each task the times of the mix. */
    public Line {
        ProductMix mix = details.or(More.NONE).mix();
        FreeWork free = details.or(More.NONE).free();
        types = List.copyOf(types);
        workplaces =
                workplaces.stream().map(workplace -> workplace.withMix(mix)).toList();
        details = new More(free.withTasks(mix.applyTo(free.tasks())), mix).details();
        Checks.time("The takt", takt.orElse(0));
        LineChecks.check(types, workplaces, free);
    }

    /** Creates a line with nothing outside its workplaces. */
    public Line(
            String name,
            Unit unit,
            OptionalLong takt,
            Optional<Clearance> clearance,
            List<AgentType> types,
            List<Workplace> workplaces) {
        this(name, unit, takt, clearance, types, workplaces, Details.none());
    }

    /** Creates a line that builds several products, with nothing outside its workplaces. */
    public Line(
            String name,
            Unit unit,
            OptionalLong takt,
            Optional<Clearance> clearance,
            List<AgentType> types,
            List<Workplace> workplaces,
            List<Product> products) {
        this(
                name,
                unit,
                takt,
                clearance,
                types,
                workplaces,
                new More(FreeWork.NONE, new ProductMix(products, Mix.AVERAGE)).details());
    }

    /** Returns what the line builds; none if it does not tell products apart. */
    public List<Product> products() {
        return productMix().products();
    }

    /** Returns how each task's {@link Task#skills}, for which plans are made, follow from the products' times. */
    public Mix mix() {
        return productMix().mix();
    }

    /** Returns the tasks whose workplace the plan chooses. */
    public List<Task> freeTasks() {
        return free().tasks();
    }

    /**
     * Returns the rules outside the workplaces. An order also lets the earlier task be in an earlier workplace. A wait,
     * or a requirement on two tasks, keeps its tasks in one workplace. Tasks are apart only where they share one.
     */
    public List<Rule> rules() {
        return free().rules();
    }

    /** Returns the rules on which workplaces tasks go to. */
    public List<AssignmentRule> assignmentRules() {
        return free().assignmentRules();
    }

    /** Returns how many tasks may leave their {@link Task#now}, if that is limited. */
    public OptionalInt maxMoves() {
        return free().maxMoves();
    }

    /** Returns the rows of workplaces, in order. */
    public List<Row> rows() {
        return LineChecks.rows(workplaces);
    }

    /** Returns the clearance that holds in a workplace: its own, else the line's. */
    public Optional<Clearance> clearanceOf(Workplace workplace) {
        return workplace.clearance().or(() -> clearance);
    }

    /** Returns this line with these statements outside its workplaces. Rules name tasks whose name is unique. */
    public Line withFreeWork(List<Task> freeTasks, List<Rule> rules, List<AssignmentRule> assignmentRules) {
        return with(types, workplaces, new FreeWork(freeTasks, rules, assignmentRules, maxMoves()));
    }

    /** Returns this line with a limit on how many tasks may leave their {@link Task#now}. */
    public Line withMaxMoves(int moves) {
        Checks.count("The number of moves", moves);
        return with(types, workplaces, new FreeWork(freeTasks(), rules(), assignmentRules(), OptionalInt.of(moves)));
    }

    /** Returns this line with another number of agents of a type or, if no type has the name, of workplaces in a row. */
    public Line withCount(String name, int count) {
        if (types.stream().anyMatch(type -> type.name().equals(name))) {
            return with(
                    types.stream()
                            .map(old -> old.name().equals(name) ? old.withCount(count) : old)
                            .toList(),
                    workplaces,
                    free());
        }
        Checks.require(!rows().isEmpty(), "'%s' is no agent type of the line.", name);
        return withRowLength(name, count);
    }

    /** Returns this line with another number of workplaces in a row. */
    public Line withRowLength(String row, int count) {
        Row old = rows().stream()
                .filter(known -> known.name().equals(row))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + row + "' is no agent type or row of workplaces of the line."));
        List<Workplace> changed = new ArrayList<>(workplaces);
        int first = changed.stream().map(Workplace::name).toList().indexOf(old.nameOf(1));
        changed.subList(first, first + old.count()).clear();
        changed.addAll(
                first,
                workplaces.get(first).repeated(new Row(row, count, BuilderValues.recounted(old.origin(), count))));
        return with(types, changed, free());
    }

    /** Returns this line with another mix. A line without products stays as it is. */
    public Line withMix(Mix mix) {
        return with(types, workplaces, free(), new ProductMix(products(), mix));
    }

    /** Returns this line with other shares for the products that the map names. */
    public Line withShares(Map<String, BigDecimal> shares) {
        Set<String> known = Checks.uniqueNames("Product", products(), Product::name);
        shares.keySet().forEach(name -> Checks.require(known.contains(name), "'%s' is no product of the line.", name));
        List<Product> changed = products().stream()
                .map(old -> new Product(old.name(), shares.getOrDefault(old.name(), old.share())))
                .toList();
        return with(types, workplaces, free(), new ProductMix(changed, mix()));
    }

    /** Returns this line with another takt, in milliseconds. */
    public Line withTakt(long millis) {
        return new Line(name, unit, OptionalLong.of(millis), clearance, types, workplaces, details);
    }

    /** Returns this line with every task's time fixed, unless {@code durations} is {@link Durations#RANGE}. */
    public Line withDurations(Durations durations) {
        if (durations == Durations.RANGE) {
            return this;
        }
        return withEachTask(
                productMix(),
                task -> task.withEachSkill(skill -> {
                    long time = durations == Durations.EXPECTED ? skill.expected() : skill.longest();
                    return skill.withTimes(time, time, time);
                }));
    }

    /**
     * Returns this line with each free task fixed to a workplace, after the tasks that were there. Each rule outside the
     * workplaces moves into those that hold its tasks. What such rules ask of the assignment is not judged, and is gone.
     *
     * @param workplaceOfTask the name of a workplace for the name of each free task
     */
    public Line withAssignment(Map<String, String> workplaceOfTask) {
        return free().isEmpty() ? this : with(types, Projection.of(this, workplaceOfTask), FreeWork.NONE);
    }

    /** As {@link #withAssignment(Map)}, with the workplaces that a valid plan has chosen. */
    public Line withAssignment(Plan plan) {
        Map<String, String> workplaceOfTask = new HashMap<>();
        for (WorkplacePlan workplace : free().isEmpty() ? List.<WorkplacePlan>of() : plan.workplaces()) {
            workplace.tasks().forEach(task -> workplaceOfTask.put(task.name(), workplace.name()));
        }
        return withAssignment(workplaceOfTask);
    }

    /** What a search sees: the times of the mix, and no products. */
    Line withoutProducts() {
        return products().isEmpty() ? this : withEachTask(ProductMix.NONE, task -> task.plain(task.skills()));
    }

    /** The line that every plan fits, whatever mix, shares and durations it was made for. */
    Line forAnyMix() {
        return withEachTask(
                ProductMix.NONE,
                task -> task.variants().isEmpty()
                        ? task
                        : task.plain(task.skills().stream()
                                .map(skill -> skill.withTimes(0, Limits.MILLIS, 0))
                                .toList()));
    }

    /** With one product's times, and without the rules that lapse for it. All tasks must be fixed. */
    Line forProduct(String product) {
        return with(
                types,
                workplaces.stream().map(old -> ProductWork.of(old, product)).toList(),
                free(),
                ProductMix.NONE);
    }

    private Line withEachTask(ProductMix mix, UnaryOperator<Task> change) {
        return with(
                types,
                workplaces.stream()
                        .map(old ->
                                old.withWork(old.tasks().stream().map(change).toList(), old.rules()))
                        .toList(),
                free().withTasks(freeTasks().stream().map(change).toList()),
                mix);
    }

    private FreeWork free() {
        return details.or(More.NONE).free();
    }

    private ProductMix productMix() {
        return details.or(More.NONE).mix();
    }

    private Line with(List<AgentType> otherTypes, List<Workplace> otherWorkplaces, FreeWork free) {
        return with(otherTypes, otherWorkplaces, free, productMix());
    }

    private Line with(List<AgentType> otherTypes, List<Workplace> otherWorkplaces, FreeWork free, ProductMix mix) {
        return new Line(name, unit, takt, clearance, otherTypes, otherWorkplaces, new More(free, mix).details());
    }
}
