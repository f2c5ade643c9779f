package org.masa.dsl.internal.validation.model;

import org.masa.dsl.internal.ast.NowPart;
import org.masa.dsl.internal.ast.OnPart;
import org.masa.dsl.internal.ast.Place;
import org.masa.dsl.internal.ast.QuantityRange;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TaskPart;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.lowering.Quantities;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.text.Names;

/** An {@code on} or a {@code now} that a fixed task has, or that names no workplace that it could mean. */
final class Places implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        for (TaskDeclaration task : review.all(TaskDeclaration.class)) {
            for (TaskPart part : task.getParts()) {
                if (!(part instanceof OnPart || part instanceof NowPart) || review.isDoubtful(task)) {
                    continue;
                }
                if (task.eContainer() instanceof WorkplaceDeclaration workplace) {
                    reportFixed(review, task, part, workplace);
                } else {
                    Syntax.inside(part, Place.class).forEach(place -> check(review, place));
                }
            }
        }
    }

    private static void reportFixed(
            ModelReview review, TaskDeclaration task, TaskPart part, WorkplaceDeclaration workplace) {
        // That a row holds the task has been reported.
        if (Syntax.rowCount(workplace).isPresent()) {
            return;
        }
        String keyword = part instanceof OnPart ? "'on'" : "'now'";
        review.report(
                        Code.FIXED_TASK,
                        part,
                        "task " + Wording.cite(task.getName()) + " is fixed to workplace "
                                + Wording.cite(workplace.getName()) + ", so it takes no " + keyword,
                        "Remove this, or move the task out of the workplace so that the plan chooses one.")
                .fix(
                        "Remove " + keyword,
                        review.source().removal(review.source().rangeOf(part)));
    }

    private static void check(ModelReview review, Place place) {
        WorkplaceDeclaration workplace = place.getWorkplace().getTarget();
        QuantityRange numbers = place.getNumbers();
        if (workplace == null
                || review.isDoubtful(workplace)
                || (numbers != null && !review.isReadable(numbers.getLow()))) {
            return;
        }
        String name = Wording.cite(workplace.getName());
        boolean isRow = Syntax.rowCount(workplace).isPresent();
        if (!isRow && numbers != null) {
            review.report(
                            Code.WRONG_PLACE,
                            place,
                            "workplace " + name + " is no row, so it takes no number",
                            "Remove the number, or give the workplace a 'count'.")
                    .fix(
                            "Remove the number",
                            review.source().rangeOf(place),
                            review.source().quote(place.getWorkplace()));
        } else if (isRow && place.eContainer() instanceof NowPart && (numbers == null || numbers.getHigh() != null)) {
            review.report(
                    Code.WRONG_PLACE,
                    place,
                    "'now' names one workplace, not " + (numbers == null ? "the whole row " : "a range of ") + name,
                    "Write one number, such as " + Wording.cite("now " + Names.quote(workplace.getName()) + " 1")
                            + ". To restrict where the task goes, use 'on'.");
        } else if (numbers != null) {
            checkNumbers(review, place, workplace);
        }
    }

    private static void checkNumbers(ModelReview review, Place place, WorkplaceDeclaration row) {
        QuantityRange numbers = place.getNumbers();
        int last = Quantities.count(Quantities.high(numbers));
        int length = review.rowLength(row).orElse(Integer.MAX_VALUE);
        if (Quantities.count(numbers.getLow()) == 0) {
            review.report(Code.WRONG_PLACE, place, "the workplaces of a row count from 1", "Write 1 for the first.");
        } else if (last > length) {
            boolean isNow = place.eContainer() instanceof NowPart;
            review.report(
                            isNow ? Code.NOW_PAST_ROW : Code.WRONG_PLACE,
                            place,
                            "the row " + Wording.cite(row.getName()) + " ends at " + length
                                    + ", so it has no workplace " + last + (isNow ? " and the task must move" : ""),
                            isNow
                                    ? "That is right if the row is being shortened; else check the number."
                                    : "Write a number up to " + length + ", or raise the row's count.")
                    .related(review.source().nameRangeOf(row), "the row is declared here");
        }
    }
}
