package org.masa.dsl.internal.generator;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.masa.dsl.internal.text.RowNames;
import org.masa.dsl.internal.text.Variants;
import org.masa.solver.AgentBuilder;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.Product;
import org.masa.solver.Result;
import org.masa.solver.Row;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.TaskBuilder;
import org.masa.solver.Team;
import org.masa.solver.Unit;
import org.masa.solver.Variant;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.WorkplaceRange;

/** Translates a line into the calls of {@link LineBuilder} that build it. */
final class BuilderCalls {
    private static final Java EMPTY_LINE = new Java("", 0);

    private final Methods methods = new Methods();
    private final Values values;
    private final Chains chains;

    private BuilderCalls(Unit unit) {
        values = new Values(unit);
        chains = new Chains(methods, values);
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
        List<Java> products = line.products().stream().map(this::product).toList();
        List<Java> workplaces =
                RowNames.asDeclared(line).stream().map(this::workplace).toList();
        List<Java> freeWork = freeWork(line, builder);

        List<Java> body = new ArrayList<>();
        body.add(Java.statement("LineBuilder line = new LineBuilder", JavaText.string(line.name())));
        body.addAll(
                methods.fit("build", builder, paragraphs(List.of(settings, types, products, workplaces, freeWork))));
        return body;
    }

    private List<Java> freeWork(Line line, Methods.Parameter builder) {
        List<Java> tasks =
                line.freeTasks().stream().map(task -> task("line", task)).toList();
        RuleCalls rules = new RuleCalls("line", chains);
        line.rules().forEach(rule -> rule.accept(rules));
        line.assignmentRules().forEach(rule -> rule.accept(rules));
        List<Java> statements = paragraphs(List.of(tasks, rules.statements()));
        return statements.isEmpty()
                ? statements
                : List.of(Java.statement(methods.define("addFreeWork", builder, statements), Java.of("line")));
    }

    private Java agent(AgentType type) {
        List<Java> calls = new ArrayList<>();
        type.keepOut().ifPresent(keepOut -> calls.add(Java.call("keepOut", metres(keepOut))));
        if (type.cost().compareTo(BigDecimal.ONE) != 0) {
            calls.add(Java.call("cost", values.decimal(type.cost())));
        }
        Java head = Java.call(
                type.isTool() ? "line.tool" : "line.agent", JavaText.string(type.name()), Values.whole(type.count()));
        return chains.chain(head, calls, AgentBuilder.class, "agent");
    }

    private Java product(Product product) {
        return Java.call("line.product", JavaText.string(product.name()), values.decimal(product.share()))
                .statement();
    }

    private Java workplace(Workplace workplace) {
        List<Java> limits = new ArrayList<>();
        if (workplace.cost().signum() != 0) {
            limits.add(Java.statement("workplace.cost", values.decimal(workplace.cost())));
        }
        workplace.clearance().ifPresent(own -> limits.add(Java.statement("workplace.clearance", metres(own))));
        workplace.crewLimits().forEach(limit -> limits.add(crew(limit)));
        List<Java> tasks =
                workplace.tasks().stream().map(task -> task("workplace", task)).toList();
        RuleCalls rules = new RuleCalls("workplace", chains);
        workplace.rules().forEach(rule -> rule.accept(rules));

        String name = JavaText.camelCase(workplace.row().map(Row::name).orElse(workplace.name()));
        String method = methods.define(
                "add" + (name.isEmpty() ? "Workplace" : name),
                new Methods.Parameter(values.type(WorkplaceBuilder.class), "workplace"),
                paragraphs(List.of(limits, tasks, rules.statements())));
        return Java.statement(
                method,
                workplace
                        .row()
                        .map(row -> Java.call("line.row", JavaText.string(row.name()), Values.whole(row.count())))
                        .orElseGet(() -> Java.call("line.workplace", JavaText.string(workplace.name()))));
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

    private Java task(String builder, Task task) {
        List<Java> calls = new ArrayList<>();
        task.position().ifPresent(at -> calls.add(Java.call("at", values.coordinates(at))));
        for (Variant variant : Variants.of(task)) {
            if (!variant.products().isEmpty()) {
                calls.add(Java.call("forProducts", chains.names(variant.products())));
            }
            variant.skills().forEach(skill -> calls.add(takes(skill)));
        }
        task.on().ifPresent(on -> on.workplaces().forEach(range -> calls.add(on(range))));
        task.now().ifPresent(now -> calls.add(Java.call("now", JavaText.string(now))));
        Java head = Java.call(builder + ".task", JavaText.string(task.name()));
        return chains.chain(head, calls, TaskBuilder.class, "task");
    }

    private static Java on(WorkplaceRange range) {
        Java name = JavaText.string(range.name());
        return range.isWhole()
                ? Java.call("on", name)
                : Java.call("on", name, Values.whole(range.first()), Values.whole(range.last()));
    }

    private Java team(Team team) {
        List<Java> calls = new ArrayList<>();
        team.members().forEach((type, count) -> {
            String method = calls.isEmpty() ? values.type(Team.class) + ".of" : "plus";
            Java name = JavaText.string(type);
            calls.add(count == 1 ? Java.call(method, name) : Java.call(method, Values.whole(count), name));
        });
        return chains.expression(calls, Team.class, "team");
    }

    private Java takes(Skill skill) {
        Java who = skill.isTeam() ? team(skill.team()) : JavaText.string(skill.type());
        List<Java> arguments = new ArrayList<>(List.of(who, values.time(skill.shortest())));
        if (skill.longest() != skill.shortest()) {
            arguments.add(values.time(skill.longest()));
        }
        if (skill.expected() != skill.shortest()) {
            arguments.add(values.time(skill.expected()));
        }
        return Java.call("takes", arguments);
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
