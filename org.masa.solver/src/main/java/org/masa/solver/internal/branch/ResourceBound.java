package org.masa.solver.internal.branch;

import static org.masa.solver.internal.model.WorkplaceModel.end;
import static org.masa.solver.internal.model.WorkplaceModel.start;

import org.masa.solver.internal.model.Resource;
import org.masa.solver.internal.model.WorkplaceModel;

/** The work on a resource lies after the first of its starts, and before the shortest of its tails. */
final class ResourceBound {
    private ResourceBound() {}

    /**
     * No schedule with these modes and distances is shorter.
     *
     * @param chosen by task: the index of its mode, or -1
     */
    static long of(WorkplaceModel workplace, Resource resource, int[] chosen, Distances distances) {
        long head = Long.MAX_VALUE;
        long tail = Long.MAX_VALUE;
        long work = 0;
        for (Resource.Use use : resource.uses()) {
            int task = use.mode().task();
            if (chosen[task] == use.mode().index()) {
                head = Math.min(head, distances.between(workplace.origin(), start(task)));
                tail = Math.min(tail, distances.between(end(task), workplace.pointCount()));
                work += use.amount() * distances.between(start(task), end(task));
            }
        }
        return work == 0 ? 0 : head + (work + resource.capacity() - 1) / resource.capacity() + tail;
    }
}
