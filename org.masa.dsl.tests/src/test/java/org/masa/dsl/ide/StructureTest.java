package org.masa.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.ide.ScriptedEditor.get;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.masa.dsl.LineFile;
import org.masa.dsl.ide.internal.feature.Colours;
import org.masa.dsl.ide.internal.feature.Keyword;
import org.masa.dsl.ide.internal.outline.Outline;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.formatting.LineFormatter;
import org.masa.dsl.internal.syntax.Parsers;
import org.masa.dsl.internal.text.LineIndex;

class StructureTest {
    private final ScriptedEditor editor = ScriptedEditor.shared();

    @Test
    void outlinesTypesAndWorkplacesWithTheirTasks() {
        Buffer buffer = editor.open(Lines.SMALL);
        List<DocumentSymbol> symbols = get(buffer.service.documentSymbol(new DocumentSymbolParams(buffer.id))).stream()
                .map(Either::getRight)
                .toList();
        assertThat(symbols)
                .extracting(DocumentSymbol::getName)
                .containsExactly("Robot", "Fitter", "Cutting", "Packing");
        assertThat(buffer.textOf(symbols.get(2).getRange()))
                .startsWith("workplace Cutting")
                .endsWith("}");
        DocumentSymbol task = symbols.get(2).getChildren().get(1);
        assertThat(task.getName()).isEqualTo("cut out");
        assertThat(buffer.textOf(task.getRange())).isEqualTo("task \"cut out\" takes Robot 3");
    }

    @Test
    void outlinesToolsRowsAndFreeTasks() {
        Buffer buffer = editor.open(Lines.FREE);
        assertThat(get(buffer.service.documentSymbol(new DocumentSymbolParams(buffer.id))))
                .map(Either::getRight)
                .map(symbol -> symbol.getKind() + " " + symbol.getName() + ": " + symbol.getDetail())
                .contains(
                        "Class Hoist: count 1",
                        "Namespace Station: count 2",
                        "Namespace Test: 1 task",
                        "Variable seat: takes Fitter 6");
    }

    @Test
    void foldsWorkplacesAndComments() {
        Buffer buffer = editor.open("// a\n// b\nworkplace W { // c\n /* d\n */\n order a\n -> b\n}\nworkplace V { }");
        assertThat(get(buffer.service.foldingRange(new FoldingRangeRequestParams(buffer.id))))
                .extracting(fold -> fold.getStartLine() + "-" + fold.getEndLine())
                .containsExactlyInAnyOrder("0-1", "2-6", "3-4", "5-6");
    }

    @Test
    void coloursKeywordsThatAreNamesAsNames() {
        Buffer buffer = editor.open(
                "/* 😀\r\n*/ agent m workplace task { task end at 1 m takes m 2 h require end(end) in 1..2 }");
        List<Integer> data = get(buffer.service.semanticTokensFull(new SemanticTokensParams(buffer.id)))
                .getData();
        List<String> coloured = new ArrayList<>();
        int line = 0;
        int start = 0;
        for (int i = 0; i < data.size(); i += 5) {
            start = data.get(i + 1) + (data.get(i) == 0 ? start : 0);
            line += data.get(i);
            String text =
                    buffer.textOf(new Range(new Position(line, start), new Position(line, start + data.get(i + 2))));
            coloured.add(text + ":" + Colours.legend().getTokenTypes().get(data.get(i + 3))
                    + (data.get(i + 4) == 1 ? "!" : ""));
        }
        assertThat(String.join(" ", coloured))
                .isEqualTo(
                        "/* 😀:comment */:comment agent:keyword m:type! workplace:keyword task:namespace! task:keyword end:variable! at:keyword 1:number m:number takes:keyword m:type 2:number h:number require:keyword end:keyword end:variable in:keyword 1:number 2:number");
    }

    @Test
    void formatsAsTheCommandDoesButLeavesBrokenTextAlone() {
        String untidy = Lines.SMALL.replace("    ", "\t ").replace("\n", "\r\n");
        Buffer buffer = editor.open(untidy);
        DocumentFormattingParams params = new DocumentFormattingParams(buffer.id, new FormattingOptions(4, true));
        buffer.apply(get(buffer.service.formatting(params)));
        assertThat(buffer.text())
                .isNotEqualTo(untidy)
                .isEqualTo(LineFormatter.format(untidy).orElseThrow());
        assertThat(get(buffer.service.formatting(params))).isEmpty();
        buffer.replace("{", "   ");
        assertThat(get(buffer.service.formatting(params))).isEmpty();
    }

    /** The outline and the parser read the same language; here they must agree, with every name a keyword. */
    @Test
    void readsValidTextAsTheParserDoes() {
        Random random = new Random(3);
        List<String> names = new ArrayList<>(List.of("s", "m", "min"));
        Arrays.stream(Keyword.values()).map(Keyword::text).distinct().forEach(names::add);
        for (int round = 0; round < 200; round++) {
            Collections.shuffle(names, random);
            String template =
                    "line $0 agent $1 count 2 keepout 1 in workplace $2 { crew $1 1..2 task $3 at ( 1 , - 2 ft ) takes $1 1..2 expected 2 task $4 takes $1 1 at 3 order $3 -> $4 wait 1 apart $3 , $4 require end ( $4 ) - start ( $3 ) in - 1 s .. 99 s crew 1 }"
                            + " tool $5 count 2 workplace $6 count 2 cost 1 { } task $7 takes 2 $1 + $5 1 on $6 1..2 , $2 now $2 together $7 , $3 separate $7 require workplace ( $7 ) - workplace ( $4 ) in 0..1";
            String text = Arrays.stream(template.split(" "))
                    .map(word -> word.startsWith("$") ? names.get(word.charAt(1) - '0') : word)
                    .map(word -> word + (random.nextInt(3) == 0 ? "\n" : " "))
                    .collect(Collectors.joining());
            assertThat(LineFile.parse("t", text).line()).as(text).isPresent();
            assertThat(Outline.of(Parsers.PARSER.automaton(), text, new LineIndex(text))
                            .words())
                    .as(text)
                    .noneMatch(word -> word.role() == null)
                    .filteredOn(Word::isName)
                    .extracting(word -> names.indexOf(word.text()))
                    .containsExactly(0, 1, 2, 1, 3, 1, 4, 1, 3, 4, 3, 4, 4, 3, 5, 6, 7, 1, 5, 6, 2, 2, 7, 3, 7, 7, 4);
        }
    }

    @Test
    void answersEveryRequestInMangledText() {
        Random random = new Random(5);
        String[] pieces = {"\"", "/*", "}", "{", "\r", "😀", " task ", " takes ", "(", "..", ",", " 5", "->", ""};
        for (int round = 0; round < 300; round++) {
            StringBuilder text = new StringBuilder(round < 150 ? Lines.SMALL : Lines.FREE);
            for (int change = 0; change < 1 + round % 4; change++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(12), pieces[random.nextInt(pieces.length)]);
            }
            Buffer buffer = editor.open(text.toString());
            Position place = new Position(random.nextInt(16), random.nextInt(30));
            assertThat(get(buffer.service.completion(new CompletionParams(buffer.id, place)))
                            .getLeft())
                    .allMatch(item -> !item.getLabel().isEmpty());
            get(buffer.service.hover(new HoverParams(buffer.id, place)));
            get(buffer.service.references(new ReferenceParams(buffer.id, place, new ReferenceContext(true))));
            get(buffer.service.foldingRange(new FoldingRangeRequestParams(buffer.id)));
            get(buffer.service.codeAction(
                    new CodeActionParams(buffer.id, new Range(place, place), new CodeActionContext(List.of()))));
            assertThat(get(buffer.service.semanticTokensFull(new SemanticTokensParams(buffer.id)))
                            .getData())
                    .allMatch(number -> number >= 0);
            assertThat(get(buffer.service.documentSymbol(new DocumentSymbolParams(buffer.id))))
                    .allMatch(symbol -> buffer.textOf(symbol.getRight().getRange())
                            .contains(buffer.textOf(symbol.getRight().getSelectionRange())));
        }
    }
}
