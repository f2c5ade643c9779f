package org.masa.dsl.internal.generator;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.masa.solver.AgentBuilder;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.OrderBuilder;
import org.masa.solver.RequireBuilder;
import org.masa.solver.Result;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.TaskBuilder;
import org.masa.solver.Unit;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceBuilder;

/** Translates a line into the calls of {@link LineBuilder} that build it. */
final class BuilderCalls {
    private static final Code EMPTY_LINE = new Code("", 0);
    private static final int LINE_WIDTH = 110;
    private static final String WRAP = "\n        ";

    /** The compiler recurses once for each call of a chain. */
    private static final int LONGEST_CHAIN = 50;

    private static final int LONGEST_LIST = 50;
    private static final int NAMES_IN_A_STATEMENT = 8;

    private final Methods methods = new Methods();
    private final Values values;

    private BuilderCalls(Unit unit) {
        values = new Values(unit);
    }

    static JavaProgram program(Line line) {
        BuilderCalls calls = new BuilderCalls(line.unit());
        List<String> body = calls.line(line).stream().map(Code::text).toList();
        return new JavaProgram(JavaText.className(line.name()), body, calls.values, calls.methods);
    }

    private List<Code> line(Line line) {
        Stream.of(Line.class, Options.class, Result.class, StandardCharsets.class)
                .forEach(values::type);
        Stream.of("org.masa.solver.Masa", "org.masa.report.Report").forEach(values::type);
        Methods.Parameter builder = new Methods.Parameter(values.type(LineBuilder.class), "line");

        List<Code> settings = new ArrayList<>();
        settings.add(Code.call(
                        "line.unit",
                        Code.of(values.type(Unit.class) + "." + line.unit().name()))
                .statement());
        line.takt()
                .ifPresent(takt ->
                        settings.add(Code.call("line.takt", values.time(takt)).statement()));
        line.clearance()
                .ifPresent(clearance ->
                        settings.add(distance("line.clearance", clearance).statement()));
        List<Code> types = line.types().stream().map(this::agent).toList();
        List<Code> workplaces = line.workplaces().stream().map(this::workplace).toList();

        List<Code> body = new ArrayList<>();
        body.add(Code.call("LineBuilder line = new LineBuilder", JavaText.string(line.name()))
                .statement());
        body.addAll(methods.fit("build", builder, paragraphs(List.of(settings, types, workplaces))));
        return body;
    }

    private Code agent(AgentType type) {
        List<Code> calls = new ArrayList<>();
        type.keepOut().ifPresent(keepOut -> calls.add(distance("keepOut", keepOut)));
        if (type.cost().compareTo(BigDecimal.ONE) != 0) {
            calls.add(Code.call("cost", values.decimal(type.cost())));
        }
        Code head = Code.call("line.agent", JavaText.string(type.name()), Values.whole(type.count()));
        return chain(head, calls, AgentBuilder.class, "agent");
    }

    private Code workplace(Workplace workplace) {
        List<Code> limits = new ArrayList<>();
        workplace
                .clearance()
                .ifPresent(
                        own -> limits.add(distance("workplace.clearance", own).statement()));
        workplace.crewLimits().forEach(limit -> limits.add(crew(limit)));
        List<Code> tasks = workplace.tasks().stream().map(this::task).toList();
        List<Code> rules = workplace.rules().stream().map(this::rule).toList();

        String name = JavaText.camelCase(workplace.name());
        String method = methods.define(
                "add" + (name.isEmpty() ? "Workplace" : name),
                new Methods.Parameter(values.type(WorkplaceBuilder.class), "workplace"),
                paragraphs(List.of(limits, tasks, rules)));
        return Code.call(method, Code.call("line.workplace", JavaText.string(workplace.name())))
                .statement();
    }

    private Code distance(String method, Clearance clearance) {
        return Code.call(method, values.decimal(clearance.metres()));
    }

    private static Code crew(CrewLimit limit) {
        List<Code> arguments = new ArrayList<>();
        limit.type().ifPresent(type -> arguments.add(JavaText.string(type)));
        arguments.add(Values.whole(limit.min()));
        arguments.add(Values.whole(limit.max()));
        return Code.call("workplace.crew", arguments).statement();
    }

    private Code task(Task task) {
        List<Code> calls = new ArrayList<>();
        task.position().ifPresent(at -> calls.add(Code.call("at", values.coordinates(at))));
        task.skills().forEach(skill -> calls.add(takes(skill)));
        return chain(Code.call("workplace.task", JavaText.string(task.name())), calls, TaskBuilder.class, "task");
    }

    private Code takes(Skill skill) {
        List<Code> arguments = new ArrayList<>(List.of(JavaText.string(skill.type()), values.time(skill.shortest())));
        if (skill.longest() != skill.shortest()) {
            arguments.add(values.time(skill.longest()));
        }
        if (skill.expected() != skill.shortest()) {
            arguments.add(values.time(skill.expected()));
        }
        return Code.call("takes", arguments);
    }

    private Code rule(Rule rule) {
        if (rule instanceof Rule.Order order) {
            return order(order);
        }
        if (rule instanceof Rule.Require require) {
            return require(require);
        }
        return Code.call("workplace.apart", names(rule.tasks())).statement();
    }

    private Code order(Rule.Order order) {
        Code head = Code.call("workplace.order", names(order.stages().get(0)));
        List<Code> calls = new ArrayList<>();
        order.stages().stream().skip(1).forEach(stage -> calls.add(Code.call("then", names(stage))));
        if (order.maxWait().isPresent()) {
            calls.add(Code.call(
                    "waiting",
                    values.time(order.minWait()),
                    values.time(order.maxWait().getAsLong())));
        } else if (order.minWait() > 0) {
            calls.add(Code.call("waiting", values.time(order.minWait())));
        }
        return chain(head, calls, OrderBuilder.class, "order");
    }

    private Code require(Rule.Require require) {
        List<Code> points = Stream.concat(Stream.of(require.to()), require.from().stream())
                .map(values::point)
                .toList();
        List<Code> calls = new ArrayList<>();
        if (require.min().equals(require.max())) {
            calls.add(Code.call("exactly", values.time(require.min().orElseThrow())));
        } else {
            require.min().ifPresent(min -> calls.add(Code.call("atLeast", values.time(min))));
            require.max().ifPresent(max -> calls.add(Code.call("atMost", values.time(max))));
        }
        return chain(Code.call("workplace.require", points), calls, RequireBuilder.class, "require");
    }

    /** Returns the names as arguments; a long list comes from a method of its own. */
    private List<Code> names(List<String> tasks) {
        List<Code> literals = tasks.stream().map(JavaText::string).toList();
        if (literals.size() <= LONGEST_LIST) {
            return literals;
        }
        Methods.Parameter list = new Methods.Parameter(values.type(List.class) + "<String>", "names");
        List<Code> additions = new ArrayList<>();
        for (int start = 0; start < literals.size(); start += NAMES_IN_A_STATEMENT) {
            List<Code> some = literals.subList(start, Math.min(literals.size(), start + NAMES_IN_A_STATEMENT));
            additions.add(Code.call("names.addAll", Code.call("List.of", some)).statement());
        }
        List<Code> body = new ArrayList<>();
        body.add(Code.of("List<String> names = new " + values.type(ArrayList.class) + "<>();"));
        body.addAll(methods.fit("listTasks", list, additions));
        body.add(Code.of("return names.toArray(new String[0]);"));
        return List.of(Code.call(methods.define("String[]", "listTasks", "", body)));
    }

    /** Returns a statement that makes the calls on what {@code head} returns, in a method of its own if they are many. */
    private Code chain(Code head, List<Code> calls, Class<?> builder, String variable) {
        int weight = head.weight() + Code.weight(calls);
        if (calls.size() > LONGEST_CHAIN || weight > Methods.METHOD_WEIGHT) {
            List<Code> statements = calls.stream()
                    .map(call -> call.between(variable + ".", ";"))
                    .toList();
            String method = methods.define(
                    "complete" + JavaText.camelCase(variable),
                    new Methods.Parameter(values.type(builder), variable),
                    statements);
            return Code.call(method, head).statement();
        }
        List<String> parts =
                Stream.concat(Stream.of(head), calls.stream()).map(Code::text).toList();
        String oneLine = String.join(".", parts);
        return new Code(oneLine.length() <= LINE_WIDTH ? oneLine : String.join(WRAP + ".", parts), weight).statement();
    }

    private static List<Code> paragraphs(List<List<Code>> groups) {
        List<Code> statements = new ArrayList<>();
        for (List<Code> group : groups) {
            if (!statements.isEmpty() && !group.isEmpty()) {
                statements.add(EMPTY_LINE);
            }
            statements.addAll(group);
        }
        return statements;
    }
}
