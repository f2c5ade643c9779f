package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.Fixture.clean;
import static org.masa.dsl.Fixture.workplace;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Position;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.TimePoint;
import org.masa.solver.Workplace;

class LoweringTest {
    private static Workplace cell(String statements) {
        return clean(workplace(statements)).workplaces().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s   | 4                        | 4000    | 4000    | 4000
            min | 2.5                      | 150000  | 150000  | 150000
            min | 90s                      | 90000   | 90000   | 90000
            s   | 2..5 min                 | 120000  | 300000  | 120000
            s   | 30 min..2 h              | 1800000 | 7200000 | 1800000
            ms  | 9..14 expected 11        | 9       | 14      | 11
            h   | 0.1..0.3                 | 360000  | 1080000 | 360000
            s   | 1.005                    | 1005    | 1005    | 1005
            """)
    void timesAreExact(String unit, String time, long shortest, long longest, long expected) {
        Line line = clean(workplace("task a takes Robot " + time) + "unit " + unit);
        assertThat(line.workplaces().get(0).tasks().get(0).skills())
                .containsExactly(new Skill("Robot", shortest, longest, expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6                    | 6      | 0     | 0
            250 cm               | 2.5    | 0     | 0
            (-0.3)               | -0.3   | 0     | 0
            (2 m, 1.5)           | 2      | 1.5   | 0
            (1 in, -5ft, 3 mm)   | 0.0254 | -1.524 | 0.003
            """)
    void positionsAreExactMetres(String position, BigDecimal x, BigDecimal y, BigDecimal z) {
        assertThat(cell("task a takes Robot 1 at " + position).tasks().get(0).position())
                .contains(new Position(x, y, z));
    }

    @Test
    void rulesKeepTheirMeaningAndTheirPlace() {
        List<Rule> rules = cell("""
                order a, b -> /* late */ c
                    wait 1..2
                require end(c) - start(a) in -5..9
                require start(c) >= 2
                require end(a) <= 8
                require start(a) - start(b) == 0
                task a takes Robot 1 task b takes Robot 1 task c takes Robot 1""").rules();
        assertThat(rules.get(0))
                .isEqualTo(new Rule.Order(
                        List.of(List.of("a", "b"), List.of("c")),
                        1000,
                        OptionalLong.of(2000),
                        new Origin(3, 37, 40, "order a, b -> c wait 1..2")));
        assertThat(rules.subList(1, 5))
                .map(Rule.Require.class::cast)
                .map(rule -> List.of(rule.to(), rule.from(), rule.min(), rule.max()))
                .containsExactly(
                        List.of(
                                TimePoint.end("c"),
                                Optional.of(TimePoint.start("a")),
                                OptionalLong.of(-5000),
                                OptionalLong.of(9000)),
                        List.of(TimePoint.start("c"), Optional.empty(), OptionalLong.of(2000), OptionalLong.empty()),
                        List.of(TimePoint.end("a"), Optional.empty(), OptionalLong.empty(), OptionalLong.of(8000)),
                        List.of(
                                TimePoint.start("a"),
                                Optional.of(TimePoint.start("b")),
                                OptionalLong.of(0),
                                OptionalLong.of(0)));
    }

    @Test
    void agentPartsComeInAnyOrderAndHaveTheirOwnOrigins() {
        Line line = clean(
                "agent \"A 1\" keepout 5 ft count 3 workplace W { crew 2 crew \"A 1\" 0..2 task a at 0 takes \"A 1\" 1 }");
        Clearance keepOut = new Clearance(new BigDecimal("1.524"), new Origin(1, 12, 12, "agent \"A 1\" keepout 5 ft"));
        assertThat(line.types())
                .containsExactly(new AgentType(
                        "A 1", 3, Optional.of(keepOut), BigDecimal.ONE, new Origin(1, 25, 7, "agent \"A 1\" count 3")));
        assertThat(line.workplaces().get(0).crewLimits())
                .map(limit -> List.of(limit.type(), limit.min(), limit.max()))
                .containsExactly(List.of(Optional.empty(), 2, 2), List.of(Optional.of("A 1"), 0, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Prüfen_2        | Prüfen_2
            検査             | 検査
            जाँच             | जाँच
            𠮷田             | 𠮷田
            "a // b"        | a // b
            "say \\"hi\\""  | say "hi"
            "C:\\new\\\\"   | C:\\new\\
            """)
    void namesOfAnyScriptAndAnyQuotedText(String written, String name) {
        Workplace cell = cell("task " + written + " takes Robot 1 require end(" + written + ") <= 9");
        assertThat(cell.rules().get(0).tasks()).containsExactly(name);
        assertThat(Names.quote(name)).isEqualTo(written);
    }

    @Test
    void lineWithoutANameTakesTheFiles() {
        String text = workplace("task a takes Robot 1");
        assertThat(LineFile.parse("plant/v1.2/wing box.line", text)
                        .line()
                        .orElseThrow()
                        .name())
                .isEqualTo("wing box");
        assertThat(clean("line Wing " + text).name()).isEqualTo("Wing");
    }
}
