package org.masa.cli.internal;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.SourceCodeLocation;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.solver.Details;
import org.masa.solver.Masa;
import org.masa.solver.Rule;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.Natives;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.check.PlanChecker;

/** The borders between the modules. This test lives in the one module that sees all that ship. */
class ArchitectureTest {
    private static final JavaClasses MASA = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.masa");

    private static final String CHECKER = "org.masa.solver.internal.check..";
    private static final DescribedPredicate<JavaClass> LANGUAGE =
            resideInAPackage("org.masa.dsl..").and(not(resideInAPackage("org.masa.dsl.ide..")));

    @Test
    void dataFlowsOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("solver")
                .definedBy("org.masa.solver..")
                .layer("report")
                .definedBy("org.masa.report..")
                .layer("language")
                .definedBy(LANGUAGE)
                .layer("server")
                .definedBy("org.masa.dsl.ide..")
                .layer("importer")
                .definedBy("org.masa.importer..")
                .layer("command")
                .definedBy("org.masa.cli..")
                .whereLayer("solver")
                .mayNotAccessAnyLayer()
                .whereLayer("report")
                .mayOnlyAccessLayers("solver")
                .whereLayer("language")
                .mayOnlyAccessLayers("solver")
                .whereLayer("importer")
                .mayOnlyAccessLayers("language", "solver")
                .whereLayer("server")
                .mayOnlyAccessLayers("language", "report", "solver")
                .ensureAllClassesAreContainedInArchitecture()
                .check(MASA);
    }

    @ParameterizedTest
    @CsvSource({
        "com.google.ortools.., org.masa.solver.internal..",
        "org.eclipse.xtext.., org.masa.dsl..",
        "org.eclipse.emf.., org.masa.dsl..",
        "org.eclipse.lsp4j.., org.masa.dsl.ide..",
        "org.eclipse.elk.., org.masa.report.internal.html..",
        "org.dhatim.., org.masa.importer..",
        "picocli.., org.masa.cli.."
    })
    void eachLibraryHasOneHome(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(MASA);
    }

    /** A test for one kind would go on compiling, and silently pass over a new kind. */
    @Test
    void kindsOfRuleAreToldApartByTheirVisitorAlone() {
        Set<JavaClass> kinds = MASA.get(Rule.class).getAllSubclasses();
        List<SourceCodeLocation> tests = new ArrayList<>();
        for (JavaClass type : MASA) {
            type.getInstanceofChecks().stream()
                    .filter(check -> kinds.contains(check.getRawType()))
                    .forEach(check -> tests.add(check.getSourceCodeLocation()));
            type.getReferencedClassObjects().stream()
                    .filter(literal -> kinds.contains(literal.getRawType()))
                    .forEach(literal -> tests.add(literal.getSourceCodeLocation()));
        }
        assertThat(kinds).contains(MASA.get(Rule.Order.class));
        assertThat(tests).isEmpty();
    }

    /** A constructor that takes every component but the details would compile, and silently drop them from a copy. */
    @Test
    void noCopyOfARecordDropsItsDetails() {
        List<JavaConstructorCall> calls = MASA.stream()
                .flatMap(type -> type.getConstructorCallsFromSelf().stream())
                .filter(ArchitectureTest::leavesOutDetails)
                // It fixes free tasks to a workplace, so it must drop their 'on' and 'now'.
                .filter(call -> !(call.getOriginOwner().getSimpleName().equals("Clusters")
                        && call.getTargetOwner().getSimpleName().equals("Task")))
                .toList();
        assertThat(calls).isNotEmpty();
        assertThat(calls.stream().filter(ArchitectureTest::isCopy))
                .map(JavaConstructorCall::getDescription)
                .isEmpty();
    }

    private static boolean leavesOutDetails(JavaConstructorCall call) {
        if (!call.getTargetOwner().isRecord()
                || call.getTargetOwner().tryGetField("details").isEmpty()) {
            return false;
        }
        List<String> others = Stream.of(call.getTargetOwner().reflect().getRecordComponents())
                .map(RecordComponent::getType)
                .filter(type -> !type.equals(Details.class))
                .map(Class::getName)
                .toList();
        return others.equals(call.getTarget().getRawParameterTypes().stream()
                .map(JavaClass::getName)
                .toList());
    }

    /** A copy reads every component but the one that it changes. Each has a field and a method of its name. */
    private static boolean isCopy(JavaConstructorCall call) {
        JavaClass record = call.getTargetOwner();
        long read = call.getOrigin().getAccessesFromSelf().stream()
                .filter(access -> access.getTargetOwner().equals(record))
                .map(access -> access.getName())
                .filter(name -> record.tryGetField(name).isPresent())
                .distinct()
                .count();
        return read >= call.getTarget().getRawParameterTypes().size() - 1;
    }

    @Test
    void theCheckerUsesNoSearchCode() {
        noClasses()
                .that()
                .resideInAPackage(CHECKER)
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.masa.solver.internal..", "com.google.ortools..")
                        .and(not(resideInAPackage(CHECKER)))
                        .and(not(belongToAnyOf(Times.class, Limits.class)))
                        .or(belongToAnyOf(Masa.class)))
                .check(MASA);
    }

    @Test
    void noSearchBorrowsTheCheckersLogic() {
        noClasses()
                .that()
                .resideInAPackage("org.masa.solver..")
                .and()
                .resideOutsideOfPackage(CHECKER)
                .should()
                .dependOnClassesThat(resideInAPackage(CHECKER).and(not(belongToAnyOf(PlanChecker.class))))
                .check(MASA);
    }

    @Test
    void neitherTheLanguageNorTheReportNorTheServersProcessCanLoadNatives() {
        // The server names its worker's main class, only to start it in another process.
        DescribedPredicate<JavaClass> worker = simpleName("WorkerMain");
        Set<JavaClass> reached = new HashSet<>();
        Deque<JavaClass> open = MASA.stream()
                .filter(resideInAnyPackage("org.masa.dsl..", "org.masa.report..")
                        .and(not(worker)))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            open.pop().getDirectDependenciesFromSelf().forEach(dependency -> {
                JavaClass target = dependency.getTargetClass();
                assertThat(target.isEquivalentTo(Natives.class)
                                || target.getName().startsWith("com.google.ortools"))
                        .as(dependency.getDescription())
                        .isFalse();
                if (MASA.contain(target.getName()) && !worker.test(target) && reached.add(target)) {
                    open.push(target);
                }
            });
        }
        assertThat(reached.contains(MASA.get(Limits.class)))
                .as("the walk reaches into the solver")
                .isTrue();
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        List<JavaMember> api = MASA.stream()
                .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(api)
                .isNotEmpty()
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal));
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().contains(".internal");
    }
}
