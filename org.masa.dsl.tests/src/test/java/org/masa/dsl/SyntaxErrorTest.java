package org.masa.dsl;

import static org.masa.dsl.Fixture.expect;
import static org.masa.dsl.Fixture.workplace;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any other syntax error is put in plain words, causes no further error, and hides none in the rest of the file. */
class SyntaxErrorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[task]]                        | syntax              | expected a name after 'task'
            task c [[takes]]                | syntax              | expected an agent type after 'takes'
            task c takes [[Robot]]          | syntax              | expected a number after 'Robot'
            task c takes [[5]]              | syntax              | expected an agent type after 'takes', but found '5'
            task c takes Robot 1[[,]]       | syntax              | ','
            task c takes Robot 1[[..]]      | syntax              | '..'
            task c takes Robot 2 [[days]]   | unknown-unit        | ms, s, min or h
            order a [[->]]                  | syntax              | expected a task's name after '->'
            order [[a]]                     | syntax              | expected ',' or '->' after 'a'
            require [[a]] <= 5              | syntax              | expected 'start', 'end' or 'workplace'
            require end(a[[)]]              | syntax              | '<='
            [[crew]]                        | syntax              | expected an agent type or a number
            [[banana]] split 3              | syntax              | no statement starts with 'banana'
            task [["c takes Robot 1]]       | unclosed-quote      | not closed
            [[agent]] Fitter count 1        | misplaced-statement | does not belong in a workplace
            [[line]] Wing                   | misplaced-statement | comes first
            """)
    void oneErrorAndTheRestIsChecked(String statement, String code, String words) {
        String before = "task a takes Robot 1\n";
        expect(workplace(before + statement), code).saying(words);
        expect(workplace(before + statement + "\ntask b takes Robot [[6..4]]\norder a -> b"), code, "reversed-range");
        expect(workplace(before + statement + "\norder a -> [[nothing]]"), code, "unknown-name");
    }

    @Test
    void brokenDeclarationKeepsItsName() {
        expect(workplace("task a takes [[?]] ?\ntask b takes Robot 1\norder a -> b"), "syntax");
        expect("agent Robot count [[many]]\nworkplace W { task a takes Robot 1 }", "syntax");
        expect(
                workplace("task [[\"deburr rib takes Robot 1]]\ntask b takes Robot 1\norder \"deburr rib\" -> b"),
                "unclosed-quote");
    }

    @Test
    void bodyOfABrokenWorkplaceIsChecked() {
        expect("agent Robot count 1\nworkplace [[{]]\ntask a takes [[Robit]] 1\n}", "syntax", "unknown-name");
        expect("agent Robot count 1\n[[station]] A {\ntask a takes [[Robit]] 1\n}", "syntax", "unknown-name");
    }

    @Test
    void crewLimitsOutsideAnyWorkplaceAreOneError() {
        expect(
                "agent Robot count 1\n[[crew]] 1\ncrew Robot 1\n}\ntakt [[-1]]",
                "misplaced-statement",
                "negative-value");
    }

    @Test
    void unclosedCommentSwallowsTheBraceWithoutASecondError() {
        expect(workplace("task a takes Robot 1 [[/*]] to do"), "unclosed-comment");
    }

    @Test
    void timingIsCheckedBesideASyntaxError() {
        expect(
                workplace("task a takes Robot 5\n[[require end(a) <= 4]]\ntask b takes Robot 4[[-]]6"),
                "contradictory-timing",
                "range-dash");
    }

    @Test
    void nothingIsConcludedFromTimesWhoseUnitIsInDoubt() {
        expect("unit [[fortnight]]\n" + workplace("task a takes Robot 2 min..5\nrequire end(a) <= 4"), "syntax");
    }

    @Test
    void controlCharactersDoNotReachTheMessage() {
        expect(workplace("task a takes Robot 1 [[\u001B]]"), "syntax").saying("U+001B");
    }
}
