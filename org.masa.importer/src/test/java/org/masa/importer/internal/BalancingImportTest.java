package org.masa.importer.internal;

import static org.masa.importer.internal.Imports.assertOutcome;
import static org.masa.importer.internal.Imports.words;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these invented files, a slash ends a line. */
class BalancingImportTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <number of stations>/2/<task times>/2 4/1 3 | workplace Station count 2 && task t1 takes Worker 3 && order t1 -> t2
            <cycle time>/9/<task times>/1 3/2 4/<task directions>/1 L/2 E | task t1 takes Left 3 && task t2 takes Left 4, Right 4 && crew Right 0..1
            <number of robots>/1/<task times>/1 3 99999 2/2 4 8 99999 | agent Robot count 1 && takes Worker 3, Worker + Robot 2 && takes Worker 4, Robot 8
            <type of the robots>/2/<limit of the robots>/1 1/<task times>/1 3 4/2 5 6 | agent Robot1 count 1 && takes Robot1 5, Robot2 6
            <task times>/1 3/2 4/<linked tasks>/1,2 | warning: These tags are left out
            <task times>/1 3/2 4/<setup times forward>/1,2:5 | refused && set-up times
            <task times>/1 3 | refused && Task 2 of 2 has no time
            <task times>/1 3/1 4 | refused && a second time
            <task times>/1 3 5/2 4 | refused && Expected 1 time for task 1
            """)
    void readsTaggedFiles(String tags, String outcome) {
        check("<number of tasks>/2/" + tags + "/<precedence relations>/1,2/<end>", null, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3/4/5/6/1,3/2,3 | --takt 9 | takt 9 && order t1, t2 -> t3
            2/4/5/1,2/2,1/-1,-1 | | refused && circle
            2/4/5/1,3 | --from in2 | refused && from 1 to 2, but found 3
            2/4 Inf/5 6/1 2/-1 -1 | | agent Worker2 count 1 && task t1 takes Worker1 4 && workplace Station count 2
            2/Inf Inf/5 6 | | refused && Nobody can do task 1
            """)
    void readsPlainGraphs(String text, String flags, String outcome) {
        check(text, flags, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0 1 1 1 [0]/1 1 1 2 [2]/2 1 2 1 3 [-5] [4]/3 1 0 | takes 2 R1 + R2 3 && task a2 takes Timer 4 && require start(a2) - start(a1) >= 2 && require start(a1) - start(a2) >= -5 && !finish
            0 1 1 1 [6]/1 1 1 0 [-8]/2 1 1 3 [9]/3 1 0 | require start(a1) >= 6 && require start(a1) <= 8 && require start(finish) - start(a2) >= 9 && order a1, a2 -> finish && tool Timer count 2
            0 1 1 1 [0]/1 1 0/2 1 0/3 1 1 1 [-7] | require start(a1) - start(finish) >= -7
            0 1 1 1 [0]/1 2 0/2 1 0/3 1 0 | refused && the only mode
            """)
    void readsProjects(String lags, String outcome) {
        check("2 2 0 0/" + lags + "/0 1 0 0 0/1 1 3 2 1/2 1 4 0 0/3 1 0 0 0/2 1", null, outcome);
    }

    private static void check(String text, String flags, String outcome) {
        assertOutcome(Imports.run(text.replace('/', '\n'), words(flags)), outcome);
    }
}
