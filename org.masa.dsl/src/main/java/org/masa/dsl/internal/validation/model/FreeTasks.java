package org.masa.dsl.internal.validation.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.OnPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.scoping.Syntax;

/** The free tasks, by the workplaces and rows to which their {@code on} lets them go. */
final class FreeTasks {
    private final List<TaskDeclaration> anywhere = new ArrayList<>();
    private final Map<WorkplaceDeclaration, List<TaskDeclaration>> keptTo = new HashMap<>();

    FreeTasks(LineModel model) {
        for (TaskDeclaration task : Syntax.freeTasks(model)) {
            List<WorkplaceDeclaration> named = Syntax.all(task.getParts(), OnPart.class).stream()
                    .flatMap(on -> on.getPlaces().stream())
                    .map(place -> place.getWorkplace().getTarget())
                    .toList();
            if (named.isEmpty() || named.stream().anyMatch(Objects::isNull)) {
                anywhere.add(task);
            } else {
                named.forEach(workplace -> keptTo.computeIfAbsent(workplace, unused -> new ArrayList<>())
                        .add(task));
            }
        }
    }

    /** Returns those without an {@code on}, or with an unknown name in it. */
    List<TaskDeclaration> anywhere() {
        return anywhere;
    }

    /** Returns a workplace's own tasks, and those whose {@code on} names it. */
    List<TaskDeclaration> boundFor(WorkplaceDeclaration workplace) {
        List<TaskDeclaration> tasks = Syntax.tasks(workplace);
        tasks.addAll(keptTo.getOrDefault(workplace, List.of()));
        return tasks;
    }
}
