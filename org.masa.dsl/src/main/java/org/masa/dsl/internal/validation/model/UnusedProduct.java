package org.masa.dsl.internal.validation.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.masa.dsl.internal.ast.ProductDeclaration;
import org.masa.dsl.internal.ast.ProductReference;
import org.masa.dsl.internal.ast.TakesPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.text.Names;

/** A product that no task serves or that nothing tells from another, and a task that no built product needs. */
final class UnusedProduct implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        List<TaskDeclaration> tasks = review.all(TaskDeclaration.class);
        if (review.products().isEmpty()
                || tasks.isEmpty()
                || !review.source().findings().isWellFormed()) {
            return;
        }
        Set<ProductDeclaration> named = new HashSet<>();
        boolean servesAll = false;
        for (TaskDeclaration task : tasks) {
            List<TakesPart> takes = Syntax.takes(task);
            List<ProductDeclaration> own = takes.stream()
                    .flatMap(part -> part.getProducts().stream())
                    .map(ProductReference::getTarget)
                    .toList();
            named.addAll(own);
            if (!takes.stream().allMatch(Syntax::hasFor)) {
                servesAll = true;
            } else if (own.stream().noneMatch(Shares::isBuilt)) {
                review.report(
                        Code.UNBUILT_TASK,
                        task,
                        "task " + Wording.cite(task.getName()) + " is only for products with a share of 0",
                        "The plan gives it a place, but no time. Raise a share, here or with --share.");
            }
        }
        List<ProductDeclaration> others = review.products().stream()
                .filter(product -> !named.contains(product))
                .toList();
        // One product may well be the plain one, which every `takes` without a `for` describes.
        for (ProductDeclaration product : others.subList(servesAll && !others.isEmpty() ? 1 : 0, others.size())) {
            String name = Wording.cite(product.getName());
            review.report(
                    Code.UNUSED_PRODUCT,
                    product,
                    "no 'for' names product " + name + ", so it "
                            + (servesAll
                                    ? "has the same times as "
                                            + Wording.cite(others.get(0).getName())
                                    : "skips every task"),
                    "Give it times of its own with " + Wording.cite("takes ... for " + Names.quote(product.getName()))
                            + (servesAll ? ", or merge the two and add up their shares." : ", or remove it."));
        }
    }
}
