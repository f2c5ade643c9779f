package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.Fixture.expect;
import static org.masa.dsl.Fixture.workplace;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each common slip gives one error that names it, and a fix after which the file is clean. */
class SlipTest {
    private static final String TASKS = "task a takes Robot 1\ntask b takes Robot 1\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[Task]] c takes Robot 1                  | misspelt-keyword | lower case    | task c takes
            [[tsak]] c takes Robot 1                  | misspelt-keyword | 'task'        | task c takes
            task c [[Takes]] Robot 1                  | misspelt-keyword | lower case    | c takes Robot
            task c [[take]] Robot 1                   | misspelt-keyword | 'takes'       | c takes Robot
            [[ORDER]] a -> b                          | misspelt-keyword | lower case    | order a
            task c takes Robot [[2,5]]                | decimal-comma    | decimal point | Robot 2.5
            task c takes Robot [[2,5]] min            | decimal-comma    | decimal point | Robot 2.5 min
            task c takes Robot [[1,500]]              | decimal-comma    | thousands     | Robot 1.500
            task c at [[2,5]] takes Robot 1           | decimal-comma    | (2, 5)        | at 2.5 takes
            order a -> b wait [[2,5]]..3              | decimal-comma    | decimal point | 2.5..3
            task c takes Robot 30 [[mins]]            | unknown-unit     | 'min'         | 30 min
            task c takes Robot 30[[sec]]              | unknown-unit     | 's'           | 30s
            task c takes Robot 30 [[sec]] at 1        | unknown-unit     | 's'           | 30 s at 1
            task c at 3 [[Meters]] takes Robot 1      | unknown-unit     | 'm'           | 3 m takes
            task c takes Robot [[1:30]]               | clock-time       | '90 min'      | Robot 90 s
            task c takes Robot [[1:30 h]]             | clock-time       | colon         | Robot 90 min
            task c takes Robot [[1:00:30]]            | clock-time       | colon         | Robot 3630 s
            task c takes Robot [[1 h 30 min]]         | clock-time       | '90 min'      | Robot 90 min
            task c takes Robot [[1h30]] at 1          | clock-time       | two parts     | Robot 90 min at
            task c takes Robot 1..[[2min 5s]]         | clock-time       | '125 s'       | 1..125 s
            task c takes Robot 4[[...]]6              | range-dash       | two dots      | 4..6
            require end(a) <= [[start(b)]]            | syntax           | on the left   | end(a) - start(b) <= 0
            require end(a) >= [[end("b") + ]]5 min    | syntax           | on the left   | - end("b") >= 5 min
            require end(a) == [[end(b) - ]]5          | syntax           | on the left   | - end(b) == -5
            task c takes Robot 4[[-]]6                | range-dash       | '4..6'        | 4..6
            task c takes Robot 4 [[–]] 6 min          | range-dash       | '4..6'        | 4 .. 6 min
            order a -> b wait 4 [[to]] 6              | range-dash       | two dots      | 4 .. 6
            require start(a) in 4[[-]]6               | range-dash       | two dots      | 4..6
            crew 1[[-]]2                              | range-dash       | two dots      | 1..2
            task [[“Deburr rib”]] takes Robot 1       | wrong-quotes     | curly         | "Deburr rib"
            task [["Deburr rib”]] takes Robot 1       | wrong-quotes     | curly         | "Deburr rib"
            task [[„a // b“]] takes Robot 1           | wrong-quotes     | curly         | "a // b"
            task [['Deburr rib']] takes Robot 1       | wrong-quotes     | single        | "Deburr rib"
            order a [[→]] b                           | wrong-arrow      | '->'          | a -> b
            order a[[→]]b                             | wrong-arrow      | '->'          | a->b
            order a [[=>]] b                          | wrong-arrow      | '->'          | a -> b
            order a [[-->]] b                         | wrong-arrow      | '->'          | a -> b
            require end(a) [[≤]] 5                    | wrong-symbol     | '<='          | <= 5
            require end(a) [[=]] 5                    | wrong-symbol     | '=='          | == 5
            require end(a) [[−]] start(b) <= 5        | wrong-symbol     | '-'           | - start
            task [[deburr-rib]] takes Robot 1         | unquoted-name    | hyphen        | "deburr-rib"
            task [[deburr rib]] takes Robot 1         | unquoted-name    | space         | "deburr rib"
            task [[Deburr rib 3]] at 1 takes Robot 1  | unquoted-name    | space         | "Deburr rib 3"
            task [[Final Order]] takes Robot 1        | unquoted-name    | space         | "Final Order"
            task [[load part]] takes Robot 1          | unquoted-name    | space         | "load part"
            task [[check clearance]] takes Robot 1    | unquoted-name    | space         | "check clearance"
            task [[place order]] at 2 takes Robot 1   | unquoted-name    | space         | "place order"
            task [[clean task]] takes Robot 1         | unquoted-name    | space         | "clean task"
            task [[10]] takes Robot 1                 | unquoted-name    | digit         | "10"
            task [[rib#3]] takes Robot 1              | unquoted-name    | '#'           | "rib#3"
            task c takes Robot 1 [[# it's "slow]]     | hash-comment     | '//'          | // it's
            order a -> b [[#first a]]                 | hash-comment     | '//'          | //first a
            task c takes Robot 1[[;]]                 | syntax           | ';'           | Robot 1
            task c[[:]] takes Robot 1                 | syntax           | ':'           | c takes
            task c takes Robot [[.5]]                 | syntax           | digit         | 0.5
            task [[c]] Robot 1                        | syntax           | 'takes'       | c takes Robot
            apart [[a]] b                             | syntax           | ','           | a, b
            order [[a]] b                             | syntax           | '->'          | a -> b
            require end([[a]] <= 5                    | syntax           | ')'           | end(a) <=
            """)
    void slipInWorkplace(String statement, String code, String words, String fixed) {
        expect(workplace(TASKS + statement + "\ntask z takes Robot 1"), code)
                .saying(words)
                .fixedAs(fixed);
        Fixture last = expect(workplace(TASKS + statement), code);
        assertThat(last.file().hasSyntaxErrors()).isTrue();
        assertThat(last.file().line()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `[[# The line]]`     | hash-comment     | // The line
            line [[Wing Box]]    | unquoted-name    | "Wing Box"
            [[Line]] Wing        | misspelt-keyword | line Wing
            unit [[minutes]]     | unknown-unit     | unit min
            takt [[1:30]]        | clock-time       | takt 90 s
            takt [[=]] 75        | syntax           | 75
            takt [[7,5]]         | decimal-comma    | takt 7.5
            """)
    void slipInLine(String statement, String code, String fixed) {
        expect(statement + "\n" + workplace(TASKS), code).fixedAs(fixed);
    }

    @Test
    void allMentionsOfOneNameAreOneSlip() {
        expect(workplace(TASKS + "task [[a-b]] takes Robot 1\norder a-b -> b\nrequire end(a-b) <= 9"), "unquoted-name")
                .relatedTo("a-b", "a-b")
                .fixedAs("order \"a-b\" -> b");
        expect(workplace(TASKS + "task [[“x y”]] takes Robot 1\norder a -> “x y”"), "wrong-quotes")
                .fixedAs("-> \"x y\"");
        expect("agent [[Robot-1]] count 1\nworkplace W { task a takes Robot-1 5 }", "unquoted-name")
                .fixedAs("takes \"Robot-1\" 5");
        expect("agent [[Big Robot]] count 1\nworkplace W { task a takes Big Robot 5 }", "unquoted-name")
                .fixedAs("takes \"Big Robot\" 5");
    }

    @Test
    void aSlipThatIsReadAgainAfterAMissingBraceIsFixedOnce() {
        String text = "agent Robot count 1\nworkplace W {\ntask a-b on W takes Robot 1\nworkplace X {}";

        assertThat(LineFile.parse("", text).diagnostics())
                .filteredOn(found -> found.code().equals("unquoted-name"))
                .flatMap(Diagnostic::fixes)
                .map(fix -> Fixture.apply(fix, text))
                .containsExactly(text.replace("a-b", "\"a-b\""));
    }

    @Test
    void allArrowsOfOneStatementAreOneSlip() {
        expect(workplace(TASKS + "task c takes Robot 1\norder a [[→]] b → c"), "wrong-arrow")
                .fixedAs("a -> b -> c");
    }

    @Test
    void keywordInTwoWords() {
        String task = " { task a at 0 takes Robot 1 }";
        expect("agent Robot count 1 [[keep-out]] 2\nworkplace W" + task, "misspelt-keyword")
                .fixedAs("keepout 2");
        expect("agent Robot count 1\n[[Work place]] W" + task, "misspelt-keyword")
                .fixedAs("workplace W");
    }

    @Test
    void workplaceNameWithASpace() {
        expect("agent Robot count 1\nworkplace [[Station 1]] {\n" + TASKS + "}", "unquoted-name")
                .fixedAs("\"Station 1\" {");
    }

    @Test
    void eachOfTwoSlipsInOneStatementIsFound() {
        expect(
                workplace("[[Task]] [[deburr rib]] takes Robot [[2,5]] [[mins]]"),
                "misspelt-keyword",
                "unquoted-name",
                "decimal-comma",
                "unknown-unit");
    }

    @Test
    void missingBraces() {
        String agent = "agent Robot count 2\n";
        expect(agent + "[[workplace A {]]\n" + TASKS, "missing-brace")
                .saying("'}'")
                .fixedAs("Robot 1\n}");
        expect(
                        agent + "[[workplace A {]]\ntask a takes Robot 1 // last\nworkplace B {\n" + TASKS + "}",
                        "missing-brace")
                .fixedAs("// last\n}\nworkplace B");
        expect("[[workplace A {]]\n" + TASKS + agent, "missing-brace").fixedAs("}\nagent");
        expect(agent + "[[workplace A]]\n" + TASKS + "}", "missing-brace")
                .saying("'{'")
                .fixedAs("A {");
        expect(agent + "[[workplace A]] task a takes Robot 1 }", "missing-brace")
                .fixedAs("A { task");
        expect(agent + "[[workplace A]]\n" + TASKS, "missing-brace").fixedAs("A {");
        expect(workplace(TASKS) + "[[}]]", "syntax")
                .saying("closes no workplace")
                .fixedAs("}");
    }
}
