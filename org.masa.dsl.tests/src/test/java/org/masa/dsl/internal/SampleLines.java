package org.masa.dsl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.masa.dsl.LineFile;
import org.masa.dsl.internal.text.RowNames;
import org.masa.solver.AgentType;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.On;
import org.masa.solver.Origin;
import org.masa.solver.Row;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;

/** Lines for the tests that turn a line into text or code and back. */
public final class SampleLines {
    /** {@code EveryConstructTest} sees to it that this uses the whole grammar. */
    public static final String EVERY_CONSTRUCT = """
            line Every unit min takt 1000 h clearance 0.12345678901234567891 m
            agent Robot count 3 keepout 5 ft cost 90.125
            agent Fitter count 5 cost 0
            workplace First {
                clearance 0 crew 1..4 crew Robot 1
                task a at (1 mm, -2 m, 3.000000000000000001 m) takes Robot 100 s, Fitter 1 s..2 h expected 1001 ms
                task b at (0, 0.002) takes Fitter 0
                task c takes Robot 1..2
                task d at -999999.999 takes Robot 1 ms
                order a, b -> c -> d wait 0..999 h
                order a -> d wait 5 s
                require start(a) == 0
                require end(d) - start(a) <= 3599999999 ms
                require start(b) - end(c) in -1000 h..-1 s
                require end(c) >= 1.5
                apart a, b, c
            }
            workplace Empty {}
            tool Hoist count 2 keepout 1 cost 15
            workplace Station count 3 cost 2.5 { clearance 1 crew 0..2 crew Hoist 0..1 }
            workplace Last cost 7 {}
            task e at 1 takes 2 Fitter + Hoist 1..2 expected 1.5, Robot + Fitter 3 on Station 1..2, Last now Station 3
            task f at 2 takes Hoist 4 on Station now Empty
            task g at 3 takes Fitter 1 on Station 2
            product City share 2.5
            product Cargo
            product Tandem share 0
            task h at 4 takes Robot 2, Fitter 3..5 expected 4 for Cargo, Tandem takes Fitter 1, Robot 1
            task i at 5 takes Fitter 7 for City
            order d -> e -> f wait 1..2
            require start(g) >= 1
            require end(f) - start(e) <= 60
            apart e, f, g
            together e, f
            separate a, g
            require workplace(g) - workplace(a) >= 2
            require workplace(e) - workplace(g) in -1..1
            require workplace(f) <= 5
            require workplace(g) == 4
            """;

    public static final String AWKWARD_NAMES = """
            line "class */ \\u000a"
            agent class count 9
            agent "say \\"hi\\"" count 9
            workplace int {
                task "\\u0022 /* */ \\\\" takes class 1
                task "Prüfen 検査 😀\t«x»" takes "say \\"hi\\"" 2
                task null takes class 1
                order "\\u0022 /* */ \\\\" -> null
            }
            product for product "B */ \\"2\\""
            workplace Int { task task takes class 1 for for, "B */ \\"2\\"" }
            workplace "1 */" {}
            workplace 組立 {}
            workplace 塗装 {}
            """;

    private SampleLines() {}

    public static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            return files.filter(file -> file.toString().endsWith(".line"))
                    .sorted()
                    .toList();
        }
    }

    public static Line parse(String text) {
        LineFile file = LineFile.parse("sample.line", text);
        return file.line().orElseThrow(() -> new AssertionError(file.diagnostics()));
    }

    /** Asserts that two lines are equal but for where their statements stand. */
    public static void assertSame(Line actual, Line expected) {
        assertThat(withoutOrigins(actual)).isEqualTo(withoutOrigins(expected));
    }

    public static Line withoutOrigins(Line line) {
        Line fixed = new Line(
                line.name(),
                line.unit(),
                line.takt(),
                withoutOrigin(line.clearance()),
                line.types().stream().map(SampleLines::withoutOrigins).toList(),
                RowNames.asDeclared(line).stream()
                        .flatMap(workplace -> withoutOrigins(workplace).stream())
                        .toList(),
                line.products());
        return fixed.withFreeWork(
                line.freeTasks().stream().map(SampleLines::withoutOrigins).toList(),
                withoutOrigins(line.rules()),
                assignmentWithoutOrigins(line.assignmentRules()));
    }

    private static AgentType withoutOrigins(AgentType type) {
        return new AgentType(
                type.name(), type.count(), withoutOrigin(type.keepOut()), type.cost(), Origin.NONE, type.details());
    }

    private static Task withoutOrigins(Task task) {
        return task.on()
                .map(on -> task.withOn(new On(on.workplaces(), Origin.NONE)))
                .orElse(task);
    }

    private static List<Workplace> withoutOrigins(Workplace workplace) {
        Workplace bare = new Workplace(
                workplace.name(),
                withoutOrigin(workplace.clearance()),
                workplace.crewLimits().stream()
                        .map(limit -> new CrewLimit(limit.type(), limit.min(), limit.max(), Origin.NONE))
                        .toList(),
                workplace.tasks(),
                withoutOrigins(workplace.rules()),
                workplace.details());
        return workplace
                .row()
                .map(row -> bare.repeated(new Row(row.name(), row.count(), Origin.NONE)))
                .orElse(List.of(bare));
    }

    private static List<AssignmentRule> assignmentWithoutOrigins(List<AssignmentRule> rules) {
        List<AssignmentRule> bare = new ArrayList<>();
        AssignmentRule.Visitor copier = new AssignmentRule.Visitor() {
            @Override
            public void together(AssignmentRule.Together together) {
                bare.add(new AssignmentRule.Together(together.tasks(), Origin.NONE));
            }

            @Override
            public void separate(AssignmentRule.Separate separate) {
                bare.add(new AssignmentRule.Separate(separate.tasks(), Origin.NONE));
            }

            @Override
            public void distance(AssignmentRule.Distance rule) {
                bare.add(new AssignmentRule.Distance(rule.to(), rule.from(), rule.min(), rule.max(), Origin.NONE));
            }
        };
        rules.forEach(rule -> rule.accept(copier));
        return bare;
    }

    private static Optional<Clearance> withoutOrigin(Optional<Clearance> clearance) {
        return clearance.map(distance -> new Clearance(distance.metres(), Origin.NONE));
    }

    private static List<Rule> withoutOrigins(List<Rule> rules) {
        List<Rule> bare = new ArrayList<>();
        Rule.Visitor copier = new Rule.Visitor() {
            @Override
            public void order(Rule.Order order) {
                bare.add(new Rule.Order(order.stages(), order.minWait(), order.maxWait(), Origin.NONE));
            }

            @Override
            public void require(Rule.Require require) {
                bare.add(new Rule.Require(require.to(), require.from(), require.min(), require.max(), Origin.NONE));
            }

            @Override
            public void apart(Rule.Apart apart) {
                bare.add(new Rule.Apart(apart.tasks(), Origin.NONE));
            }
        };
        rules.forEach(rule -> rule.accept(copier));
        return bare;
    }
}
