package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    private static final String TYPES = "agent Robot count 1\nagent Fitter count 1\n";
    private static final String FIRST = "workplace First { task elsewhere takes Robot 1 }\n";

    private static Buffer inWorkplace(String typed) {
        return ScriptedEditor.shared()
                .open(TYPES + FIRST + "workplace Second {\n task load takes Robot 1\n " + typed
                        + "\n task \"cut out\" takes Robot 2\n}\n");
    }

    private static String proposals(Buffer buffer) {
        return buffer.completions().stream()
                .filter(item -> item.getKind() != CompletionItemKind.Snippet)
                .map(CompletionItem::getLabel)
                .collect(Collectors.joining(" "));
    }

    @Test
    void whatFollowsARowWithoutBracesIsOutsideIt() {
        String row = TYPES + "task a takes Robot 1\nworkplace S count 2\n";
        assertThat(proposals(ScriptedEditor.shared().open(row + "|")))
                .contains("task", "separate")
                .doesNotContain("crew");
        assertThat(proposals(ScriptedEditor.shared().open(row + "task b takes Robot 1\norder |")))
                .isEqualTo("a b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            order |                                  # load cut out
            order load -> |                          # load cut out
            order load ->|                           # load cut out
            order load, cu|                          # load cut out
            order load |                             # ->
            order load -> load |                     # wait ->
            order load -> load wait 5 |              # s min h ms
            order load -> load wait |                # ''
            apart load, |                            # load cut out
            require |                                # start end
            require end(|                            # load cut out
            require end(|)                           # load cut out
            require end(load) |                      # <= >= == in
            require end(load) - |                    # start end
            require end(load) - start(load) <= -5|   # s min h ms
            require end(load) in 1..2 m|             # s min h ms
            task |                                   # ''
            task new |                               # at takes
            task new at 2|                           # m cm mm ft in
            task new at (2 |                         # m cm mm ft in
            task new at (2, |                        # ''
            task new at (2, 3) |                     # takes
            task new takes |                         # Robot Fitter
            task new takes Robot 1, Fi|              # Robot Fitter
            task new takes Robot |                   # +
            task new takes Robot 1..2 min |          # expected at
            task new takes Robot 1..2 expected 1, |  # Robot Fitter
            task takes at 1 takes |                  # Robot Fitter
            crew |                                   # Robot Fitter
            crew Robot 1 |                           # ''
            crew 1 |                                 # ''
            crew 1 ord|                              # order
            crew 1 } |                               # agent tool product workplace unit takt task order require apart together separate clearance
            |                                        # at task order require apart crew clearance
            // order |                               # ''
            /* order | */                            # ''
            order /* first */|                       # load cut out
            order load -> /* open |                  # ''
            ? ? order |                              # load cut out
            """)
    void fitsThePlaceInHalfTypedText(String typed, String expected) {
        assertThat(proposals(inWorkplace(typed))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            |                                                      # line agent tool product workplace unit takt task order require apart together separate clearance
            unit |                                                 # s min h ms
            agent Robot |                                          # count keepout cost
            agent Robot count 2 |                                  # keepout cost
            agent Robot count 2 cost 1 keepout 1|                  # m cm mm ft in
            workplace W { |                                        # task order require apart crew clearance
            workplace W { task a takes | } agent Later count 1     # Later
            workplace V { task a workplace W { task b order |      # b
            """)
    void needsNeitherBracesNorEarlierDeclarations(String text, String expected) {
        assertThat(proposals(ScriptedEditor.shared().open(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            tool Jig |                                     # count keepout cost
            workplace New |                                # count cost
            workplace New count 2 |                        # cost
            workplace New count 2 { | }                    # crew clearance
            task new |                                     # at takes on now
            task new on |                                  # Station Test
            task new on Station 1..2, |                    # Station Test
            task new takes Fitter 1 on Station 2 |         # at now
            task new now T|                                # Station Test
            task new takes 2 |                             # Fitter Hoist
            task new takes 2 Fitter + |                    # Fitter Hoist
            together |                                     # ride frame motor seat
            separate seat, |                               # ride frame motor seat
            workplace B { task ride } order |              # frame motor seat
            workplace B { task own order | }               # own
            require |                                      # start end workplace
            require workplace(|                            # ride frame motor seat
            require workplace(seat) - |                    # workplace
            require end(seat) - |                          # start end
            require workplace(seat) in 1..2|               # ''
            require workplace(seat) >= 1|                  # ''
            require end(seat) in 1..2|                     # s min h ms
            """)
    void knowsFreeTasksRowsAndTeams(String typed, String expected) {
        assertThat(proposals(ScriptedEditor.shared().open(Lines.FREE + typed))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"|", "cu|", "\"cu|", "\"cu|\"", "\"|\""})
    void insertsANameWithItsQuotes(String typed) {
        Buffer buffer = inWorkplace("order load -> " + typed);
        buffer.apply(List.of(buffer.completions().get(1).getTextEdit().getLeft()));
        assertThat(buffer.text()).contains("order load -> \"cut out\"\n");
    }

    @Test
    void offersSnippetsOnlyToClientsThatTakeThem() throws IOException {
        assertThat(inWorkplace("|").completions())
                .filteredOn(item -> item.getInsertTextFormat() == InsertTextFormat.Snippet)
                .extracting(CompletionItem::getLabel)
                .contains("order first -> second");
        try (ScriptedEditor plain = ScriptedEditor.inProcess("{\"capabilities\": {}}")) {
            assertThat(plain.open("|").completions())
                    .extracting(CompletionItem::getKind)
                    .containsOnly(CompletionItemKind.Keyword);
        }
    }
}
