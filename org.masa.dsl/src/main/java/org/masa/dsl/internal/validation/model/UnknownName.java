package org.masa.dsl.internal.validation.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.LineStatement;
import org.masa.dsl.internal.ast.Place;
import org.masa.dsl.internal.ast.ProductReference;
import org.masa.dsl.internal.ast.Reference;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TypeReference;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.LineScopeProvider;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Names;
import org.masa.dsl.internal.text.RowNames;
import org.masa.dsl.internal.text.Spelling;

/** A name that the linker did not find: it is not declared, or it is a task that the rule cannot name. */
final class UnknownName {
    /** Each suggestion compares a name with thousands, so only the first unknown names get one. */
    private static final int MOST_SUGGESTIONS = 100;

    private final ModelReview review;
    private final Source source;
    private final Set<String> workplaces = new HashSet<>();
    private final Set<String> rows = new HashSet<>();
    private final Map<EClass, Optional<LineStatement>> insertionAfter = new HashMap<>();
    private int suggestions;

    UnknownName(ModelReview review) {
        this.review = review;
        this.source = review.source();
        for (WorkplaceDeclaration workplace : review.all(WorkplaceDeclaration.class)) {
            workplaces.add(workplace.getName());
            Syntax.rowCount(workplace).ifPresent(count -> rows.add(workplace.getName()));
        }
    }

    void report() {
        for (Reference reference : review.references()) {
            if (Syntax.targetOf(reference) == null && !source.isRewritten(reference)) {
                report(reference, source.nameOf(reference));
            }
        }
    }

    private void report(Reference reference, String name) {
        if (source.damage().mayDeclare(name)) {
            return;
        }
        if (reference instanceof TypeReference) {
            offerDeclaration(reference, name, "agent " + Names.quote(name) + " count 1");
        } else if (reference instanceof ProductReference) {
            offerDeclaration(reference, name, "product " + Names.quote(name) + " share 1");
        } else if (reference.eContainer() instanceof Place place) {
            reportPlace(place, name);
        } else {
            reportTask(reference, name);
        }
    }

    private void offerDeclaration(Reference reference, String name, String declaration) {
        EClass kind = Syntax.linkOf(reference).getEReferenceType();
        reportUnknown(reference, name, "declare it outside the workplaces: " + Wording.shorten(declaration))
                .fix("Declare " + Wording.noun(kind) + " " + Wording.cite(name), insertion(kind, declaration));
    }

    private void reportTask(Reference reference, String name) {
        EObject rule = reference;
        while (!Syntax.isStatement(rule)) {
            rule = rule.eContainer();
        }
        List<TaskDeclaration> namesakes = review.moveOut().tasksNamed(name);
        if (namesakes.isEmpty()) {
            reportUnknown(reference, name, "declare the task" + (Syntax.isOutside(rule) ? "" : " in this workplace"));
        } else if (!Syntax.isOutside(rule)) {
            review.moveOut().offerForRule(reportForeign(reference, namesakes.get(0)), rule);
        } else {
            reportAmbiguous(reference, namesakes.get(0), namesakes.get(namesakes.size() - 1));
        }
    }

    /** Two tasks of one workplace have an error of their own. */
    private void reportAmbiguous(Reference reference, TaskDeclaration first, TaskDeclaration last) {
        if (!first.eContainer().equals(last.eContainer())) {
            review.report(
                            Code.AMBIGUOUS_TASK,
                            reference,
                            Wording.cite(first.getName()) + " is ambiguous: workplaces " + owner(first) + " and "
                                    + owner(last) + " both have a task of that name",
                            "Rename one of the tasks, or move the rule into the workplace that it is about.")
                    .related(source.nameRangeOf(first), "declared here")
                    .related(source.nameRangeOf(last), "and here");
        }
    }

    /** Knows {@code "S-2"} for {@code S 2}, and {@code Cell 2} for {@code "Cell 2"}. */
    private void reportPlace(Place place, String name) {
        String whole = source.quote(place);
        Optional<String> meant = RowNames.split(name)
                .filter(inRow -> place.getNumbers() == null && rows.contains(inRow.name()))
                .map(inRow -> Names.quote(inRow.name()) + " " + inRow.first())
                .or(() -> Optional.of(whole).filter(workplaces::contains).map(Names::quote));
        if (meant.isEmpty()) {
            reportUnknown(place.getWorkplace(), name, "declare the workplace");
            return;
        }
        review.report(
                        Code.UNKNOWN_NAME,
                        place,
                        "there is no workplace " + Wording.cite(name) + "; did you mean " + Wording.cite(meant.get())
                                + "?",
                        "Write " + Wording.cite(meant.get()) + ".")
                .fix("Change to " + Wording.cite(meant.get()), source.rangeOf(place), meant.get());
    }

    /** After the last of its kind, or else before the first workplace or task. */
    private Edit insertion(EClass kind, String declaration) {
        return insertionAfter
                .computeIfAbsent(
                        kind,
                        unused -> review.model().getStatements().stream()
                                .filter(kind::isInstance)
                                .reduce((earlier, later) -> later))
                .map(last -> source.lineAfter(source.rangeOf(last).end(), declaration))
                .orElseGet(() -> new Edit(
                        source.rangeOf(firstWork()).offset(),
                        0,
                        declaration + source.lines().lineBreak().repeat(2)));
    }

    private EObject firstWork() {
        return review.model().getStatements().stream()
                .filter(statement -> statement instanceof WorkplaceDeclaration || statement instanceof TaskDeclaration)
                .findFirst()
                .orElseThrow();
    }

    private Finding reportForeign(Reference reference, TaskDeclaration task) {
        boolean isFree = Syntax.isOutside(task);
        String where = isFree
                ? " is a free task, but a rule inside a workplace names only that workplace's tasks"
                : " belongs to another workplace, " + owner(task) + ", and workplaces already run in order";
        String remedy = isFree
                ? "Move the rule out of the workplace."
                : "A product passes the workplaces in file order, so no rule is needed between them. Remove the task from this rule, move it here, or move the rule out of the workplace.";
        return review.report(Code.FOREIGN_TASK, reference, "task " + Wording.cite(task.getName()) + where, remedy)
                .related(source.nameRangeOf(task), "declared here");
    }

    private static String owner(TaskDeclaration fixed) {
        return Wording.cite(((Declaration) fixed.eContainer()).getName());
    }

    private Finding reportUnknown(Reference reference, String name, String otherwise) {
        EReference link = Syntax.linkOf(reference);
        String where = LineScopeProvider.blockOf(reference, link) instanceof Declaration block
                ? Wording.noun(block.eClass()) + " " + Wording.cite(block.getName()) + " has no "
                : "there is no ";
        String message = where + Wording.noun(link.getEReferenceType()) + " " + Wording.cite(name);
        List<Declaration> visible =
                suggestions++ < MOST_SUGGESTIONS ? LineScopeProvider.visible(reference, link) : List.of();
        Optional<String> nearest = Spelling.nearest(
                name, visible.stream().map(Declaration::getName).toList());
        if (nearest.isEmpty()) {
            return review.report(Code.UNKNOWN_NAME, reference, message, "Check the spelling, or " + otherwise + ".");
        }
        review.suggestedNames().add(nearest.get());
        String meant = Wording.cite(nearest.get());
        return review.report(
                        Code.UNKNOWN_NAME,
                        reference,
                        message + "; did you mean " + meant + "?",
                        "Write " + meant + ", or " + otherwise + ".")
                .fix("Change to " + meant, source.rangeOf(reference), Names.quote(nearest.get()));
    }
}
