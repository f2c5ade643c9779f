package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.dsl.internal.formatting.LineFormatter;

/** What the editor does for products. */
class ProductsTest {
    private static final String LINE = """
            agent Fitter count 2
            tool Jig     count 1

            product City   share 4
            product Cargo  share 1
            product Tandem share 1

            workplace Finish {
                task seat takes Fitter + Jig 6 takes Fitter + Jig 12..18 for Cargo, Tandem
                task for  takes Fitter 48 for Cargo
            }
            """;

    private static Buffer at(String marked) {
        return ScriptedEditor.shared().open(LINE.replace(marked.replace("|", ""), marked));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            product New |                                         # share
            task new takes Fitter 1 |                             # at takes for on now
            task new takes Fitter 1 for |                         # City Cargo Tandem
            task new takes Fitter 1 for Cargo |                   # at takes on now
            task new takes Fitter 1 for Cargo, |                  # City Tandem
            task new takes Fitter 1 for Cargo|                    # City Cargo Tandem
            task new takes Fitter 1 for City takes Fitter 2 for | # Cargo Tandem
            """)
    void proposesWhatATaskHasNotNamed(String typed, String expected) {
        assertThat(ScriptedEditor.shared().open(LINE + typed).completions())
                .filteredOn(item ->
                        item.getKind() != CompletionItemKind.Snippet && item.getKind() != CompletionItemKind.Unit)
                .extracting(CompletionItem::getLabel)
                .containsExactly(expected.split(" "));
    }

    @Test
    void showsEachProductsTimeBesideTheMixedOne() {
        assertThat(at("task s|eat").hover()).contains("""
                **Takes,** in the average mix: `Fitter + Jig` 8 s to 10 s (expected 8 s).

                - `City`: `Fitter + Jig` 6 s
                - `Cargo` and `Tandem`: `Fitter + Jig` 12 s to 18 s (expected 12 s)
                """);
        assertThat(at("task f|or").hover()).contains("`Fitter` 8 s.", "- `City` and `Tandem`: skipped");
    }

    @Test
    void showsAProductsPartOfTheMixAndOfTheWork() {
        assertThat(at("product C|ity").hover()).contains("66.7% of the mix", "1 of 2 tasks", "6 s");
        assertThat(at("48 for C|argo").hover()).contains("16.7% of the mix", "2 of 2 tasks", "60 s");
    }

    @Test
    void renamesAProductEverywhere() {
        Buffer buffer = at("48 for C|argo");
        buffer.apply(ScriptedEditor.get(buffer.service.rename(new RenameParams(buffer.id, buffer.cursor, "Cargo XL"))));
        assertThat(buffer.text()).isEqualTo(LINE.replace("Cargo", "\"Cargo XL\""));
    }

    @Test
    void listsProductsInTheOutline() {
        Buffer buffer = ScriptedEditor.shared().open(LINE);
        assertThat(ScriptedEditor.get(buffer.service.documentSymbol(new DocumentSymbolParams(buffer.id))))
                .map(Either::getRight)
                .map(symbol -> symbol.getKind() + " " + symbol.getName() + ": " + symbol.getDetail())
                .contains("EnumMember City: share 4");
    }

    @Test
    void freedTasksKeepTheirProducts() {
        Buffer buffer = ScriptedEditor.shared().open(LINE);
        buffer.apply(buffer.refactorings("workplace Finish").get("Free the tasks of 'Finish'"));
        assertThat(buffer.diagnostics()).isEmpty();
        assertThat(buffer.text().replaceAll(" +", " "))
                .contains("12..18 for Cargo, Tandem now Finish\n", "task for takes Fitter 48 for Cargo now Finish\n");
    }

    @Test
    void linesUpProductsAndBreaksBeforeATakes() {
        assertThat(LineFormatter.format(LINE.replaceAll(" +", " "))).contains(LINE);
        String takes = " takes " + "F".repeat(60) + " 1";
        assertThat(LineFormatter.format("task a" + takes + takes + " for P"))
                .contains("task a" + takes + "\n   " + takes + " for P\n");
    }
}
