package org.masa.dsl.internal.validation.line;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.masa.solver.Clearance;
import org.masa.solver.Origin;
import org.masa.solver.Position;
import org.masa.solver.Task;

/** Finds the statement that keeps two tasks from overlapping, whichever types do them. */
final class Separation {
    private Separation() {}

    static Optional<Origin> between(LineReview review, WorkplaceReview workplace, int a, int b) {
        Task first = workplace.declared().tasks().get(a);
        Task second = workplace.declared().tasks().get(b);
        Optional<Origin> apart = workplace.separations().apart(a, b);
        if (apart.isPresent() || first.position().isEmpty() || second.position().isEmpty()) {
            return apart;
        }
        BigDecimal squared =
                squaredDistance(first.position().get(), second.position().get());
        // The workplace's own clearance may be among the statements left out.
        Optional<Clearance> clearance = review.isWhole()
                ? review.line().clearanceOf(workplace.declared())
                : workplace.declared().clearance();
        return Stream.of(clearance, leastKeepOut(workplace, a), leastKeepOut(workplace, b))
                .flatMap(Optional::stream)
                .filter(distance -> squared.compareTo(distance.metres().pow(2)) < 0)
                .map(Clearance::origin)
                .findFirst();
    }

    private static Optional<Clearance> leastKeepOut(WorkplaceReview workplace, int task) {
        return Arrays.stream(workplace.model().modes(task, workplace.largestCrew()))
                .map(workplace.separations()::keepOut)
                .min(Comparator.comparing(Clearance::metres));
    }

    private static BigDecimal squaredDistance(Position a, Position b) {
        return a.x().subtract(b.x())
                .pow(2)
                .add(a.y().subtract(b.y()).pow(2))
                .add(a.z().subtract(b.z()).pow(2));
    }
}
