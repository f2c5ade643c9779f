package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.masa.dsl.internal.ast.ApartStatement;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.CrewStatement;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.solver.Task;
import org.masa.solver.Team;

/** The grammar and its scoping, as Xtext's own tools load them. */
@ExtendWith(InjectionExtension.class)
@InjectWith(LineInjectorProvider.class)
class GrammarTest {
    @Inject
    private ParseHelper<LineModel> parser;

    @Inject
    private IGrammarAccess grammar;

    @Inject
    private IScopeProvider scopes;

    private List<String> keywords() {
        return GrammarUtil.getAllKeywords(grammar.getGrammar()).stream()
                .filter(keyword -> keyword.matches("\\w+"))
                .toList();
    }

    @Test
    void theReferenceShowsEveryKeyword() throws IOException {
        String page = Files.readString(Path.of("../docs/language.md"));
        List<String> shown = Pattern.compile("```.*?```|`[^`]+`", Pattern.DOTALL)
                .matcher(page)
                .results()
                .flatMap(code -> Stream.of(code.group().split("\\W+")))
                .toList();
        assertThat(shown).containsAll(keywords());
    }

    @Test
    void everyKeywordIsANameInEveryPlace() {
        List<String> keywords = keywords();
        assertThat(keywords).contains("task", "in");
        for (String keyword : keywords) {
            String text =
                    "line @ agent @ count 1 workplace @ { crew @ 1 task @ at 1 takes @ 1 task x takes @ 2 order x -> @ apart @, x require end(@) - start(x) in 0..9 }"
                            .replace("@", keyword);
            assertThat(Fixture.clean(text).workplaces().get(0).tasks().get(0).name())
                    .isEqualTo(keyword);
            assertThat(Fixture.clean(text.replace(' ', '\n')).name()).isEqualTo(keyword);
        }
    }

    @Test
    void everyKeywordIsANameInEveryPlaceOutsideTheWorkplaces() {
        for (String keyword : keywords()) {
            String text =
                    ("tool @ count 9 workplace @ count 3 cost 1 { crew @ 0..3 } task x takes @ 2 , 2 @ 1 on @ now @ 1"
                                    + " task @ takes @ + 2 @ 1 on @ 1..2 , @ 3 task y takes @ 1 now @ 2 order x -> @ together @ , x"
                                    + " separate y , @ apart x , @ require workplace( y ) - workplace( @ ) in 1..2")
                            .replace("@", keyword);
            for (String spelt : List.of(text, text.replace(' ', '\n'))) {
                Task task = Fixture.clean(spelt).freeTasks().get(1);
                assertThat(task.name()).isEqualTo(keyword);
                assertThat(task.skills().get(0).team()).isEqualTo(Team.of(3, keyword));
            }
        }
    }

    @Test
    void everyKeywordIsAProductsName() {
        for (String keyword : keywords()) {
            String text = ("agent @ count 2 product @ product P share 2 product Q workplace W { task @ takes @ 3 for @"
                            + " takes @ 7 for P , Q task y takes @ 1 for P , @ } task z takes @ 1 for @ on W")
                    .replace("@", keyword);
            for (String spelt : List.of(text, text.replace(' ', '\n'))) {
                Task task = Fixture.clean(spelt).workplaces().get(0).tasks().get(0);
                assertThat(task.skillsFor(keyword).get(0).shortest()).isEqualTo(3_000);
                assertThat(task.skills().get(0).shortest()).isEqualTo(6_000);
            }
        }
    }

    @Test
    void taskNameMeansTheTaskOfItsOwnWorkplace() throws Exception {
        LineModel model = parser.parse("workplace A { task t } workplace B { apart t task t }");
        WorkplaceDeclaration second = Syntax.workplaces(model).get(1);
        assertThat(((ApartStatement) second.getStatements().get(0))
                        .getTasks()
                        .get(0)
                        .getTarget())
                .isSameAs(second.getStatements().get(1));
    }

    @Test
    void noNameReachesIntoAnotherFile() throws Exception {
        LineModel first = parser.parse("agent Robot count 1");
        LineModel second =
                parser.parse("workplace A { crew Robot 1 }", first.eResource().getResourceSet());
        CrewStatement crew =
                (CrewStatement) Syntax.workplaces(second).get(0).getStatements().get(0);
        assertThat(crew.getType().getTarget()).isNull();
    }

    @Test
    void aNewKindOfReferenceFindsItsScopeInTheGrammar() throws Exception {
        LineModel model = parser.parse("agent A count 1 workplace V { task t } workplace W {}");
        EReference toWorkplace = EcoreFactory.eINSTANCE.createEReference();
        toWorkplace.setEType(AstPackage.Literals.WORKPLACE_DECLARATION);
        TaskDeclaration task = Syntax.tasks(Syntax.workplaces(model).get(0)).get(0);

        assertThat(scopes.getScope(task, toWorkplace).getAllElements())
                .map(found -> found.getName().toString())
                .containsExactly("V", "W");
    }
}
