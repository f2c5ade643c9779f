package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.Fixture.clean;
import static org.masa.dsl.Fixture.expect;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Skill;
import org.masa.solver.Team;

/** Teams and tools. */
class TeamsTest {
    private static String takes(String skills) {
        return "agent Fitter count 9 tool m count 9 workplace W {\ntask a takes Fitter + m 1\ntask b takes " + skills
                + "\ntask z takes Fitter 1\n}";
    }

    @Test
    void lowersTeamsAndTools() {
        Line line = clean(takes("Fitter + 2 m + Fitter 5 min,2 m 4,1 Fitter 3,2Fitter 6"));

        assertThat(line.types()).map(AgentType::isTool).containsExactly(false, true);
        assertThat(line.types().get(1).origin().text()).isEqualTo("tool m count 9");
        assertThat(line.workplaces().get(0).tasks().get(1).skills())
                .containsExactly(
                        new Skill(Team.of(2, "Fitter").plus(2, "m"), 300_000, 300_000, 300_000),
                        new Skill(Team.of(2, "m"), 4_000, 4_000, 4_000),
                        new Skill("Fitter", 3_000, 3_000, 3_000),
                        new Skill(Team.of(2, "Fitter"), 6_000, 6_000, 6_000));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Fitter + m 1, [[m + Fitter 2]]       | given-twice      | the team 'm + Fitter'
            2 Fitter 1, [[Fitter + "Fitter" 2]]  | given-twice      | the team
            Fitter 1, [[1 Fitter 2]]             | given-twice      | the time of 'Fitter'
            Fitter + [[0 m]] 1                   | zero-count       | 0 of 'm'
            [[1.5]] Fitter 1                     | too-fine         | whole number
            [[600 Fitter + 401 m 1]]             | number-too-large | 1,001 members
            [[9999999999]] Fitter 1              | number-too-large | 1,000,000
            2 [[Fiter]] 1                        | unknown-name     | 'Fitter'
            Fitter [[+]]                         | syntax           | expected an agent type after '+'
            2 [[Fitter]]                         | syntax           | expected a number after 'Fitter'
            [[5]] min                            | syntax           | expected an agent type after 'takes'
            Fitter [[2,5]] at 1                  | decimal-comma    | '2.5'
            Fitter 2..[[3,5]] expected 3         | decimal-comma    | '3.5'
            Fitter [[&]] m 1                     | wrong-symbol     | '+'
            Fitter [[and]] m 1                   | wrong-symbol     | '+'
            """)
    void oneErrorAndNoLine(String skills, String code, String words) {
        assertThat(expect(takes(skills), code).saying(words).file().line()).isEmpty();
    }

    @Test
    void aToolIsCheckedAsAnyType() {
        String line = takes("Fitter 1");
        expect(line + " tool [[Hoist]] count 1", "unused-type").saying("tool 'Hoist' is unused");
        expect(line + " tool [[Fitter]] count 1", "duplicate-name").saying("an agent type");
        expect(takes("Hoist 1") + " tool [[Hoist]]", "missing-count").fixedAs("Hoist count 1");
        expect("tool [[3D]] count 1 " + takes("3D 1"), "unquoted-name").fixedAs("takes \"3D\" 1");
    }
}
