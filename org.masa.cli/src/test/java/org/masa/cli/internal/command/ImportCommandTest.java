package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.cli.internal.Call;

class ImportCommandTest {
    private static final String TABLE = "Station,Task,Robot,Fitter\nW,a,1,2\n";

    @Test
    void theFlagsReachTheImporter(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.txt"), "Station\tTask\tR\tBatch\nW\tсварка\t1.250\t4", Charset.forName("KOI8-R"));

        Call call = Call.masa(
                "import", table, "--encoding=KOI8-R", "--decimal=comma", "--unit=min", "--count=r=3", "--ignore=batch");

        assertThat(call.exitCode()).as(call.err()).isZero();
        assertThat(call.out()).contains("unit min", "agent R count 3", "task сварка takes R 1250\n");
        assertThat(call.err()).contains(table + ": info: Ignored columns: 'Batch'.");
        assertThat(Call.piping("1 4\n1 1 2 5\n", "import", "-", "--from=fjsp").out())
                .contains("task j1_1 takes M2 5");
        assertThat(Call.masa("import", "../examples/gearbox-tasks.xlsx", "--sheet=Old")
                        .err())
                .contains("no sheet 'Old'");
    }

    @Test
    void reportsEveryBadCellAtOnceAndWritesNothing() {
        Call call = Call.piping("Station,Task,R (s)\nW,a,x\n\nW,b,y", "import", "-");

        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains("<stdin>:2:3: error: ", "<stdin>:4:3: error: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--from", "--unit", "--decimal", "--encoding", "--column", "--takt", "--workplaces"})
    void anUnknownValueIsAWrongCall(String flag) {
        Call call = Call.piping(TABLE, "import", "-", flag, "odd one");

        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).contains("'odd one'").doesNotContain("Exception");
    }

    @Test
    void aRefusalListsTheHeadersAndQuotesACommandThatWorks() {
        String table = "Task,Time,Duration,It's $X\na,1,2,3\n";

        assertThat(Call.piping(table, "import", "-", "--ignore", "It's $X").err())
                .contains("'Time' (B), 'Duration' (C)", "masa import - --ignore 'It'\\''s $X' --column time=B\n");
        assertThat(Call.piping(table, "import", "-", "--column", "time=B", "--takt", "1min", "--workplaces", "3")
                        .out())
                .contains("takt 60", "workplace Station count 3", "takes Worker 1");
    }

    @Test
    void describesTheColumnsAndWarnsOfAGuess() {
        assertThat(Call.piping(TABLE, "import", "-", "--movable").err()).contains("<stdin>: warning: Nothing says");
        assertThat(Call.piping(TABLE, "import", "-", "--describe").out())
                .containsIgnoringWhitespaces(
                        "{'reference':'D','header':'Fitter','role':'time','values':['2']}".replace('\'', '"'),
                        "\"question\": \"Nothing says",
                        "\"needsUnit\": true");
    }

    @Test
    void aCountForAnUnknownTypeIsAWrongCall() {
        Call call = Call.piping(TABLE, "import", "-", "--count", "Robbot=2");

        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).contains("'Robbot'", "Robot, Fitter");
    }
}
