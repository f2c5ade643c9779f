package org.masa.dsl.ide.internal.feature;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.Row;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Words;

/** What there is to say of a row of workplaces, as paragraphs of Markdown. */
final class RowFacts {
    private static final int MOST_SHOWN = 20;

    private RowFacts() {}

    static List<String> of(Line line, Row row, Optional<Plan> plan) {
        String last = row.count() == 1 ? "" : " to " + Markdown.code(row.nameOf(row.count()));
        List<String> facts = new ArrayList<>(List.of("A row of " + Words.count(row.count(), "workplace") + ": "
                + Markdown.code(row.nameOf(1)) + last + "."));
        plan.ifPresent(found -> {
            facts.add("**In the plan:**");
            facts.add(members(row, Maps.uniqueIndex(found.workplaces(), WorkplacePlan::name)).stream()
                    .limit(MOST_SHOWN)
                    .map(planned -> "- " + Markdown.code(planned.name()) + ": "
                            + Words.count(planned.tasks().size(), "task") + ", "
                            + WorkplaceFacts.describe(planned, line.unit()))
                    .collect(Collectors.joining("\n")));
            if (row.count() > MOST_SHOWN) {
                facts.add("The report has the other " + (row.count() - MOST_SHOWN) + ".");
            }
        });
        return facts;
    }

    static List<WorkplacePlan> members(Row row, Map<String, WorkplacePlan> byName) {
        return IntStream.rangeClosed(1, row.count())
                .mapToObj(number -> Objects.requireNonNull(byName.get(row.nameOf(number))))
                .toList();
    }
}
