package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.Fixture.clean;
import static org.masa.dsl.Fixture.expect;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Line;
import org.masa.solver.On;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceRange;

/** Tasks outside the workplaces, rows of workplaces, and the rules on them. */
class FreeTasksTest {
    private static final String ROBOTS = "agent Robot count 9\n";
    private static final String LINE = ROBOTS + """
            workplace S count 3 cost 5 { crew 0..2 }
            workplace End { task z takes Robot 1 }
            task a takes Robot 1
            task b takes Robot 1
            """;

    @Test
    void lowersRowsPlacesAndRules() {
        Line line = clean(LINE + """
                task c takes Robot 2 now S 3 on S 1..2 , /* or */ End
                order a -> z
                separate a, b
                require workplace(z) - workplace(c) in -1..3
                """);

        assertThat(line.workplaces()).map(Workplace::name).containsExactly("S-1", "S-2", "S-3", "End");
        assertThat(line.workplaces()).map(place -> place.cost().intValue()).containsExactly(5, 5, 5, 0);
        assertThat(line.rows().get(0).origin().text()).isEqualTo("workplace S count 3");
        Task c = line.freeTasks().get(2);
        assertThat(c.now()).hasValue("S-3");
        On on = c.on().orElseThrow();
        assertThat(on.workplaces()).containsExactly(new WorkplaceRange("S", 1, 2), WorkplaceRange.of("End"));
        assertThat(on.origin().text()).isEqualTo("task c on S 1..2 , End");
        assertThat(on.origin().line()).isEqualTo(6);
        assertThat(line.rules()).map(Rule::tasks).containsExactly(List.of("a", "z"));
        assertThat(line.assignmentRules().get(1))
                .isEqualTo(new AssignmentRule.Distance(
                        "z",
                        Optional.of("c"),
                        OptionalInt.of(-1),
                        OptionalInt.of(3),
                        line.assignmentRules().get(1).origin()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            task [[z]] takes Robot 1                        | duplicate-name   | no other task has
            workplace W { task [[a]] takes Robot 1 }        | duplicate-name   | no other task has
            workplace [["S-3"]] { }                         | duplicate-name   | workplace 3 of the row 'S'
            workplace [["S-1"]] count 2 { }                 | duplicate-name   | workplace 1 of the row 'S'
            workplace W [[count 0]] { }                     | zero-count       | 0 workplaces
            workplace W count [[1.5]] { }                   | too-fine         | whole number
            workplace W count 2 [[count 3]] { }             | given-twice      | 'count'
            workplace W count [[2,5]] { }                   | decimal-comma    | decimal point
            workplace W cost [[-1]] { }                     | negative-value   | a cost
            workplace [[W]] count 9997 { } workplace X { }  | number-too-large | 10,001 workplaces
            task c takes Robot 1 on [[S 2..4]]              | wrong-place      | ends at 3
            task c takes Robot 1 on [[S 0..2]]              | wrong-place      | count from 1
            task c takes Robot 1 now [[S 0]]                | wrong-place      | count from 1
            task c takes Robot 1 now [[S]]                  | wrong-place      | the whole row
            task c takes Robot 1 now [[S 1..2]]             | wrong-place      | a range
            task c takes Robot 1 on S [[3..2]]              | reversed-range   | smaller
            task c takes Robot 1 on S [[1.5]]               | too-fine         | whole number
            task c takes Robot 1 on S [[99999999999]]       | number-too-large | 1,000,000
            task c takes Robot 1 on [[Paint]]               | unknown-name     | no workplace 'Paint'
            together a, [[nothing]]                         | unknown-name     | there is no task
            [[require workplace(a) - end(b) >= 1 min]]      | mixed-require    | both sides
            [[require end(a) - workplace(b) >= 1]]          | mixed-require    | both sides
            require workplace(a) >= [[1.5]]                 | too-fine         | whole number
            workplace W { [[together]] a, b }               | misplaced-statement | whole line
            task c takes Robot 1 [[on]]                     | syntax           | a workplace's name
            [[require]]                                     | syntax           | 'workplace'
            workplace W count [[many]] { } task c takes Robot 1 on W 2 | syntax | a number
            """)
    void oneErrorAndNoLine(String statement, String code, String words) {
        assertThat(expect(LINE + statement, code).saying(words).file().line()).isEmpty();
        expect(LINE + statement + "\nworkplace Next { task y takes [[Robit]] 1 }", code, "unknown-name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            task c takes Robot 1 on S[[-2]]                  | negative-value   | on S 2
            task c takes Robot 1 now [["S-2"]]               | unknown-name     | now S 2
            task c takes Robot 1 on [[Edn]]                  | unknown-name     | on End
            workplace "W 2" { } task c takes Robot 1 on [[W 2]] | unknown-name  | on "W 2"
            task c takes Robot 1 on [[End 1]], S             | wrong-place      | on End, S
            task c takes Robot 1 on S 1[[-]]2                | range-dash       | S 1..2
            task c takes Robot 1 on S [[2 m]]                | wrong-unit       | on S 2
            task c takes Robot 1 on S 1 [[on End]]           | given-twice      | on S 1, End
            task c takes Robot 1 now S 1 [[now End]]         | given-twice      | now S 1
            task c takes Robot [[2,5]] on S 1                | decimal-comma    | Robot 2.5 on
            workplace W { task c takes Robot 1 [[on S 1]] }  | fixed-task       | Robot 1 }
            workplace W { task c [[now W]] takes Robot 1 }   | fixed-task       | c takes
            [[seperate]] a, b                                | misspelt-keyword | separate a
            require workplace(b) >= [[workplace(a) + ]]2     | syntax           | - workplace(a) >= 2
            require workplace(b) >= [[2 s]]                  | wrong-unit       | >= 2
            """)
    void slip(String statement, String code, String fixed) {
        expect(LINE + statement + "\ntask y takes Robot 1", code).fixedAs(fixed);
    }

    @Test
    void todaysWorkplaceMayLiePastTheEndOfAShortenedRow() {
        LineFile file = expect(LINE + "task c takes Robot 1 now [[S 4]]", "now-past-row")
                .file();
        assertThat(file.line().orElseThrow().freeTasks().get(2).now()).hasValue("S-4");
        clean(LINE + "workplace \"S-4\" { }");
    }

    @Test
    void aRuleOutsideNamesOnlyTasksWhoseNameIsUnique() {
        String twice = LINE + "workplace W { task z takes Robot 1 }\n";
        clean(twice);
        expect(twice + "order a -> [[z]]", "ambiguous-task")
                .saying("'End' and 'W'")
                .relatedTo("z", "z");
        expect(LINE + "workplace W { task y takes Robot 1 task [[y]] takes Robot 1 } order a -> y", "duplicate-name");
    }

    @Test
    void aRuleMovesOutOfItsWorkplaceWithItsComment() {
        String open = LINE + "workplace W {\n    task y takes Robot 1\n    ";
        expect(open + "order [[a]] -> y // glue first\n}\n", "foreign-task")
                .saying("free task")
                .fixedAs("Robot 1\n}\n\norder a -> y // glue first\n");
        expect(open + "order [[a]] -> y // glue first\n} takt 99", "foreign-task")
                .fixedAs("first\n takt 99");
        expect(open + "order [[z]] -> y\n}\n", "foreign-task").fixedAs("}\n\norder z -> y\n");
        expect(open + "[[require workplace(y) >= 2]]\n}", "misplaced-distance").fixedAs("}\n\nrequire workplace(y)");
        LineFile ambiguous = expect(open + "task z takes Robot 1 order [[a]] -> z }", "foreign-task")
                .file();
        assertThat(ambiguous.diagnostics().get(0).fixes()).isEmpty();
    }

    @Test
    void tasksMoveOutOfARow() {
        expect(ROBOTS + """
                workplace S count 2 {
                    crew 1
                    task [[a]] takes Robot 1 // first
                    task b takes Robot 1 on S 2
                    order a -> b
                }
                """, "task-in-row")
                .fixedAs(
                        "crew 1\n}\n\ntask a takes Robot 1 on S // first\ntask b takes Robot 1 on S 2\norder a -> b\n");
    }

    @Test
    void aMissingBraceGoesBeforeTheFreeTasks() {
        String tasks = "task a takes Robot 1 on S\ntask b takes Robot 1\nseparate a, b\n";
        expect(ROBOTS + "[[workplace S count 2]]\ncrew 1\n" + tasks, "missing-brace")
                .fixedAs("count 2 {\ncrew 1\n}\ntask a");
        expect(ROBOTS + "[[workplace S count 2 {]]\ncrew 1\n" + tasks, "missing-brace")
                .fixedAs("crew 1\n}\ntask a");
        expect(ROBOTS + "[[workplace S cost 2]]\ncrew 1 }\ntask a takes Robot 1", "missing-brace")
                .fixedAs("cost 2 {");
        expect(ROBOTS + "[[workplace W {]]\ntask z takes Robot 1\n" + tasks + "workplace S { }", "missing-brace")
                .fixedAs("z takes Robot 1\n}\ntask a");
    }

    @ParameterizedTest
    @CsvSource({"count 2, 2", "cost 5, 1", "cost 5 count 3, 3"})
    void aWorkplaceWithPartsNeedsNoBraces(String parts, int workplaces) {
        String row = "workplace S " + parts + "\n";
        String tasks = "task a takes Robot 1\ntask b takes Robot 1\norder a -> b\n";
        for (String text : List.of(row + tasks, tasks + row, (row + tasks).replace('\n', ' '))) {
            Line line = clean(ROBOTS + text);
            assertThat(line.workplaces()).hasSize(workplaces);
            assertThat(line.freeTasks()).hasSize(2);
        }
    }

    @Test
    void aForgottenBraceAfterPartsShowsAtTheFirstWordThatNeedsIt() {
        expect(ROBOTS + "[[workplace S count 2]]\nclearance 1\ncrew 1\n}\ntask a at 0 takes Robot 1", "missing-brace")
                .fixedAs("count 2 {\nclearance");
        expect(ROBOTS + "[[workplace W cost 2]]\ntask a takes Robot 1\n}", "missing-brace")
                .fixedAs("cost 2 {\ntask");
        String row = ROBOTS + "workplace S count 2\ntask a takes Robot 1\n";
        expect(row + "[[}]]", "syntax").saying("closes no workplace");
        expect(row + "[[crew]] 1", "misplaced-statement");
        expect(
                ROBOTS + "task a takes Robot 1\nworkplace S count [[many]]\ntask b takes Robot 1\norder a -> b",
                "syntax");
    }

    @Test
    void aBrokenPlaceIsShownOneThatIsRight() {
        LineFile file = expect(LINE + "task c takes Robot 1 on [[2]]", "syntax").file();
        assertThat(file.diagnostics().get(0).remedy()).contains("on Station 2..4");
    }

    @Test
    void freeTasksNeedAWorkplace() {
        expect(ROBOTS + "task [[a]] takes Robot 1\ntask b takes Robot 1 order a -> b", "nowhere-to-go")
                .fixedAs("workplace Station count 2\n\ntask a");
    }

    @Test
    void aWorkplaceIsEmptyOnlyIfNoTaskMayGoThere() {
        String line = ROBOTS + "workplace S count 2 { } workplace [[W]] { } task a takes Robot 1 on S 1 ";
        expect(line, "empty-workplace").saying("no 'on' names it");
        clean(Fixture.unmarked(line) + "task b takes Robot 1");
    }

    @Test
    void aFreeTaskNeedsAPositionWhereverADistanceMayApply() {
        String line = ROBOTS + "workplace S count 2 { clearance 1 } workplace W { } task z at 0 takes Robot 1\n";
        expect(line + "task [[a]] takes Robot 1", "missing-position").relatedTo("clearance 1");
        expect(line + "task [[a]] takes Robot 1 on S 1, S 2", "missing-position");
        clean(line + "task a takes Robot 1 on W");
        expect(
                        "agent Arm count 1 keepout 2 " + ROBOTS
                                + "workplace W { task [[a]] takes Robot 1 } task b at 0 takes Robot + Arm 1",
                        "missing-position")
                .relatedTo("keepout 2");
    }
}
