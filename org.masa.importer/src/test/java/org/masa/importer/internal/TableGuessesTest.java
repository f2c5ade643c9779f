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
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Task,Time\\fasten,5\\turn,2\\fasten,6 | "fasten (row 2)" && "fasten (row 4)" && warning
            Task,Time,After\\a,5,\\a,6,\\b,1,a | refused && may mean the task in row 2 or the one in row 3
            Task,Time\\Station 1\\a,5\\b,6\\Station 2: paint\\a,7 | workplace "Station 2: paint" && 3 tasks && !warning
            No,Task,Time\\WS 1\\1,a,5\\WS 2\\2,b,6\\Total,,11 | 2 tasks, 0 orders, 2 workplaces
            Station 1\\Task,Time\\a,5\\Station 2\\Task,Time\\b,6 | 2 tasks, 0 orders, 2 workplaces
            Task,Time\\Frame\\a,5\\Wheels\\b,6 | 2 free tasks && pass --column workplace=C:C
            Task,Time\\Clean station\\a,5 | refused && has no time
            Task,Time\\a,2'30"\\b,45"\\c,1'\\d,1′05″\\e,0’10’’ | Total work: 330 s && !warning
            Task,Time\\a,1 min 30 s\\b,1h02m\\c,2m5s | Total work: 3935 s
            Task,Time\\a,2'75" | refused && is not a time
            Task,Time (s)\\a,1'250 | Total work: 1250 s
            Task,Before (s),After (s)\\a,9,5\\b,8,6 | Total work: 17 s && pass --column time=C
            Task,After (s)\\a,5\\b,6 | refused && Try: --column time=B
            ID,Task,Time,After (s)\\1,a,5,\\2,b,6,1 | 1 order && !warning
            """)
    void readsWhatPeopleType(String table, String outcome) {
        check(table, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1FS | order a -> c && !warning
            1FS+2 | order a -> c wait 2 && keeps its two tasks in one workplace
            "2,1FS+90 s" | order b -> c && order a -> c wait 1.5
            1SS+1;2FF | require start(c) - start(a) >= 1 && require end(c) - end(b) >= 0
            1 and 2SS+3 | order a -> c && require start(c) - start(b) >= 3 && !start(a)
            2 and 1 and 2SS+3 | order b, a -> c && require start(c) - start(b) >= 3 && !start(a)
            "1FS+3,2" | order a -> c wait 3 && order b -> c
            a FS-1 | require start(c) - end(a) >= -1
            1FS+2 days | refused && a line has no days
            9FS+2 | refused && '9' is no task
            3SS | refused && comes after itself
            """)
    void readsTheLinksOfPlanningPrograms(String cell, String outcome) {
        check("ID,Task,Time (min),Predecessors\\1,a,5,\\2,b,6,\\3,c,7," + cell, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Station,ID,Task,Time,After\\S,1,a,5,\\S,2,b,6,1FS+2 | order a -> b wait 2 && !warning
            Station,ID,Task,Time,After\\S,1,a,5,\\T,2,b,6,1FS+2 | 0 orders && without its lag
            ID;Task;Time;After\\1;a;5;\\2;b;6;\\3;c;7;1FS+3,2 | refused && may start its decimals
            ID;Task;Time;After\\1;a;5;\\2;b;6;\\3;c;7;1FS+3, 2 | order a -> c wait 3 && order b -> c
            Task,Time,After\\weld 304SS,5,\\b,6,weld 304SS | order "weld 304SS" -> b
            """)
    void keepsALinkWithinItsWorkplace(String table, String outcome) {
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
