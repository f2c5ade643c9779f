package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.masa.dsl.ide.ScriptedEditor.get;

import java.util.List;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
    private static Buffer at(String marked) {
        return ScriptedEditor.shared().open(Lines.SMALL.replace(marked.replace("|", ""), marked));
    }

    private static String rename(Buffer buffer, String name) {
        buffer.apply(get(buffer.service.rename(new RenameParams(buffer.id, buffer.cursor, name))));
        return buffer.text();
    }

    private static List<Integer> referenceLines(Buffer buffer, boolean withDeclaration) {
        return get(buffer.service.references(
                        new ReferenceParams(buffer.id, buffer.cursor, new ReferenceContext(withDeclaration))))
                .stream()
                .map(location -> location.getRange().getStart().getLine())
                .toList();
    }

    @Test
    void goesToTheDeclaration() {
        Buffer buffer = at("order load| ->");
        assertThat(get(buffer.service.definition(new DefinitionParams(buffer.id, buffer.cursor)))
                        .getLeft())
                .singleElement()
                .isEqualTo(new Location(buffer.uri, new Range(new Position(6, 9), new Position(6, 13))));
    }

    @Test
    void findsTasksInTheirWorkplaceAndTypesInTheWholeFile() {
        assertThat(referenceLines(at("order |load"), true)).containsExactly(6, 8);
        assertThat(referenceLines(at("|load takes Fitter"), true)).containsExactly(12);
        assertThat(referenceLines(at("agent |Robot"), false)).containsExactly(6, 7);
    }

    @Test
    void highlightsTheDeclarationApart() {
        Buffer buffer = at("-> \"cut| out\"");
        assertThat(get(buffer.service.documentHighlight(new DocumentHighlightParams(buffer.id, buffer.cursor))).stream()
                        .map(DocumentHighlight::getKind))
                .containsExactly(DocumentHighlightKind.Write, DocumentHighlightKind.Read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            lift      # lift
            end       # end
            Größe     # Größe
            lift up   # "lift up"
            "lift up" # "lift up"
            "lift"    # lift
            3rd       # "3rd"
            a "b"     # "a \\"b\\""
            """)
    void renamesWithinTheWorkplaceAndQuotesWhereNeeded(String typed, String written) {
        Buffer buffer = at("order l|oad");
        assertThat(rename(buffer, typed))
                .isEqualTo(Lines.SMALL
                        .replace("load takes Robot", written + " takes Robot")
                        .replace("order load", "order " + written));
        assertThat(buffer.diagnostics()).isEmpty();
    }

    @Test
    void renamesEverySpellingOfANameAndKeepsWordsApart() {
        Buffer buffer =
                ScriptedEditor.shared().open("agent\"é\"count 1 workplace W { crew |e\u0301 1 task é takes é 1 } // é");
        assertThat(rename(buffer, "A")).isEqualTo("agent A count 1 workplace W { crew A 1 task é takes A 1 } // é");
    }

    @Test
    void offersTheNameWithoutQuotesAndNothingButNames() {
        Buffer name = at("task |\"cut out\"");
        assertThat(get(name.service.prepareRename(new PrepareRenameParams(name.id, name.cursor)))
                        .getSecond()
                        .getPlaceholder())
                .isEqualTo("cut out");
        Buffer keyword = at("or|der");
        assertThat(get(keyword.service.prepareRename(new PrepareRenameParams(keyword.id, keyword.cursor))))
                .isNull();
    }

    @Test
    void refusesANameThatIsTakenOrEmpty() {
        assertThatThrownBy(() -> rename(at("order l|oad"), "cut out"))
                .hasMessageContaining("already declared on line 8");
        assertThatThrownBy(() -> rename(at("order l|oad"), " ")).hasMessageContaining("cannot be empty");
    }

    private static Buffer inFree(String more, String marked) {
        return ScriptedEditor.shared().open((Lines.FREE + more).replace(marked.replace("|", ""), marked));
    }

    @ParameterizedTest
    @CsvSource({
        "now St|ation 1 //, Station",
        "'Station, T|est', Test",
        "-> r|ide, ride",
        "task r|ide, ride",
        "-> s|eat, seat",
        "+ H|oist, Hoist"
    })
    void renamesAcrossWorkplaces(String marked, String old) {
        Buffer buffer = inFree("", marked);
        assertThat(rename(buffer, "new one")).isEqualTo(Lines.FREE.replace(old, "\"new one\""));
        assertThat(buffer.diagnostics()).isEmpty();
    }

    @Test
    void takesNoRuleOutsideForAUseOfARepeatedName() {
        String twin = "workplace Twin { task ride takes Fitter 1 }";
        assertThat(referenceLines(inFree("", "task r|ide"), true)).containsExactly(7, 14);
        assertThat(referenceLines(inFree(twin, "task r|ide"), true)).containsExactly(7);
        assertThat(referenceLines(inFree(twin, "-> r|ide"), true)).containsExactly(14);
    }

    @ParameterizedTest
    @CsvSource({
        "task s|eat, own, 16",
        "task o|wn, seat, 13",
        "task o|wn, ride, 8",
        "task r|ide, own, 16",
        "workplace T|est, Station, 5"
    })
    void refusesANameThatMustBeUniqueInTheFile(String marked, String name, int line) {
        assertThatThrownBy(() -> rename(inFree("workplace Other { task own takes Fitter 1 }", marked), name))
                .hasMessageContaining("already declared on line " + line + ".");
    }

    @Test
    void letsWorkplacesRepeatANameThatNoRuleOutsideUses() {
        Buffer buffer = at("task |\"cut out\"");
        buffer.replace("load takes Fitter", "pack takes Fitter");
        rename(buffer, "pack");
        assertThat(buffer.diagnostics()).isEmpty();
    }

    @Test
    void refusesANameThatARowGivesToOneOfItsWorkplaces() {
        assertThatThrownBy(() -> rename(inFree("", "workplace T|est"), "Station-2"))
                .hasMessageContaining("named 'Station-2'");
        assertThatThrownBy(() -> rename(inFree("workplace \"S-1\" { }", "on St|ation"), "S"))
                .hasMessageContaining("named 'S-1'");
    }
}
