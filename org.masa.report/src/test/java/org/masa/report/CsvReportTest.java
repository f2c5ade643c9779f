package org.masa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvReportTest {
    @Test
    void hasARowPerTaskInTheFormThatExcelExpects() {
        assertThat(Report.of(Samples.LINE, Samples.OPTIMAL).csv()).isEqualTo("\uFEFF" + """
                workplace,task,type,agent,start (s),end (s),duration (s),slack (s),critical chain
                Drilling,drill,Robot,Robot-1,240,600,360,510,yes
                Drilling,load,Fitter,Fitter-1,0,240,240,510,yes
                Drilling,wipe,Fitter,Fitter-1,600,690,90,510,yes
                Paint,prime,Fitter,Fitter-2,0,300,300,0,yes
                Paint,coat,Fitter,Fitter-2,900,1200,300,0,yes
                """.replace("\n", "\r\n"));
    }

    @Test
    void hasARowPerVariantOfAWhatIf() {
        assertThat(Report.of(Samples.LINE, Samples.WHAT_IF).csv().lines().skip(1))
                .containsExactly(
                        "Robot,-1,0,infeasible,,",
                        "Robot,1,2,optimal,1200,1200",
                        "Fitter,-1,2,feasible,1320,1200",
                        "Fitter,1,4,unknown,,1200");
    }

    @Test
    void hasARowPerMemberOfATeamAndAColumnOfMoves() {
        assertThat(MovedTeam.SOLVED.csv().lines())
                .containsExactly(
                        "\uFEFFworkplace,task,type,agent,start (s),end (s),duration (s),slack (s),critical chain,moved from",
                        "S-1,lift,Fitter,Fitter-1,0,5,5,0,yes,S-3",
                        "S-1,lift,Hoist,Hoist-1,0,5,5,0,yes,S-3",
                        "S-2,bolt,Fitter,Fitter-2,0,3,3,2,yes,");
    }

    @Test
    void saysWhatEachVariantVariesWhereThereAreRowsOrMoves() {
        assertThat(MovedTeam.WHAT_IF.csv().lines())
                .containsExactly(
                        "\uFEFFtype,change,count,status,cycle time (s),lower bound (s),varies",
                        "Hoist,1,2,optimal,5,5,agents",
                        "S,-1,2,optimal,5,5,workplaces",
                        "moves,,0,infeasible,,,moves");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1|'=1+1",
                "+x|'+x",
                "-x|'-x",
                "@SUM(A1)|'@SUM(A1)",
                "` =1`|' =1",
                "a;=1+1|a;'=1+1",
                "007|'007",
                "3-4|'3-4",
                "1.10|'1.10",
                "1e5|'1e5",
                "Jan-1|'Jan-1",
                "Marek-1|Marek-1",
                "10|10",
                "rib \"3\", left|rib \"3\", left",
                "Größe|Größe"
            })
    void aNameStaysText(String name, String cell) throws IOException {
        String csv = Samples.named(name, 1).csv();
        assertThat(CSVFormat.EXCEL
                        .parse(new StringReader(csv))
                        .getRecords()
                        .get(1)
                        .toList()
                        .subList(0, 3))
                .containsOnly(cell);
    }
}
