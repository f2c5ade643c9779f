package org.masa.importer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.importer.internal.Imports.assertOutcome;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.Role;

/** Invented tables with a column for each product. A backslash ends a row. */
class ProductImportTest {
    private static Attempt run(String table, String flags) {
        return Imports.run(table.replace('\\', '\n'), Imports.words(flags));
    }

    @Test
    void sumsUpEachProduct() {
        assertOutcome(
                Imports.runFile("two-products.csv", "--column", "product=Basic", "--column", "product=Deluxe"),
                "'Basic' 18 s, 'Deluxe' 38 s && task timer takes Worker 18 for Deluxe && task lid takes Worker 8\n"
                        + " && task shell takes Worker 10 for Basic takes Worker 12 for Deluxe && !warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Task,P,Q\\a,,4..6\\b,3,-                        | takes Worker 4..6 for Q && takes Worker 3 for P && crew 0..1
            Task,P,Q\\a,0,0\\b,1,2                          | task a takes Worker 0
            Task,P (min),Q (s)\\a,1,60\\b,2,30              | task a takes Worker 1 && 'P' 3 min, 'Q' 1.5 min
            Task,Time (Model A),Q time\\a,1,2               | product "Model A" share 1 && product Q share 1
            Task,P,Q\\a,4,8\\b,2,2\\Total,6,10              | 2 free tasks && Total work: 8 s on average
            Task,P,Q\\Share,75%,25%\\a,4,8                  | product P share 75 && Total work: 5 s && !warning
            Task,P,Q\\mix,4,8\\Demand (a day),300,100       | product Q share 100 && task mix
            Task,P,Q\\a,4,8\\Share,3,                       | refused && A share is a number
            Task,P,Q\\a,4,8\\Share,0,0                      | refused && share of 0
            Task,P,Q,After\\a,1,2,\\b,,,a                   | refused && each product that needs it
            Task,P,Q\\a,1,soon                              | refused && 'Q' skips the task
            Task,P,p\\a,1,2                                 | refused && means the same
            Task,P,Q,Time\\a,x,,5\\b,1,yes,6\\c,0,X,7       | 5 for P && 7 for Q && 'P' 11 s, 'Q' 13 s && !warning
            Task,P,Q,Robot (s),Fitter (s)\\a,x,,5,9         | takes Robot 5, Fitter 9 for P
            Task,P,Q,Time\\a,x,,5\\b,,,6                    | refused && No product needs the task 'b'
            Task,P,Q,Mean time\\a,4,6,5                     | 'P' 4 s, 'Q' 6 s && Ignored columns: 'Mean time'
            """)
    void readsTimesMarksAndShares(String table, String outcome) {
        assertOutcome(run(table, "--column product=B --column product=C"), outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --count Fitter=3                 | agent Fitter count 3 && takes Fitter 30 for Q
            --takt 20                        | Station count 2 && !warning
            --takt 15                        | 'a' alone takes longer
            --column time=D                  | refused && a product's cell is a mark
            """)
    void goesWithOtherFlags(String flags, String outcome) {
        assertOutcome(
                run("Task,P,Q,Old\\a,2,30,5\\b,8,9,5", "--column product=P --column product=Q " + flags), outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Task,Model A (s),Model B (s)\\a,3,4           | warning: 'Model A (s)', 'Model B (s)' are read as agent types
            Task,Time (Model A),Time (Model B)\\a,3,4     | refused && Try: --column product=B --column product=C.
            Task,Basic (s),Deluxe (s)\\a,3,4              | If they are products, pass --column product=B && !warning
            """)
    void pointsToProducts(String table, String outcome) {
        assertOutcome(run(table, null), outcome);
    }

    @Test
    void offersTheFlagsAndTheRolesForLikelyProducts() {
        byte[] table = "Task,Model A (s),Model B (s)\na,3,4".getBytes(UTF_8);
        assertThat(Importer.read("t.csv", table, ImportOptions.DEFAULTS).asProducts())
                .map(Flag::text)
                .containsExactly("--column product=B", "--column product=C");
        TableOutline outline = Importer.outline("t.csv", table, ImportOptions.DEFAULTS);
        assertThat(outline.question()).isPresent();
        assertThat(outline.columns())
                .map(TableOutline.Column::role)
                .containsExactly(Optional.of(Role.TASK), Optional.of(Role.PRODUCT), Optional.of(Role.PRODUCT));
    }
}
