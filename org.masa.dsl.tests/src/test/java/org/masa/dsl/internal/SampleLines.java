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
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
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
            workplace Int { task task takes class 1 }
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
        return new Line(
                line.name(),
                line.unit(),
                line.takt(),
                withoutOrigin(line.clearance()),
                line.types().stream()
                        .map(type -> new AgentType(
                                type.name(), type.count(), withoutOrigin(type.keepOut()), type.cost(), Origin.NONE))
                        .toList(),
                line.workplaces().stream().map(SampleLines::withoutOrigins).toList());
    }

    private static Workplace withoutOrigins(Workplace workplace) {
        return new Workplace(
                workplace.name(),
                withoutOrigin(workplace.clearance()),
                workplace.crewLimits().stream()
                        .map(limit -> new CrewLimit(limit.type(), limit.min(), limit.max(), Origin.NONE))
                        .toList(),
                workplace.tasks(),
                withoutOrigins(workplace.rules()));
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
