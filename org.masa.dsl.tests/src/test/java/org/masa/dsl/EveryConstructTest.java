package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.masa.dsl.internal.SampleLines;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.lowering.Lowering;
import org.masa.dsl.internal.scoping.LineLinker;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Parsers;
import org.masa.dsl.internal.syntax.Source;
import org.masa.solver.Line;

/**
 * Fails for anything new in the grammar until {@link SampleLines#EVERY_CONSTRUCT} uses it and the lowering reads it.
 * The tests of the writer and the generator then fail until they keep it, since they take that sample there and back.
 */
class EveryConstructTest {
    private static final List<EClass> CLASSES = Syntax.all(AstPackage.eINSTANCE.getEClassifiers(), EClass.class);

    /** The classes that the parser makes: those without a subclass. */
    private static final List<EClass> KINDS = CLASSES.stream()
            .filter(kind ->
                    CLASSES.stream().noneMatch(other -> other.getESuperTypes().contains(kind)))
            .toList();

    private final Line whole = SampleLines.withoutOrigins(SampleLines.parse(SampleLines.EVERY_CONSTRUCT));

    @Test
    void theLoweringReadsEveryKindWhereverItMayStand() {
        for (EClass owner : KINDS) {
            for (EReference place : owner.getEAllContainments()) {
                for (EClass kind : KINDS) {
                    if (place.getEReferenceType().isSuperTypeOf(kind)) {
                        assertMatters(
                                kind.getName() + " in " + owner.getName() + "." + place.getName(),
                                element -> element.eClass().equals(kind)
                                        && place.equals(element.eContainmentFeature())
                                        && element.eContainer().eClass().equals(owner),
                                EcoreUtil::remove);
                    }
                }
            }
        }
    }

    @Test
    void theLoweringReadsEveryFeature() {
        for (EClass kind : KINDS) {
            for (EStructuralFeature feature : kind.getEAllStructuralFeatures()) {
                assertMatters(
                        kind.getName() + "." + feature.getName(),
                        element -> element.eClass().equals(kind),
                        element -> element.eUnset(feature));
            }
        }
    }

    @Test
    void everyCrossReferenceIsAReferenceOfItsOwnAsTheLinkerExpects() {
        for (EClass kind : KINDS) {
            boolean links = kind.getEAllReferences().stream().anyMatch(feature -> !feature.isContainment());
            assertThat(AstPackage.Literals.REFERENCE.isSuperTypeOf(kind))
                    .as(kind.getName())
                    .isEqualTo(links);
            assertThat(!links || kind.getFeatureCount() == 1).as(kind.getName()).isTrue();
        }
    }

    @Test
    void everyStatementHasAnExampleForItsSyntaxErrors() {
        LineModel model = sample();
        Source source = Source.of(model);
        for (EObject statement : Syntax.statements(model)) {
            Diagnostic.Range keyword = source.tokenRangeOf(statement, 0);
            String cut = source.text().substring(0, keyword.end());
            assertThat(LineFile.parse("cut.line", cut).diagnostics())
                    .as(cut)
                    .anyMatch(found -> found.remedy().startsWith("Write it like this: " + source.quote(keyword)));
        }
    }

    @Test
    void theUnchangedSampleGivesTheSameLine() {
        assertThat(changesTheLine(0, element -> {})).isFalse();
    }

    private void assertMatters(String construct, Predicate<EObject> isInstance, Consumer<EObject> removal) {
        List<EObject> elements = elementsOf(sample());
        assertThat(IntStream.range(0, elements.size())
                        .anyMatch(index -> isInstance.test(elements.get(index)) && changesTheLine(index, removal)))
                .as("EVERY_CONSTRUCT has %s, and its line is another without it", construct)
                .isTrue();
    }

    private boolean changesTheLine(int index, Consumer<EObject> change) {
        LineModel model = sample();
        change.accept(elementsOf(model).get(index));
        try {
            return !SampleLines.withoutOrigins(new Lowering(model, statement -> true).line("sample"))
                    .equals(whole);
        } catch (RuntimeException missed) {
            // The lowering or the line cannot do without it.
            return true;
        }
    }

    private static List<EObject> elementsOf(LineModel model) {
        List<EObject> elements = new ArrayList<>(List.of(model));
        model.eAllContents().forEachRemaining(elements::add);
        return elements;
    }

    private static LineModel sample() {
        LineModel model = Parsers.parse(SampleLines.EVERY_CONSTRUCT);
        new LineLinker().link(model);
        return model;
    }
}
