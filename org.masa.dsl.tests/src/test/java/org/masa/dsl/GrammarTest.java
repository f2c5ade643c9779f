package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Inject;
import com.google.inject.Injector;
import java.util.List;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.testing.IInjectorProvider;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.masa.dsl.internal.LineStandaloneSetup;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.scoping.Syntax;

/** The grammar and its scoping, as Xtext's own tools load them. */
@ExtendWith(InjectionExtension.class)
@InjectWith(GrammarTest.Injectors.class)
class GrammarTest {
    @Inject
    private ParseHelper<LineModel> parser;

    @Inject
    private IGrammarAccess grammar;

    public static final class Injectors implements IInjectorProvider {
        private final Injector injector = new LineStandaloneSetup().createInjectorAndDoEMFRegistration();

        @Override
        public Injector getInjector() {
            return injector;
        }
    }

    @Test
    void everyKeywordIsANameInEveryPlace() {
        List<String> keywords = GrammarUtil.getAllKeywords(grammar.getGrammar()).stream()
                .filter(keyword -> keyword.matches("\\w+"))
                .toList();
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
    void taskNameMeansTheTaskOfItsOwnWorkplace() throws Exception {
        LineModel model = parser.parse("workplace A { task t } workplace B { apart t task t }");
        WorkplaceDeclaration second = Syntax.workplaces(model).get(1);
        assertThat(Syntax.taskReferences(second.getStatements().get(0)).get(0).getTarget())
                .isSameAs(second.getStatements().get(1));
    }

    @Test
    void noNameReachesIntoAnotherFile() throws Exception {
        LineModel first = parser.parse("agent Robot count 1");
        LineModel second =
                parser.parse("workplace A { crew Robot 1 }", first.eResource().getResourceSet());
        assertThat(Syntax.typeReferences(
                                Syntax.workplaces(second).get(0).getStatements().get(0))
                        .get(0)
                        .getTarget())
                .isNull();
    }
}
