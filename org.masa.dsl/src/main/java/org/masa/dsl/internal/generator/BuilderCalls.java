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
    private static final Java EMPTY_LINE = new Java("", 0);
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
        List<String> body = calls.line(line).stream().map(Java::text).toList();
        return new JavaProgram(JavaText.className(line.name()), body, calls.values, calls.methods);
    }

    private List<Java> line(Line line) {
        Stream.of(Line.class, Options.class, Result.class, StandardCharsets.class)
                .forEach(values::type);
        Stream.of("org.masa.solver.Masa", "org.masa.report.Report").forEach(values::type);
        Methods.Parameter builder = new Methods.Parameter(values.type(LineBuilder.class), "line");

        List<Java> settings = new ArrayList<>();
        settings.add(Java.statement(
                "line.unit", Java.of(values.type(Unit.class) + "." + line.unit().name())));
        line.takt().ifPresent(takt -> settings.add(Java.statement("line.takt", values.time(takt))));
        line.clearance().ifPresent(own -> settings.add(Java.statement("line.clearance", metres(own))));
        List<Java> types = line.types().stream().map(this::agent).toList();
        List<Java> workplaces = line.workplaces().stream().map(this::workplace).toList();

        List<Java> body = new ArrayList<>();
        body.add(Java.statement("LineBuilder line = new LineBuilder", JavaText.string(line.name())));
        body.addAll(methods.fit("build", builder, paragraphs(List.of(settings, types, workplaces))));
        return body;
    }

    private Java agent(AgentType type) {
        List<Java> calls = new ArrayList<>();
        type.keepOut().ifPresent(keepOut -> calls.add(Java.call("keepOut", metres(keepOut))));
        if (type.cost().compareTo(BigDecimal.ONE) != 0) {
            calls.add(Java.call("cost", values.decimal(type.cost())));
        }
        Java head = Java.call("line.agent", JavaText.string(type.name()), Values.whole(type.count()));
        return chain(head, calls, AgentBuilder.class, "agent");
    }

    private Java workplace(Workplace workplace) {
        List<Java> limits = new ArrayList<>();
        workplace.clearance().ifPresent(own -> limits.add(Java.statement("workplace.clearance", metres(own))));
        workplace.crewLimits().forEach(limit -> limits.add(crew(limit)));
        List<Java> tasks = workplace.tasks().stream().map(this::task).toList();
        RuleCalls rules = new RuleCalls();
        workplace.rules().forEach(rule -> rule.accept(rules));

        String name = JavaText.camelCase(workplace.name());
        String method = methods.define(
                "add" + (name.isEmpty() ? "Workplace" : name),
                new Methods.Parameter(values.type(WorkplaceBuilder.class), "workplace"),
                paragraphs(List.of(limits, tasks, rules.statements)));
        return Java.statement(method, Java.call("line.workplace", JavaText.string(workplace.name())));
    }

    private Java metres(Clearance clearance) {
        return values.decimal(clearance.metres());
    }

    private static Java crew(CrewLimit limit) {
        List<Java> arguments = new ArrayList<>();
        limit.type().ifPresent(type -> arguments.add(JavaText.string(type)));
        arguments.add(Values.whole(limit.min()));
        arguments.add(Values.whole(limit.max()));
        return Java.call("workplace.crew", arguments).statement();
    }

    private Java task(Task task) {
        List<Java> calls = new ArrayList<>();
        task.position().ifPresent(at -> calls.add(Java.call("at", values.coordinates(at))));
        task.skills().forEach(skill -> calls.add(takes(skill)));
        return chain(Java.call("workplace.task", JavaText.string(task.name())), calls, TaskBuilder.class, "task");
    }

    private Java takes(Skill skill) {
        List<Java> arguments = new ArrayList<>(List.of(JavaText.string(skill.type()), values.time(skill.shortest())));
        if (skill.longest() != skill.shortest()) {
            arguments.add(values.time(skill.longest()));
        }
        if (skill.expected() != skill.shortest()) {
            arguments.add(values.time(skill.expected()));
        }
        return Java.call("takes", arguments);
    }

    private final class RuleCalls implements Rule.Visitor {
        private final List<Java> statements = new ArrayList<>();

        @Override
        public void order(Rule.Order order) {
            Java head = Java.call("workplace.order", names(order.stages().get(0)));
            List<Java> calls = new ArrayList<>();
            order.stages().stream().skip(1).forEach(stage -> calls.add(Java.call("then", names(stage))));
            if (order.maxWait().isPresent()) {
                calls.add(Java.call(
                        "waiting",
                        values.time(order.minWait()),
                        values.time(order.maxWait().getAsLong())));
            } else if (order.minWait() > 0) {
                calls.add(Java.call("waiting", values.time(order.minWait())));
            }
            statements.add(chain(head, calls, OrderBuilder.class, "order"));
        }

        @Override
        public void require(Rule.Require require) {
            List<Java> points = Stream.concat(Stream.of(require.to()), require.from().stream())
                    .map(values::point)
                    .toList();
            List<Java> calls = new ArrayList<>();
            if (require.min().equals(require.max())) {
                calls.add(Java.call("exactly", values.time(require.min().orElseThrow())));
            } else {
                require.min().ifPresent(min -> calls.add(Java.call("atLeast", values.time(min))));
                require.max().ifPresent(max -> calls.add(Java.call("atMost", values.time(max))));
            }
            statements.add(chain(Java.call("workplace.require", points), calls, RequireBuilder.class, "require"));
        }

        @Override
        public void apart(Rule.Apart apart) {
            statements.add(Java.call("workplace.apart", names(apart.tasks())).statement());
        }
    }

    /** Returns the names as arguments; a long list comes from a method of its own. */
    private List<Java> names(List<String> tasks) {
        List<Java> literals = tasks.stream().map(JavaText::string).toList();
        if (literals.size() <= LONGEST_LIST) {
            return literals;
        }
        Methods.Parameter list = new Methods.Parameter(values.type(List.class) + "<String>", "names");
        List<Java> additions = new ArrayList<>();
        for (int start = 0; start < literals.size(); start += NAMES_IN_A_STATEMENT) {
            List<Java> some = literals.subList(start, Math.min(literals.size(), start + NAMES_IN_A_STATEMENT));
            additions.add(Java.call("names.addAll", Java.call("List.of", some)).statement());
        }
        List<Java> body = new ArrayList<>();
        body.add(Java.of("List<String> names = new " + values.type(ArrayList.class) + "<>();"));
        body.addAll(methods.fit("listTasks", list, additions));
        body.add(Java.of("return names.toArray(new String[0]);"));
        return List.of(Java.call(methods.define("String[]", "listTasks", "", body)));
    }

    /** Returns a statement that makes the calls on what {@code head} returns, in a method of its own if they are many. */
    private Java chain(Java head, List<Java> calls, Class<?> builder, String variable) {
        int weight = head.weight() + Java.weight(calls);
        if (calls.size() > LONGEST_CHAIN || weight > Methods.METHOD_WEIGHT) {
            List<Java> statements = calls.stream()
                    .map(call -> call.between(variable + ".", ";"))
                    .toList();
            String method = methods.define(
                    "complete" + JavaText.camelCase(variable),
                    new Methods.Parameter(values.type(builder), variable),
                    statements);
            return Java.call(method, head).statement();
        }
        List<String> parts =
                Stream.concat(Stream.of(head), calls.stream()).map(Java::text).toList();
        String oneLine = String.join(".", parts);
        return new Java(oneLine.length() <= LINE_WIDTH ? oneLine : String.join(WRAP + ".", parts), weight).statement();
    }

    private static List<Java> paragraphs(List<List<Java>> groups) {
        List<Java> statements = new ArrayList<>();
        for (List<Java> group : groups) {
            if (!statements.isEmpty() && !group.isEmpty()) {
                statements.add(EMPTY_LINE);
            }
            statements.addAll(group);
        }
        return statements;
    }
}
