package org.masa.dsl;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.IFileSystemAccess;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.masa.dsl.internal.SampleLines;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.generator.LineGenerator;

/** Through {@code LineStandaloneSetup}, Xtext's own tools get what the command gets. */
@ExtendWith(InjectionExtension.class)
@InjectWith(LineInjectorProvider.class)
class XtextTest {
    private static final String SOUND = Fixture.workplace("task a takes Robot 5");

    @Inject
    private ParseHelper<LineModel> parser;

    @Inject
    private ValidationTestHelper validator;

    @Inject
    private GeneratorDelegate generator;

    @Inject
    private XtextResourceSet resources;

    @Test
    void aSoundFileHasNoIssues() throws Exception {
        LineModel model = parser.parse(SOUND);

        assertThat(((XtextResource) model.eResource()).getParseResult().hasSyntaxErrors())
                .isFalse();
        validator.assertNoIssues(model);
    }

    @Test
    void errorsOfSyntaxAndLinkingReachTheResource() throws Exception {
        LineModel model = parser.parse(Fixture.workplace("tsak a takes Robot 5\ntask b takes Robt 5"));

        assertThat(((XtextResource) model.eResource()).getParseResult().hasSyntaxErrors())
                .isTrue();
        assertThat(model.eResource().getErrors())
                .extracting(
                        Resource.Diagnostic::getLine, Resource.Diagnostic::getColumn, Resource.Diagnostic::getMessage)
                .containsExactly(
                        tuple(3, 1, "'tsak' is not a keyword; did you mean 'task'?"),
                        tuple(4, 14, "there is no agent type 'Robt'; did you mean 'Robot'?"));
        assertThat(validator.validate(model)).map(Issue::isSyntaxError).containsExactly(true, false);
        validator.assertError(model, AstPackage.Literals.TYPE_REFERENCE, "unknown-name");
    }

    @Test
    void theValidatorPointsAtElements() throws Exception {
        String text = "agent Idle count 1\n" + Fixture.workplace("task a takes Robot 9..5");
        LineModel model = parser.parse(text);

        assertThat(model.eResource().getErrors()).isEmpty();
        validator.assertError(model, AstPackage.Literals.QUANTITY_RANGE, "reversed-range", text.indexOf("9..5"), 4);
        validator.assertWarning(model, AstPackage.Literals.AGENT_DECLARATION, "unused-type", text.indexOf("Idle"), 4);
    }

    @Test
    void issuesFollowAChangeOfTheText() throws Exception {
        XtextResource resource = (XtextResource) parser.parse(SOUND).eResource();

        resource.update(SOUND.indexOf("Robot 5"), 1, "");
        resource.relink();
        assertThat(validator.validate(resource)).map(Issue::getCode).containsExactly("unknown-name");

        resource.reparse("tsak " + SOUND.replace("takes", "taeks"));
        resource.update(0, "tsak".length(), "");
        assertThat(validator.validate(resource)).map(Issue::getCode).containsExactly("misspelt-keyword");

        resource.reparse(SOUND);
        validator.assertNoIssues(resource);
    }

    @Test
    void bothWaysAgreeOnBrokenFiles() throws Exception {
        List<String> texts = new ArrayList<>(MutationTest.mutants(1_000));
        texts.addAll(List.of("", "// nothing", "}", Fixture.workplace("apart x\n".repeat(1_100))));
        Set<String> codes = new HashSet<>();
        for (String text : texts) {
            LineFile file = LineFile.parse("mutant.line", text);
            Resource resource = parser.parse(text).eResource();
            List<Issue> issues = validator.validate(resource);

            assertThat(((XtextResource) resource).getParseResult().getRootNode().getText())
                    .isEqualTo(text);
            assertSameIssues(issues, file);
            assertThat(resource.getErrors().isEmpty())
                    .as(text)
                    .isEqualTo(!file.hasSyntaxErrors()
                            && issues.stream()
                                    .noneMatch(issue -> issue.getCode().matches("unknown-name|foreign-task")));
            assertThat(generate(resource)).as(text).hasSize(file.line().isPresent() ? 1 : 0);
            issues.forEach(issue -> codes.add(issue.getCode()));
        }
        assertThat(codes).hasSizeGreaterThan(25).contains("empty-file", "more-problems");
    }

    @Test
    void aSavedFileGivesTheCommandsIssuesAndClass(@TempDir Path folder) throws Exception {
        Path path = Files.writeString(folder.resolve("paint shop.line"), "agent Prüfer count 1\n" + SOUND, UTF_16);
        LineFile file = LineFile.read(path);
        LineGenerator.JavaFile compiled = LineGenerator.compile(file.line().orElseThrow(), "");

        Resource resource = resources.getResource(URI.createFileURI(path.toString()), true);

        assertThat(file.diagnostics()).hasSize(1);
        assertSameIssues(validator.validate(resource), file);
        assertThat(generate(resource))
                .isEqualTo(Map.of(IFileSystemAccess.DEFAULT_OUTPUT + "PaintShopLine.java", compiled.text()));
    }

    @Test
    void theGeneratorWritesNothingForAMalformedFile() throws Exception {
        assertThat(generate(parser.parse(SampleLines.EVERY_CONSTRUCT).eResource()))
                .hasSize(1);
        assertThat(generate(parser.parse("workplace W { apart a, b }").eResource()))
                .isEmpty();
    }

    private Map<String, CharSequence> generate(Resource resource) {
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        generator.generate(resource, files, new GeneratorContext());
        return files.getTextFiles();
    }

    private static void assertSameIssues(List<Issue> issues, LineFile file) {
        assertThat(issues)
                .as(file.text())
                .map(issue -> List.<Object>of(
                        issue.getSeverity().name(),
                        issue.getCode(),
                        issue.getOffset(),
                        issue.getLength(),
                        issue.getMessage(),
                        issue.getData()[0]))
                .containsExactlyInAnyOrderElementsOf(file.diagnostics().stream()
                        .map(found -> List.<Object>of(
                                found.severity().name(),
                                found.code(),
                                found.range().offset(),
                                found.range().length(),
                                found.message(),
                                found.remedy()))
                        .toList());
    }
}
