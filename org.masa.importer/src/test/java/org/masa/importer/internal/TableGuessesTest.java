package org.masa.importer.internal;

import static org.masa.importer.internal.Imports.assertOutcome;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented tables that are easily misread: each is read rightly, warned of or refused. A backslash ends a row. */
class TableGuessesTest {
    private static void check(String table, String outcome) {
        assertOutcome(Imports.run(table.replace('\\', '\n')), outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Task,Time,Waits for\\a,5,\\b,6,a\\c,7,a and b | 3 orders
            Task,Time,Needs\\A,5,\\B,6,A\\C,7,A\\D,4,BC | 0 orders && warning: The column 'Needs' is left out
            Task,Time,Predecessor task(s) if any\\A,5,\\B,6,X | 0 orders && is left out, since not all
            Task,Time,Colour\\a,5,red\\b,6,blue | 0 orders && !warning
            Task,Time,Must precede\\a,5,b\\b,6,c\\c,7, | order a -> b
            Task,Time,Tasks that must precede\\a,5,\\b,6,a | order a -> b && !warning
            Task,Time,Precedence\\a,5,b\\b,6,c\\c,7, | lists only later rows
            Task,Time,After,Successors\\a,5,,b;c\\b,6,a,\\c,7,, | 1 order && no predecessor repeats it
            Task,Time,After,Successors\\a,5,,b\\b,6,a, | 1 order && !warning
            Task,Time,Previous station\\a,5,1\\b,6,2 | 0 orders
            """)
    void losesNoOrderUnseen(String table, String outcome) {
        check(table, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Task,Mean (s),Std (s)\\a,30,2\\b,20,3 | Total work: 50 s
            Task,time_mean,time_std\\a,30,2\\b,20,3 | Total work: 50 s
            Task,Avg time,Std time\\a,30,33\\b,20,22 | Total work: 55 s
            Task,Best (s),Likely (s),Worst (s)\\a,3,4,8\\b,2,3,9 | Total work: 7 s
            Task,T1 (s),T2 (s),Average (s)\\a,3,5,4\\b,2,4,3 | Total work: 7 s
            Task,Load (s),Weld (s),Total (s)\\a,3,4,7\\b,2,3,5 | Total work: 12 s && warning
            Task,Assembly (s),Inspection (s)\\a,30,4\\b,20,3 | may be parts of its time
            Task,Manual (s),Auto (s)\\a,30,20 | may be parts of its time
            Task,Robot (s),Fitter (s)\\a,3,6\\b,2,9 | another way to do the task && !warning
            Task,Time (s),Qty\\a,4,6\\b,10,1 | Total work: 14 s && whatever 'Qty' may add
            Task,Time (s),Workers\\a,4,1\\b,10,1 | Total work: 14 s && !warning
            """)
    void takesNoPartOrSpreadForAnAgent(String table, String outcome) {
        check(table, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Task,Time,Unit\\a,1,min\\b,30,s | Total work: 90 s
            Task,Time,Size\\a,1,S\\b,30,H | Total work: 31 s
            Task,Time\\a,1\\b,2\\\\All times in minutes | Total work: 3 min
            Task,Time (1/100 min)\\a,50\\b,20 | Total work: 0.7 min && divided by 100
            Task,Time (min) per 1000 pcs\\a,500 | Total work: 0.5 min
            Task,Man-hours\\a,3 | Total work: 3 h
            Task,Second shift\\a,3 | Total work: 3 s
            Vorgang,Dauer in Std.\\a,3 | Total work: 3 h
            Vorgang,Dauer in Tagen\\a,3 | refused && no days
            Task,Time (min.sec)\\a,1.30 | refused && need a colon
            """)
    void findsTheUnit(String table, String outcome) {
        check(table, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Task,Time\\a,5\\b,6\\Work content,11 | 2 free tasks
            Station,Task,Time\\1,a,5\\1,b,6\\1,Station time,11\\2,c,7 | 3 tasks
            Task,Time\\a,5\\b,6\\c,7\\Razem,18 | 4 free tasks && though it is the sum of others
            Task,Time\\a,5\\b,6\\Total (rounded),12 | 3 free tasks && warning
            Task,Time\\a,5\\b,6\\Total,11\\Operators,2 | stands below the total
            WBS,Task,Time\\1,Frame,11\\1.1,a,5\\1.2,b,6 | seems to sum up
            Task,Time\\Frame,11 mins\\  a,5 mins\\  b,6 mins\\Wheel,3 mins\\  c,1 min\\  d,2 mins | seems to sum up
            Task,Time\\a,11\\b,5\\c,6 | 3 free tasks && !warning
            Station,Task,Time\\1,a,5\\1.0,b,6\\01,c,7 | 1 workplace
            Station,Task,Time\\1,a,5\\-,b,6 | '-' is read as the name of a workplace
            """)
    void tellsTasksFromOtherRows(String table, String outcome) {
        check(table, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <limit of the robots>\\1 1\\2 4 | agent Robot2 count 4
            <limit of the robots>\\1 1 2 | refused && its number, then its limit
            <limit of the robots>\\1\\1 | refused && its number, then its limit
            <number of robots>\\2 | refused && several types
            """)
    void refusesRobotFilesOfAnotherLayout(String tags, String outcome) {
        check(
                "<number of tasks>\\1\\<type of the robots>\\3\\" + tags
                        + "\\<task times>\\1 4 5 6\\<precedence relations>\\<end>",
                outcome);
    }
}
