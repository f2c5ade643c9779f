package org.masa.dsl.ide.internal.feature;

import java.math.BigDecimal;
import java.util.List;
import org.masa.report.internal.MixWording;
import org.masa.solver.Line;
import org.masa.solver.Product;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;

/** What the text implies about a product, as paragraphs of Markdown. */
final class ProductFacts {
    private ProductFacts() {}

    static List<String> of(Line line, String name, List<Task> tasks) {
        Product product = line.products().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(new Product(name, BigDecimal.ZERO));
        List<List<Skill>> done = tasks.stream()
                .map(task -> task.skillsFor(name))
                .filter(skills -> !skills.isEmpty())
                .toList();
        long work = done.stream()
                .mapToLong(skills ->
                        skills.stream().mapToLong(Skill::shortest).min().orElseThrow())
                .sum();
        return List.of(
                "**Share:** " + MixWording.percent(line, product) + " of the mix.",
                "Needs " + done.size() + " of " + Words.count(tasks.size(), "task") + ", which add up to "
                        + Times.rounded(work, line.unit()) + " at their shortest.");
    }
}
