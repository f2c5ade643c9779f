package org.masa.dsl.internal.validation.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.masa.dsl.internal.ast.CountPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.text.Names;
import org.masa.dsl.internal.text.RowNames;
import org.masa.solver.WorkplaceRange;
import org.masa.solver.internal.Limits;

/** A row that has no workplace, holds tasks, takes another workplace's name, or makes the line too long. */
final class RowsOfWorkplaces implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        List<WorkplaceDeclaration> all = review.all(WorkplaceDeclaration.class);
        Map<String, WorkplaceDeclaration> byName = new HashMap<>();
        all.forEach(workplace -> byName.putIfAbsent(workplace.getName(), workplace));
        long total = 0;
        for (WorkplaceDeclaration workplace : all) {
            Syntax.rowCount(workplace).ifPresent(count -> checkRow(review, workplace, count));
            checkName(review, workplace, byName);
            long before = total;
            total += review.rowLength(workplace).orElse(1);
            if (before > Limits.WORKPLACES) {
                review.markFaulty(workplace);
            } else if (total > Limits.WORKPLACES) {
                String message = String.format(
                        Locale.ROOT,
                        "this brings the line to %,d workplaces, which is past the limit of %,d",
                        total,
                        Limits.WORKPLACES);
                review.report(Code.NUMBER_TOO_LARGE, workplace, message, "Check the counts of the rows.");
            }
        }
    }

    private static void checkRow(ModelReview review, WorkplaceDeclaration row, CountPart count) {
        if (review.rowLength(row).orElse(1) == 0) {
            review.report(
                    Code.ZERO_COUNT, count, "a row cannot have 0 workplaces", "Write 1 or more, or remove the row.");
        }
        List<TaskDeclaration> tasks = Syntax.tasks(row);
        tasks.forEach(review::markFaulty);
        if (!tasks.isEmpty() && !review.isDoubtful(row)) {
            Finding finding = review.report(
                            Code.TASK_IN_ROW,
                            tasks.get(0),
                            Wording.cite(row.getName()) + " is a row of workplaces, so its body holds no tasks",
                            "Put the tasks outside it, with " + Wording.cite("on " + Names.quote(row.getName()))
                                    + "; the plan chooses a workplace for each.")
                    .related(review.source().rangeOf(count), "this makes it a row");
            review.moveOut().offerForRow(finding, row);
        }
    }

    private static void checkName(
            ModelReview review, WorkplaceDeclaration workplace, Map<String, WorkplaceDeclaration> byName) {
        WorkplaceRange place = RowNames.split(workplace.getName()).orElse(null);
        WorkplaceDeclaration row = place == null ? null : byName.get(place.name());
        if (place != null
                && row != null
                && place.first() <= review.rowLength(row).orElse(0)) {
            review.report(
                            Code.DUPLICATE_NAME,
                            workplace,
                            Wording.cite(workplace.getName()) + " is already the name of workplace " + place.first()
                                    + " of the row " + Wording.cite(row.getName()),
                            "Rename one of them.")
                    .related(review.source().nameRangeOf(row), "the row is declared here");
        }
    }
}
