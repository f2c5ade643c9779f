package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.masa.dsl.ide.internal.feature.Keyword;

class HoverTest {
    private static final String LINE = """
            unit min
            clearance 0.2
            agent Robot count 1 keepout 2
            agent Fitter count 2
            workplace W {
                task load at 0.1 takes Fitter 4
                task drill at 0.3 takes Robot 6, Fitter 9..14 expected 11
                task close at 0.4 takes Fitter 90 s
                task far at 2.3 takes Fitter 1
                order load -> drill wait 1
            }
            """;

    private static String hover(String text, String marked) {
        return ScriptedEditor.shared()
                .open(text.replace(marked.replace("|", ""), marked))
                .hover();
    }

    @Test
    void showsTimesEarliestStartAndNeighboursAtExactDistances() {
        assertThat(hover(LINE, "-> dr|ill")).endsWith("""
                **Takes:** `Robot` 6 min, `Fitter` 9 min to 14 min (expected 11 min).

                **Earliest start:** 5 min.

                **Too near to overlap:** `close` (0.1 m).

                **Too near where a keep-out applies:** `load` (0.2 m).""");
    }

    @Test
    void describesTypesWorkplacesAndUnits() {
        assertThat(hover(LINE, "takes R|obot")).contains("agent Robot count 1 keepout 2", "Can do 1 of 4 tasks.");
        assertThat(hover(LINE, "workplace |W")).contains("4 tasks", "**Longest chain:** 11 min");
        assertThat(hover(LINE, "90 |s")).isEqualTo("`s`: seconds");
    }

    @Test
    void claimsNoEarliestStartWhereRulesContradictEachOther() {
        assertThat(hover(LINE.replace("wait 1", "-> load"), "task l|oad")).contains("**Earliest start:** none");
    }

    @Test
    void stillShowsTheDeclarationInABrokenFile() {
        assertThat(hover(LINE + "agent", "order l|oad")).isEqualTo("```masa\ntask load at 0.1 takes Fitter 4\n```");
    }

    @Test
    void keepsMarkupInNamesAsText() {
        String line = LINE.replace("close", "\"```[x](y)\"");
        assertThat(hover(line, "task d|rill")).contains("```` ```[x](y) ```` (0.1 m)");
        assertThat(hover(line, "task |\"")).startsWith("````masa\n");
    }

    @ParameterizedTest
    @EnumSource(Keyword.class)
    void explainsEachKeyword(Keyword keyword) {
        String text =
                "line L unit s takt 1 clearance 1 agent A count 1 keepout 1 cost 1 workplace W { crew 1 task t at 1 takes A 1..2 expected 1 order t -> t wait 1 apart t, t require end (t) - start (t) in 1..2 }"
                        + " tool T product P share 1 workplace R count 2 cost 1 { } task f takes A 1 for P on R now W together f separate f require workplace (f)";
        String word = " " + keyword.text() + " ";
        boolean isSecondMeaning = Set.of(Keyword.ROW_COUNT, Keyword.WORKPLACE_COST, Keyword.WORKPLACE_OF)
                .contains(keyword);
        int start = isSecondMeaning ? text.lastIndexOf(word) + 1 : (" " + text).indexOf(word);
        assertThat(ScriptedEditor.shared()
                        .open(text.substring(0, start) + "|" + text.substring(start))
                        .hover())
                .endsWith(keyword.help());
    }

    @Test
    void takesAKeywordAsANameWhereTheGrammarDoes() {
        assertThat(hover(LINE.replace("load", "wait"), "order w|ait")).contains("**Earliest start:** 0 min");
    }

    @Test
    void showsWhereAFreeTaskMayGoAndWhatItIsOrderedWith() {
        String line = Lines.FREE + "separate frame, motor require workplace(motor) - workplace(frame) >= 1";
        assertThat(hover(line, "-> mo|tor")).endsWith("""
                **Takes:** `Fitter + Hoist` 9 s.

                **May go to:** `Station-2` or `Test`.

                **Follows:** `frame`.

                **Precedes:** `seat`.""");
        assertThat(hover(Lines.FREE, "task s|eat")).contains("**May go to:** `Station-1` to `Test`.");
        assertThat(hover(line + " together frame, seat", "task s|eat")).contains("**May go to:** no workplace");
    }

    @Test
    void describesRowsToolsAndFixedTasksFromOutside() {
        assertThat(hover(Lines.FREE, "on St|ation"))
                .contains("workplace Station count 2\n", "A row of 2 workplaces: `Station-1` to `Station-2`.");
        assertThat(hover(Lines.FREE, "+ H|oist")).contains("tool Hoist count 1", "Can take part in 1 of 4 tasks.");
        assertThat(hover(Lines.FREE, "workplace T|est")).contains("1 fixed task.");
        assertThat(hover(Lines.FREE + "require start(ride) >= 3", "-> r|ide")).contains("**Earliest start:** 3 s.");
    }

    @Test
    void takesTheLargestKeepOutOfATeam() {
        assertThat(hover(LINE.replace("Robot 6, Fitter 9..14", "Fitter + Robot 9..14"), "task d|rill"))
                .contains("**Too near to overlap:** `close` (0.1 m), `load` (0.2 m).");
    }
}
