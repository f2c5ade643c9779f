package org.masa.importer.internal.line;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.masa.solver.AgentType;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Product;
import org.masa.solver.Row;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.TimePoint;
import org.masa.solver.Unit;
import org.masa.solver.Workplace;
import org.masa.solver.internal.StatementText;

/** Puts a line together from finished tasks, which its readers inspect before they know its workplaces. */
public final class LineDraft {
    private final String name;
    private final Unit unit;
    private final StatementText text;
    private final List<AgentType> types = new ArrayList<>();
    private final List<Workplace> workplaces = new ArrayList<>();
    private final List<Task> freeTasks = new ArrayList<>();
    private final List<Rule> freeRules = new ArrayList<>();
    private List<Product> products = List.of();
    private OptionalLong takt = OptionalLong.empty();

    public LineDraft(String name, Unit unit) {
        this.name = name;
        this.unit = unit;
        text = new StatementText(unit, UnaryOperator.identity());
    }

    /** Returns, by type, the most agents that one of these tasks takes. */
    public static Map<String, Integer> largestNeeds(List<Task> tasks) {
        Map<String, Integer> needs = new HashMap<>();
        tasks.stream()
                .flatMap(task -> task.skills().stream())
                .forEach(skill -> skill.team().members().forEach((type, count) -> needs.merge(type, count, Math::max)));
        return needs;
    }

    public void takt(long millis) {
        takt = OptionalLong.of(millis);
    }

    public void products(List<Product> all) {
        products = all;
    }

    public void agent(String type, int count) {
        types.add(type("agent", type, count));
    }

    public void tool(String type, int count) {
        types.add(type("tool", type, count).asTool());
    }

    private static AgentType type(String keyword, String type, int count) {
        return new AgentType(
                type, count, Optional.empty(), BigDecimal.ONE, origin(keyword + " " + type + " count " + count));
    }

    public void workplace(String workplace, List<Task> tasks, List<Rule> rules) {
        workplaces.add(new Workplace(workplace, Optional.empty(), List.of(), tasks, rules));
    }

    /** @param limited the types of which it has at most one agent; an empty one stands for all together */
    void emptyWorkplace(String workplace, List<Optional<String>> limited) {
        workplaces.add(empty(workplace, limited));
    }

    void row(String row, int count, List<Optional<String>> limited) {
        workplaces.addAll(
                empty(row, limited).repeated(new Row(row, count, origin("workplace " + row + " count " + count))));
    }

    private Workplace empty(String workplace, List<Optional<String>> limited) {
        List<CrewLimit> limits = limited.stream()
                .map(type -> new CrewLimit(type, 0, 1, origin(text.crew(new CrewLimit(type, 0, 1, Origin.NONE)))))
                .toList();
        return new Workplace(workplace, Optional.empty(), limits, List.of(), List.of());
    }

    void freeTask(Task task) {
        freeTasks.add(task);
    }

    void freeOrder(String task, List<String> before) {
        freeRules.add(order(before, task));
    }

    void freeRule(Rule rule) {
        freeRules.add(rule);
    }

    public Rule order(List<String> before, String task) {
        return order(before, task, 0);
    }

    public Rule order(List<String> before, String task, long wait) {
        List<List<String>> stages = List.of(before, List.of(task));
        String statement = text.rule(new Rule.Order(stages, wait, OptionalLong.empty(), Origin.NONE));
        return new Rule.Order(stages, wait, OptionalLong.empty(), origin(statement));
    }

    public Rule require(TimePoint to, Optional<TimePoint> from, OptionalLong min, OptionalLong max) {
        String statement = text.rule(new Rule.Require(to, from, min, max, Origin.NONE));
        return new Rule.Require(to, from, min, max, origin(statement));
    }

    public Line build() {
        return new Line(name, unit, takt, Optional.empty(), types, workplaces, products)
                .withFreeWork(freeTasks, freeRules, List.of());
    }

    private static Origin origin(String statement) {
        return new Origin(0, 0, 0, statement);
    }
}
