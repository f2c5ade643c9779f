package org.masa.dsl.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextStandaloneSetup;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.masa.dsl.ide.internal.feature.Keyword;
import org.masa.dsl.ide.internal.outline.Outline;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.syntax.Automaton;
import org.masa.dsl.internal.syntax.Parsers;
import org.masa.dsl.internal.syntax.State;
import org.masa.dsl.internal.text.LineIndex;

/** The outline follows from the grammar, whatever that is. */
class OutlineTest {
    /** Another language with the same tokens: three kinds of block, one of them nested, and keywords in two places. */
    private static final String OTHER = """
            grammar org.masa.Other hidden(WS)
            import "http://www.eclipse.org/emf/2002/Ecore" as ecore
            generate other "urn:masa:other"
            File: statements+=(Room | Crew | Job | Gap)*;
            Room: 'workplace' name=Name ('count' count=NUMBER)? '{' statements+=(Job | Gap | Shelf)* '}';
            Shelf: 'unit' name=Name '{' statements+=Job* '}';
            Crew: 'crew' name=Name '{' statements+=Member* '}';
            Member: 'agent' name=Name ('count' count=NUMBER)?;
            Job: 'task' name=Name ('at' room=[Room|Name])? ('takes' crew=[Crew|Name])?;
            Gap: 'require' 'workplace' '(' job=[Job|Name] ')' '>=' limit=NUMBER;
            Name: ID | STRING | 'workplace' | 'task' | 'count';
            terminal ID: 'a'..'z'+;
            terminal NUMBER: '0'..'9'+;
            terminal STRING: '"' -> '"';
            terminal WS: ' '+;
            """;

    private static Automaton other;

    @BeforeAll
    static void readTheOtherGrammar() throws IOException {
        Resource resource = new XtextStandaloneSetup()
                .createInjectorAndDoEMFRegistration()
                .getInstance(XtextResourceSet.class)
                .createResource(URI.createURI("Other.xtext"));
        resource.load(new ByteArrayInputStream(OTHER.getBytes(UTF_8)), Map.of());
        assertThat(resource.getErrors()).isEmpty();
        other = new Automaton((Grammar) resource.getContents().get(0));
    }

    private static Outline read(Automaton grammar, String text) {
        return Outline.of(grammar, text, new LineIndex(text));
    }

    private static String shape(List<Statement> statements) {
        return statements.stream()
                .map(statement -> statement.name().map(Word::text).orElse(statement.keyword())
                        + (statement.hasBlock() ? "{" + shape(statement.body()) + "}" : ""))
                .collect(Collectors.joining(" "));
    }

    @Test
    void everyKeywordHasHelpForEachStatementThatItStandsIn() {
        Automaton grammar = Parsers.PARSER.automaton();
        List<State> openings = new ArrayList<>(grammar.start().successors());
        grammar.blocks().forEach(block -> openings.addAll(block.successors()));
        List<Keyword> explained = new ArrayList<>();
        for (State opening : openings) {
            List<State> states = new ArrayList<>(opening.ahead());
            states.add(opening);
            states.stream()
                    .map(State::keyword)
                    .filter(text -> text.matches("\\w+"))
                    .forEach(text -> explained.add(Keyword.of(opening.keyword(), text)
                            .orElseThrow(() -> new AssertionError(
                                    "Keyword lacks '" + text + "' in '" + opening.keyword() + "'"))));
        }
        assertThat(explained).containsOnly(Keyword.values());
    }

    @Test
    void knowsAnyBlockAndAnyReference() {
        String text = """
                task a at count takes c
                workplace count count 4 { task a unit u { task a at count } require workplace(a) >= 1 }
                crew c { agent x count 2 }
                require workplace(a) >= 2
                """;
        Outline outline = read(other, text);
        assertThat(outline.words()).noneMatch(word -> word.role() == null);
        assertThat(shape(outline.statements())).isEqualTo("a count{a u{a} require} c{x} require");
        assertThat(outline.words())
                .filteredOn(word -> word.role() == State.Role.REFERENCE)
                .extracting(word -> outline.declaration(word).orElseThrow().start())
                .containsExactly(
                        text.indexOf("count count"),
                        text.indexOf("c {"),
                        text.indexOf("count count"),
                        text.indexOf("a unit"),
                        text.indexOf("a at"));
    }

    @Test
    void findsItsWayInHalfTypedTextOfAnyGrammar() {
        String text = "require\nworkplace w count {\nunit u { task a at\ntask b\ncrew c\nagent x }\ntask d";
        assertThat(shape(read(other, text).statements())).isEqualTo("require w{u{a b}} c{x} d");
    }

    @Test
    void keepsDeclarationsAndReferencesAroundSlips() {
        Outline outline = read(
                Parsers.PARSER.automaton(),
                "workplace W\nTask a at (1, takes 5, B 2\ntask 5 takes C\nagent B\norder a x -> -> b\nworkplace V { }");
        assertThat(shape(outline.statements())).isEqualTo("W{a task B order} V{}");
        assertThat(outline.words())
                .filteredOn(word -> word.role() == State.Role.REFERENCE)
                .extracting(Word::text)
                .containsExactly("B", "C", "a", "b");
    }
}
