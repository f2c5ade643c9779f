package org.masa.dsl.internal.validation.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.ProductDeclaration;
import org.masa.dsl.internal.ast.ProductReference;
import org.masa.dsl.internal.ast.SkillEntry;
import org.masa.dsl.internal.ast.TakesPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;

/** A task with two times for one product, or with other teams for one product than for another. */
final class ProductTimes implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        for (TaskDeclaration task : review.all(TaskDeclaration.class)) {
            List<TakesPart> takes = Syntax.takes(task);
            if (takes.stream().anyMatch(Syntax::hasFor) && !review.isDoubtful(task)) {
                // A `takes` that lacks its `for` may well list other teams.
                if (review.isSound(task)) {
                    checkTeams(review, takes);
                }
                checkProducts(review, task, takes);
            }
        }
    }

    private static void checkProducts(ModelReview review, TaskDeclaration task, List<TakesPart> takes) {
        Map<ProductDeclaration, ProductReference> firsts = new HashMap<>();
        for (TakesPart part : takes) {
            for (ProductReference product : part.getProducts()) {
                ProductReference first =
                        product.getTarget() == null ? null : firsts.putIfAbsent(product.getTarget(), product);
                if (first != null) {
                    String message = first.eContainer().equals(part)
                            ? "product " + review.cite(product) + " is named twice"
                            : "task " + Wording.cite(task.getName()) + " has two times for product "
                                    + review.cite(product);
                    review.report(Code.GIVEN_TWICE, product, message, "Name each product once in a task.")
                            .related(review.source().rangeOf(first), "first given here")
                            .fix("Remove the second", removal(review.source(), part, product));
                }
            }
        }
    }

    /** Takes a comma along, or the whole part if it names no other product. */
    private static Edit removal(Source source, TakesPart part, ProductReference product) {
        List<ProductReference> products = part.getProducts();
        if (products.size() == 1) {
            return source.removal(source.rangeOf(part));
        }
        int index = products.indexOf(product);
        Range own = source.rangeOf(product);
        int from = index == 0
                ? own.offset()
                : source.rangeOf(products.get(index - 1)).end();
        int to = index == 0 ? source.rangeOf(products.get(1)).offset() : own.end();
        return new Edit(from, to - from, "");
    }

    /** Each part is held against the teams of all, so that the fix only ever adds a time. */
    private static void checkTeams(ModelReview review, List<TakesPart> takes) {
        Map<Map<AgentDeclaration, Long>, SkillEntry> all = new LinkedHashMap<>();
        takes.forEach(part -> part.getSkills().forEach(skill -> all.putIfAbsent(Teams.team(skill), skill)));
        for (TakesPart part : takes) {
            if (part.getSkills().size() < all.size()) {
                Map<Map<AgentDeclaration, Long>, SkillEntry> lacking = new LinkedHashMap<>(all);
                part.getSkills().forEach(skill -> lacking.remove(Teams.team(skill)));
                reportLacking(review, part, List.copyOf(lacking.values()));
            }
        }
    }

    private static void reportLacking(ModelReview review, TakesPart part, List<SkillEntry> lacking) {
        Source source = review.source();
        String copied = lacking.stream().map(source::quote).collect(Collectors.joining(", "));
        int end = source.rangeOf(part.getSkills().get(part.getSkills().size() - 1))
                .end();
        review.report(
                        Code.UNLIKE_TEAMS,
                        part,
                        "this 'takes' has no time for " + Wording.cite(Teams.written(review, lacking.get(0)))
                                + ", which another of the task has",
                        "One plan serves all products, so every 'takes' of a task lists the same types and teams."
                                + " Work that needs other agents is a task of its own.")
                .related(source.rangeOf(lacking.get(0)), "listed here")
                .fix("Add " + Wording.cite(copied), new Edit(end, 0, ", " + copied));
    }
}
