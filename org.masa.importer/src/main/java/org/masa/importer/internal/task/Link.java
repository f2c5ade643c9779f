package org.masa.importer.internal.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.masa.importer.internal.line.LineDraft;
import org.masa.solver.Rule;
import org.masa.solver.TimePoint;

/**
 * A predecessor as planning programs write it, such as {@code 3FS+2} or {@code 3SS}.
 *
 * @param kind which ends it links: F for a finish and S for a start, the predecessor's first
 * @param lag the least time between them, in milliseconds
 */
record Link(TableTask before, TableTask after, String kind, long lag) {
    /** Whether a plain order says as much. */
    boolean isPlain() {
        return isOrder() && lag == 0;
    }

    boolean isOrder() {
        return kind.equals("FS") && lag >= 0;
    }

    Rule rule(LineDraft draft, Function<TableTask, String> names) {
        String first = names.apply(before);
        String second = names.apply(after);
        return isOrder()
                ? draft.order(List.of(first), second, lag)
                : draft.require(
                        point(second, kind.charAt(1)),
                        Optional.of(point(first, kind.charAt(0))),
                        OptionalLong.of(lag),
                        OptionalLong.empty());
    }

    private static TimePoint point(String task, char end) {
        return end == 'F' ? TimePoint.end(task) : TimePoint.start(task);
    }
}
