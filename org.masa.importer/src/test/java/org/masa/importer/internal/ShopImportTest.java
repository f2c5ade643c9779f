package org.masa.importer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.importer.internal.Imports.assertRefused;
import static org.masa.importer.internal.Imports.run;
import static org.masa.importer.internal.Imports.statements;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShopImportTest {
    private static final String JOB_SHOP = "2 2\n0 3 1 0\n1 4 0 7\n";

    @Test
    void readsAJobShop() {
        assertThat(statements(run(JOB_SHOP)))
                .containsSubsequence(
                        "agent M0 count 1",
                        "agent M1 count 1",
                        "task j1_1 takes M0 3",
                        "task j1_2 takes M1 0",
                        "task j2_1 takes M1 4",
                        "task j2_2 takes M0 7",
                        "order j1_1 -> j1_2",
                        "order j2_1 -> j2_2");
    }

    @Test
    void readsAFlexibleShop() {
        assertThat(statements(run("2\t3\t1.33\n2  2 1 5 3 4  1 2 6\n1  1 3 9\n", "--unit", "min", "--count", "M3=2")))
                .containsSubsequence(
                        "unit min",
                        "agent M3 count 2",
                        "task j1_1 takes M1 5, M3 4",
                        "task j1_2 takes M2 6",
                        "task j2_1 takes M3 9",
                        "order j1_1 -> j1_2");
    }

    @Test
    void readsAnOpenShop() {
        assertThat(statements(run("# sizes\n2 2\n#times :\r\n 19 6\n 38 22")))
                .containsSubsequence(
                        "task j1_2 takes M2 6", "task j2_1 takes M1 38", "apart j1_1, j1_2", "apart j2_1, j2_2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFF2 2 1\r\n0\t3\t1\t0 # first\r\n\r\n1 4\r\n0 7",
                "+++++\ninstance two\n+++++\nA made-up 2x2 shop\n 2 2\n 0 3 1 0\n 1 4 0 7\n+++++\n",
                "2\n2\n0 3.0 1 0\n1 4 0 7\n"
            })
    void readsFilesAsFoundInTheWild(String text) {
        assertThat(statements(run(text))).isEqualTo(statements(run(JOB_SHOP)));
    }

    @Test
    void asksWhereTwoFormatsFit() {
        String both = "1 4\n1 1 2 5\n";

        assertRefused(run(both), "--from fjsp or --from openshop");
        assertThat(statements(run(both, "--from", "fjsp"))).contains("task j1_1 takes M2 5");
    }

    @Test
    void halfAJobShopIsNoOpenShop() {
        assertRefused(run("2 2\n0 3 1 0\n"), "As a job shop: The file ends here");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            jobshop  | 1 2/0 3 2 4      | :2:5: | from 0 to 1, but found 2
            jobshop  | 1 2/0 3 1        | :2:5: | before a time for operation 2 of job 1
            jobshop  | 1 1/0 3/0 4      | :3:1: | goes on after its last job
            openshop | 1 1/-3           | :2:1: | found -3
            openshop | 1 1/x            | :2:1: | found 'x'
            openshop | 99999999999 1/3  | :1:1: | number of jobs
            fjsp     | 1 2/1 1 0 5      | :2:5: | from 1 to 2, but found 0
            fjsp     | 1 2/1 2 1 5 1 6  | :2:9: | given twice
            """)
    void refusesWithLineAndColumn(String format, String text, String place, String cause) {
        assertRefused(run(text.replace('/', '\n'), "--from", format), place, cause);
    }
}
