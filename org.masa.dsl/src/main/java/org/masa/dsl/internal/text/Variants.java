package org.masa.dsl.internal.text;

import java.util.List;
import org.masa.solver.Task;
import org.masa.solver.Variant;

/** A task's times as a file gives them, before they are mixed. */
public final class Variants {
    private Variants() {}

    /** Returns one for each {@code takes}, so at least one. */
    public static List<Variant> of(Task task) {
        return task.variants().isEmpty() ? List.of(new Variant(List.of(), task.skills())) : task.variants();
    }
}
