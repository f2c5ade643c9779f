package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.Fixture.clean;
import static org.masa.dsl.Fixture.expect;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Status;

/** What the validators say of products, their shares and their times. */
class ProductValidatorTest {
    private static final String TYPES = "agent F count 2\nagent R count 1\n";
    private static final String WORK = "workplace W { task z takes F 1, R 1 }\n";
    private static final String LINE = TYPES + "product City share 3\nproduct Cargo\n" + WORK;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            takes F 3 for [[cargo]]                                | unknown-name | did you mean 'Cargo'  | for Cargo
            takes F 3 for Cargo, [[Tandem]]                        | unknown-name | no product 'Tandem'   | product Tandem share 1
            takes F 3 for Cargo, [[Cargo]], City                   | given-twice  | is named twice        | for Cargo, City
            takes F 3 for Cargo takes F 4 for [[Cargo]], City      | given-twice  | two times for product | F 4 for City
            takes F 3 for Cargo takes F 4 for [[Cargo]] on W       | given-twice  | two times for product | F 3 for Cargo on W
            takes F 5, R 5 for Cargo takes F 3 [[takes R 4]]       | given-twice  | name them after 'for' | takes F 3, R 4
            takes F 3 takes F 5 for Cargo [[takes F 4]] at 1       | given-twice  | name them after 'for' | for Cargo at 1
            takes F 3, [[F 4]] for Cargo                           | given-twice  | its whole 'takes'     | F 3 takes F 4 for
            takes F 3, R 2..4 [[takes F 4 for Cargo]]              | unlike-teams | no time for 'R'       | F 4, R 2..4 for Cargo
            [[takes F 3]] takes F 4, 2 F 2 for Cargo               | unlike-teams | no time for '2 F'     | F 3, 2 F 2 takes
            takes F 3 for [[Cargo]] City                           | syntax       | is missing            | for Cargo, City
            """)
    void mendsATask(String parts, String code, String words, String fixed) {
        expect(LINE + "task a " + parts, code).saying(words).fixedAs(fixed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            task a [[for]] Cargo takes F 3
            task a takes F 3 on W [[for]] Cargo
            task a takes F 3 for Cargo [[expected]] 3
            task a takes F 3 for Cargo [[4]] for City
            """)
    void showsWhereAForBelongs(String task) {
        expect(LINE + task, "syntax").saying("for Cargo, Tandem");
    }

    @Test
    void teamsAreAlikeInAnyOrder() {
        clean(LINE + "task a takes F + R 3, 2 F 4 takes F + F 5, R + F 6 for Cargo");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            product P share [[-1]]               | negative-value
            product P share [[2000000000]]       | number-too-large
            product P share [[0.0000000001]]     | too-fine
            product P share [[3 min]]            | wrong-unit
            product P share 30[[%]]              | syntax
            product P share 1 [[share 2]]        | given-twice
            product P product [[P]]              | duplicate-name
            product P[[,]] Q                     | syntax
            product P share [[0]]                | zero-shares
            """)
    void faultyProductLeavesTheMixedTimesUnjudged(String product, String code) {
        String others = code.equals("zero-shares") ? "product Cargo share 0\n" : "product Cargo\n";
        String task = product.endsWith("Q") ? "P, Q, Cargo" : "Cargo";
        expect(TYPES + product + "\n" + others + WORK + "task a takes F 9 for " + task + " require end(a) <= 0", code);
    }

    @Test
    void refusesTooManyProducts() {
        String products =
                IntStream.range(0, 100).mapToObj(i -> "product P" + i + " ").collect(Collectors.joining());
        expect(TYPES + WORK + products + "product [[Last]]", "number-too-large").saying("limit of 100");
    }

    @Test
    void declaresTheFirstProductAboveTheWork() {
        expect("line L " + TYPES + WORK + "task a takes F 3 for [[Cargo]]", "unknown-name")
                .fixedAs("agent R count 1\nproduct Cargo share 1\n\nworkplace");
    }

    @Test
    void onlyOneProductNeedsNoFor() {
        clean(LINE + "task a takes F 3 for Cargo");
        expect(LINE + "product [[Tandem]] task a takes F 3 for Cargo", "unused-product")
                .saying("the same times as 'City'");
        expect("agent F count 1 product [[A]] product B workplace W { task a takes F 3 for B }", "unused-product")
                .saying("skips every task");
    }

    @Test
    void warnsOfATaskThatNothingBuiltNeeds() {
        String line = LINE + "product Old share 0 task b takes F 1 for Cargo ";
        expect(line + "task [[a]] takes F 3 for Old", "unbuilt-task");
        clean(line + "task a takes F 3 for Old, City");
        clean(line + "task a takes F 3 for Old takes F 1");
    }

    @Test
    void provesNothingBeyondTheFilesOwnMix() {
        String text = LINE + "task a takes F 40 for Cargo [[require end(a) <= 5]]";
        Line line = expect(text, "contradictory-timing")
                .saying("a 10 s", "average mix")
                .file()
                .line()
                .orElseThrow();
        assertThat(Masa.solve(line.withShares(Map.of("City", BigDecimal.valueOf(7))), Options.defaults())
                        .status())
                .isEqualTo(Status.OPTIMAL);
        clean(LINE + "takt 10 task a takes F 40 for Cargo");
        expect(LINE + "[[takt 9]] task a takes F 40 for Cargo", "takt-unreachable")
                .saying("average mix");
    }

    @Test
    void marksAnUnusableTeamWhereverItsTakesStands() {
        expect(LINE + "task a takes F 2, 2 R 1 for Cargo takes [[2 R 3]], F 4", "unusable-team");
    }
}
