package org.masa.dsl.internal.validation.line;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;

/** Finds where a cluster and its tasks are written. */
final class TaskSource {
    private final Source source;
    private final @Nullable WorkplaceDeclaration workplace;
    private final Map<String, TaskDeclaration> free;
    private final Map<String, TaskDeclaration> fixed = new HashMap<>();

    /** A cluster that has a choice of workplaces has no declaration. */
    TaskSource(Source source, @Nullable WorkplaceDeclaration workplace, Map<String, TaskDeclaration> free) {
        this.source = source;
        this.workplace = workplace;
        this.free = free;
    }

    TaskDeclaration task(String name) {
        if (fixed.isEmpty() && workplace != null) {
            Syntax.tasks(workplace).forEach(each -> fixed.put(each.getName(), each));
        }
        return Objects.requireNonNull(fixed.getOrDefault(name, free.get(name)));
    }

    /** Returns the name of the workplace or row; where there is none, the cluster is named after a task. */
    Declaration declaration(String name) {
        return workplace == null ? task(name) : workplace;
    }

    Range nameRangeOf(Declaration declaration) {
        return source.nameRangeOf(declaration);
    }

    Range skillRange(String task, int skill) {
        return source.rangeOf(Syntax.skills(task(task)).get(skill));
    }
}
