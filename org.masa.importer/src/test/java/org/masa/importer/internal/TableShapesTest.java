package org.masa.importer.internal;

import static org.masa.importer.internal.Imports.assertOutcome;
import static org.masa.importer.internal.Imports.words;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these invented tables, a backslash ends a row. */
class TableShapesTest {
    private static void check(String table, String flags, String outcome) {
        assertOutcome(Imports.run(table.replace('\\', '\n'), words(flags)), outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OpID;OperationName;Duration_min;ImmediatePredecessors
            Sl. No.;Element description;S.M.V.;Preceded by
            CODE;ACTIVITY;TaskTimeMin;Depends on
            #;Work element;Minutes;Predecessor(s)
            Nº;Descripción de la tarea;Tiempo estándar (minutos);Tareas precedentes
            Código;Atividade;Tempo padrão (min);Predecessoras
            N°;Tâche;Durée (en minutes);Antécédents
            Nr.;Arbeitsgang;Vorgabezeit [min/Stück];Vorgänger
            Sıra No;İŞLEM ADI;Standart Süre (dk);Öncül İşlemler
            No;Elemen Kerja;Waktu Baku (menit);Pendahulu
            序号;工序名称;标准工时（分钟）;紧前工序
            番号;作業名;作業時間（分）;先行作業
            번호;작업명;작업 시간(분);선행 작업
            """)
    void knowsHeadersInManyLanguages(String header) {
        check(
                header + "\\1;cut;2;\\2;fold;3;1\\3;sew;4,5;1, 2",
                null,
                "unit min && task sew takes Worker 4.5 && order cut, fold -> sew && !warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Task,Time,Grit,Std dev (s)\\a,5,1,1\\b,6,2,1 | | Total work: 11 s && Ignored columns: 'Grit', 'Std dev (s)' && !warning
            Task,Observed time,Standard time\\a,5,6 | | takes Worker 6 && warning: Only 'Standard time'
            Task,Time,Duration\\a,5,6 | | refused && Try: --column time=B.
            Task,Time,Duration\\a,5,6 | --column time=duration | takes Worker 6
            Task,Manual time,Machine time,Walk time\\a,5,6,1 | | refused && parts of one
            Task,Robot (s),Fitter (s),Setup (s)\\a,5,6,1 | | takes Robot 5, Fitter 6 && warning: Only
            Task,time_min,time_max\\a,5,6 | | refused && No column holds times
            Task,Time (zz)\\a,5 | | refused && 'zz' is no known unit && Try: --unit s.
            Station,Task,Robot (zz)\\W,a,5 | | refused && 'zz' is no known unit
            Task,Time (zz)\\a,5 | --unit min | Total work: 5 min && warning
            Task,Time (TMU)\\a,1000 | | Total work: 36 s
            Task,Time (m)\\a,2 | | refused && Try: --unit min.
            Station,Task,Sam,Alex\\W,a,5,6 | | unit s && takes Sam 5, Alex 6 && warning
            Station,Task,R (min),Batch\\W,a,5,6 | | refused && Try: --ignore D.
            Station,Task,A,B\\W,a,5,6 | --column time=B --column task=B:B | task a takes B 6 && !warning
            Station,Task,Cas,Pre\\W,1,9,\\W,2,8,1\\W,3,7,"1,2" | | 3 orders && Total work: 24 s && read as predecessors
            Task,Time,Then do\\a,1,b\\b,2,c\\c,3, | | order b -> c && read as successors
            Task,Time,Xyz\\a,1,\\b,2,a;c\\c,3, | | refused && Try: --column after=C.
            Co,Cas\\a,5\\b,6 | | refused && 'Co' (A), 'Cas' (B) && Try: --column task=A --column time=B.
            a,5,\\b,6,a | --column time=B | 2 free tasks, 1 order && Total work: 11 s
            Task,Fitter (min),Fitter + Robot (min),2 Fitters (min)\\a,5,3,4 | --workplaces 2 | takes Fitter 5, Fitter + Robot 3, 2 Fitter 4 && agent Fitter count 4 && agent Robot count 2 && !crew
            Station,Task,2 Fitter + Hoist (s)\\W,a,5 | | takes 2 Fitter + Hoist 5 && agent Fitter count 2
            Task,Time\\a,5 | --count Worker=4 | agent Worker count 4 && !crew
            All times in minutes\\Task,Time\\a,5 | | Total work: 5 min
            Takt (min),2\\Task,Time\\a,5 | | Total work: 5 s
            ,,Time (min),\\Station,Task,R,F\\W,a,5,6 | | unit min && takes R 5, F 6
            Station,Task,Time (min),,After\\,,R,F,\\W,a,5,6, | | unit min && takes R 5, F 6
            """)
    void findsTheTimes(String table, String flags, String outcome) {
        check(table, flags, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Time,Predecessors\\5,0\\6,1\\7,1 2 | | order "1", "2" -> "3" && numbered from 1
            Time\\5\\6 | | 2 free tasks
            No,Time,After\\10,5,none\\20,6,10 | | order "10" -> "20"
            Task,Time,After\\a,5,\\b,6,1 | | order a -> b && warning
            ID,Task,Time,After\\1,bolt,5,-\\2,bolt,6,1 | | order "bolt (1)" -> "bolt (2)"
            ID,Task,Time,After\\1,bolt,5,\\2,bolt,6,\\3,c,1,bolt | | refused && may mean
            ID,Description,Time\\1,bolt,5\\2,,6 | --column task=B | task "2" takes Worker 6
            Task,Time,Pred 1,Pred 2\\a,1,,\\b,1,,\\c,1,a,b | | order a, b -> c
            Task,Time,Predecessors\\a,1\\b,1\\c,1,a,b | | order a, b -> c && warning
            Task,Time,Successors\\a,1,b and c\\b,1,end\\c,1, | | order a -> b && order a -> c
            Task,Time,After\\1,1,\\2,1,\\3,1,\\4,1,1-3 | | refused && all from one to the other
            Task,Time\\Total,18\\a,5\\b,6\\Front subtotal,11\\c,7\\,18\\Takt time,60 | | 3 free tasks && Total work: 18 s
            Station,Task,Time\\1,a,5\\1,b,6\\1,Total,11\\2,c,7\\Station 2 total,,7 | | 3 tasks && !warning
            Task,Time\\weigh total,5\\b,6 | | 2 free tasks
            Task,Time\\a,5\\b, | | refused && has no time
            Task,Time\\a,5\\\\Times from May | | 1 free task && warning
            Task,Time\\a,0\\b,0\\c,1 | | 'a' has a time of zero && 'b' has a time of zero
            Task,Time,After\\a,1,\\b,1,a FS+8\\c,1,b\\d,1,c FS+8\\e,1,d\\f,1,e FS+8 | --takt 10 | Station count 3
            Task,Time,After\\a,1,\\b,1,a FS+1\\c,1,b\\d,1,c SS\\e,1,d\\f,1,e FF-1 | --takt 10 | Station count 2
            Task,Time,After\\a,3,\\b,3,a\\c,3,"b,a SS"\\d,3,c\\e,9,d\\f,9,e | --takt 10 | Station count 4
            Task,Time\\a,70 | --takt 60 | warning: The task 'a' alone
            Station,Task,Time,After\\S2,b,1,a\\S1,a,1, | | order of their numbers
            Station,Task,Time\\Cut,a,1\\Sew,a,2 | --movable | task "a (Sew)" takes Worker 2 now Sew
            Station,Task,Time\\Cut,a,1\\Sew,b,2 | --movable --workplaces 3 | 3 workplaces && now Sew
            Station,Task,Time\\Cut,a,1\\Sew,b,2 | --movable --workplaces 1 | 1 workplace && now Station 2
            """)
    void readsEveryShape(String table, String flags, String outcome) {
        check(table, flags, outcome);
    }
}
