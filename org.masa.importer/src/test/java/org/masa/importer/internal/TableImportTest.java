package org.masa.importer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.importer.internal.Imports.assertRefused;
import static org.masa.importer.internal.Imports.run;
import static org.masa.importer.internal.Imports.statements;

import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableImportTest {
    private static final String TABLE = """
            Workplace,Task,Robot (min),Fitter (min),After,x,Notes
            Löten,load,,4,,0,heavy
            Löten,drill hole,2.5,9,load,1.5,
            Paint,coat,8,,,,
            """;

    @ParameterizedTest
    @ValueSource(strings = {"ca. 5", "~6 min", "5?", "4 or 5", "1 h 90 min", "1:75"})
    void aColumnOfFaultyTimesIsNotTakenForNotes(String cell) {
        Attempt attempt = Imports.run("Station,Task,R,F\nW,a,1," + cell + "\nW,b,2,\n");

        assertRefused(attempt, "Row 2, column D", "'" + cell + "' is not a time", "--ignore D");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wait 5 min", "2031-01-05", "12-345-6", "M8"})
    void textWithDigitsIsTakenForNotes(String cell) {
        Attempt attempt = Imports.run("Station,Task,R,F\nW,a,1," + cell + "\n");

        assertThat(attempt.messages()).contains("Ignored columns: 'F'");
    }

    @Test
    void writesAFormattedLineAndSaysWhatItChose() {
        Attempt attempt = run(TABLE, "--count", "robot=3");

        assertThat(attempt.line()).isEqualTo("""
                line tasks
                unit min

                agent Robot  count 3
                agent Fitter count 1

                workplace Löten {
                    task load         at 0   takes Fitter 4
                    task "drill hole" at 1.5 takes Robot 2.5, Fitter 9

                    order load -> "drill hole"
                }

                workplace Paint {
                    task coat takes Robot 8
                }
                """);
        assertThat(attempt.messages()).contains("Ignored columns: 'Notes'.", "'Fitter' gets the count 1");
    }

    static Stream<String> sameTables() {
        return Stream.of(
                TABLE.replace(',', ';').replace('.', ','),
                TABLE.replace(',', '\t').replace("\n", "\r\n"),
                "sep=;\r" + TABLE.replace(',', ';').replace('\n', '\r').strip(),
                "Line 4; \"draft\", do not share\n\n" + TABLE.replace("Paint", ",,,\n\nPaint"),
                TABLE.replace("Workplace,Task", " STATION , task name").replace("After", "Predecessor(s)"),
                TABLE.replace("Löten,drill", ",drill").replace("Paint,", "Paint\n,") + "Total,,10.5,13\n",
                TABLE.replace("Löten,drill", "LO\u0308TEN\u00A0,drill").replace("9,load", "9,Load"),
                TABLE.replace("2.5", "2:30").replace(",,4", ",-,240 s").replace(",8,", ",0:08:00,"),
                TABLE.replace("Robot (min)", "Robot_min")
                        .replace(" (min)", "\uFF08min\uFF09")
                        .replace(",x,", ",Pos X in m,"),
                TABLE.replace(" (min)", "").replace("Notes\n", "Notes\n,,min,[min],,m,\n"),
                TABLE.replace(",x,", ",X [cm],").replace("1.5", "150"),
                TABLE.replace("Paint", TABLE.lines().findFirst().orElseThrow() + "\nPaint"));
    }

    @ParameterizedTest
    @MethodSource("sameTables")
    void readsTablesAsTheyAreSaved(String table) {
        assertThat(statements(run(table))).isEqualTo(statements(run(TABLE)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void readsOtherEncodings(String charset) {
        assertThat(statements(run("tasks.csv", TABLE.getBytes(Charset.forName(charset)))))
                .isEqualTo(statements(run(TABLE)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            R (s)    | 1:30.5    | 90.5
            R (h:mm) | 1:30      | 5400
            R (s)    | 1,5 min   | 90
            R (s)    | 4-6       | 4..6
            R (s)    | 1..2 min  | 60..120
            R (s)    | 1.234,5   | 1234.5
            R (s)    | 1 234     | 1234
            R (s)    | 1,250     | 1.25
            R (s)    | 1.5E+2    | 150
            R (s)    | 0         | 0
            R (min)  | 0,3333333 | 20
            """)
    void readsTimes(String header, String cell, String seconds) {
        assertThat(statements(run("Station;Task;" + header + "\nW;a;" + cell, "--unit", "s")))
                .contains("task a takes R " + seconds);
    }

    @Test
    void namesACodePageThatItAssumesAndTakesAnother() {
        byte[] cyrillic = "Station,Task,R\nW,сварка,1".getBytes(Charset.forName("windows-1251"));

        assertThat(run("tasks.csv", cyrillic).messages()).contains("read as windows-1252", "--encoding");
        assertThat(statements(run("tasks.csv", cyrillic, "--encoding", "windows-1251")))
                .contains("task сварка takes R 1");
    }

    @Test
    void settlesThreeDecimalsByOtherCellsOrTheFlag() {
        String table = "Station\tTask\tR\nW\ta\t1.250\n";

        assertRefused(run(table), "Row 2, column C", "--decimal");
        assertRefused(run(table + "W\tb\t2..5"), "Row 2, column C", "--decimal");
        assertThat(statements(run(table + "W\tb\t2.5"))).contains("task a takes R 1.25");
        assertThat(statements(run(table, "--decimal", "comma"))).contains("task a takes R 1250");
    }

    @Test
    void findsPredecessorsByNameOrNumber() {
        Attempt attempt = run("""
                ID;Station;Task;R;After
                1;A;cut, then file;1;-
                2;A;10;1;cut, then file
                3;A;20;1;1, 10
                4;A;30;1;10.0 20
                5;B;40;1;30
                """);

        assertThat(statements(attempt))
                .filteredOn(statement -> statement.startsWith("order"))
                .containsExactly(
                        "order \"cut, then file\" -> \"10\"",
                        "order \"cut, then file\", \"10\" -> \"20\"",
                        "order \"10\", \"20\" -> \"30\"");
        assertThat(attempt.messages()).contains("Row 6, column E: A predecessor in an earlier workplace is left out");
    }

    @Test
    void keepsNumbersThatAreNoTimesOutOfTheTypes() {
        Attempt attempt = run("Station,Task,R,Mass (kg),Cost,Batch\nW,a,1,2,3,4", "--ignore", "batch");

        assertThat(statements(attempt)).contains("task a takes R 1");
        assertThat(attempt.messages()).contains("Ignored columns: 'Mass (kg)', 'Cost', 'Batch'.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            R/W,a,1/W,b,soon             | 3, column C | is not a time
            R/W,a,-1                     | 2, column C | negative
            R/W,a,2,5                    | 2, column D | more cells than the header
            R/W,a,"1,250"                | 2, column C | --decimal
            R/W,a,1e99                   | 2, column C | limit
            R/W,a,0.0001                 | 2, column C | finer than 1 ms
            R/W,a,6..4                   | 2, column C | backwards
            R (h)/W,a,1:30               | 2, column C | hours and minutes
            R (mm:ss)/W,a,1:30:00        | 2, column C | holds hours and minutes
            R,Tool/W,a,1,saw/W,b,1,7/W,c,1,file | 3, column D | --ignore D
            R (days)/W,a,1               | 1, column C | no unit of time
            R (min),F/W,a,1,2            | 2, column D | --unit
            R,r/W,a,1,2                  | 1, column D | means the same
            R,/W,a,1,2                   | 2, column D | without a header
            Notes/W,a,1                  | 1, column B | No column holds times
            R/,a,1/W,b,1                 | 2, column A | no workplace
            R/W,,1                       | 2, column B | no task
            R/W,a,1/W,b,                 | 3, column C | has no time
            R,x,y/W,a,1,,2               | 2, column D | first coordinate
            R,x (mm),y/W,a,1,1,2         | 1, column E | is not clear
            R,After/W,a,1,drill it       | 2, column D | 'drill it' is no task
            R,After/W,a,1,b/V,b,1,       | 2, column D | later workplace
            R,After/W,a,1,b/W,b,1,a      | 2, column D | after itself, by way of 'b' (row 3)
            R,After,ID/W,2,1,,1/W,1,1,,2/W,c,1,1,3 | 4, column D | may mean
            R/W,a,1/W,"b,1               | 3           | never closed
            """)
    void refusesWithRowAndColumn(String rest, String place, String cause) {
        assertRefused(run("Station,Task," + rest.replace('/', '\n')), "Row " + place + ":", cause);
    }

    @Test
    void reportsEveryBadCellAtOnce() {
        assertRefused(run("Station,Task,R (s)\nW,a,x\n\nW,b,y"), "tasks.txt:2:3: ", "tasks.txt:4:3: ");
    }

    @Test
    void saysWhatIsMissing() {
        assertRefused(run("What,R\na,1", "--from", "table"), "No header is known", "'What' (A), 'R' (B)");
        assertRefused(run("Station,Task,R\n"), "no task below its header");
        assertRefused(run(""), "empty");
    }
}
