package org.masa.dsl.internal.validation.line;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.masa.solver.Clearance;
import org.masa.solver.Origin;
import org.masa.solver.Position;
import org.masa.solver.Task;

/** Finds the statement that keeps two tasks from overlapping, whichever types do them. */
final class Separation {
    private static final Comparator<Clearance> BY_DISTANCE = Comparator.comparing(Clearance::metres);

    private Separation() {}

    static Optional<Origin> between(LineReview review, Site site, int a, int b) {
        Task first = site.workplace().tasks().get(a);
        Task second = site.workplace().tasks().get(b);
        for (int rule : site.apartRules(first.name())) {
            if (site.apartRules(second.name()).contains(rule)) {
                return Optional.of(site.workplace().rules().get(rule).origin());
            }
        }
        if (first.position().isEmpty() || second.position().isEmpty()) {
            return Optional.empty();
        }
        BigDecimal squared =
                squaredDistance(first.position().get(), second.position().get());
        // The workplace's own clearance may be among the statements left out.
        Optional<Clearance> clearance = review.isWhole()
                ? review.line().clearanceOf(site.workplace())
                : site.workplace().clearance();
        return Stream.of(clearance, leastKeepOut(review, site, a), leastKeepOut(review, site, b))
                .flatMap(Optional::stream)
                .filter(distance -> squared.compareTo(distance.metres().pow(2)) < 0)
                .map(Clearance::origin)
                .findFirst();
    }

    private static Optional<Clearance> leastKeepOut(LineReview review, Site site, int task) {
        List<Optional<Clearance>> keepOuts = site.capableTypes(task).stream()
                .mapToObj(type -> review.type(type).keepOut())
                .toList();
        return keepOuts.contains(Optional.<Clearance>empty())
                ? Optional.empty()
                : keepOuts.stream().flatMap(Optional::stream).min(BY_DISTANCE);
    }

    private static BigDecimal squaredDistance(Position a, Position b) {
        return a.x().subtract(b.x())
                .pow(2)
                .add(a.y().subtract(b.y()).pow(2))
                .add(a.z().subtract(b.z()).pow(2));
    }
}
