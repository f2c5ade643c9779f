package org.masa.dsl.ide.internal.feature;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.masa.solver.Line;
import org.masa.solver.Product;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;

/** What the text implies about a product, as paragraphs of Markdown. */
final class ProductFacts {
    private static final MathContext SHOWN = new MathContext(3);

    private ProductFacts() {}

    static List<String> of(Line line, String name, List<Task> tasks) {
        BigDecimal own = BigDecimal.ZERO;
        BigDecimal all = BigDecimal.ZERO;
        for (Product product : line.products()) {
            own = product.name().equals(name) ? product.share() : own;
            all = all.add(product.share());
        }
        List<List<Skill>> done = tasks.stream()
                .map(task -> task.skillsFor(name))
                .filter(skills -> !skills.isEmpty())
                .toList();
        long work = done.stream()
                .mapToLong(skills ->
                        skills.stream().mapToLong(Skill::shortest).min().orElseThrow())
                .sum();
        String percent =
                own.movePointRight(2).divide(all, SHOWN).stripTrailingZeros().toPlainString();
        return List.of(
                "**Share:** " + percent + "% of the mix.",
                "Needs " + done.size() + " of " + Words.count(tasks.size(), "task") + ", which add up to "
                        + Times.rounded(work, line.unit()) + " at their shortest.");
    }
}
