package org.masa.dsl.ide.internal.feature;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.solver.Line;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.internal.analysis.Separations;
import org.masa.solver.internal.model.Spots;

/** Finds the tasks that are too near to one task for the two to overlap in time. */
final class Neighbours {
    private static final int MOST_SHOWN = 12;

    private record Neighbour(String name, BigDecimal squaredDistance) {}

    private final Workplace workplace;
    private final Map<String, BigDecimal> reachOfType;

    Neighbours(Line line, Workplace workplace) {
        this.workplace = workplace;
        reachOfType = Separations.reaches(line, workplace);
    }

    /** Returns paragraphs of Markdown. */
    List<String> describe(Task task) {
        List<Neighbour> always = new ArrayList<>();
        List<Neighbour> byType = new ArrayList<>();
        for (Task other : workplace.tasks()) {
            if (task.position().isEmpty()
                    || other.position().isEmpty()
                    || other.name().equals(task.name())) {
                continue;
            }
            BigDecimal squared = Spots.squaredDistance(
                    task.position().get(), other.position().get());
            Predicate<BigDecimal> isTooNear = reach -> squared.compareTo(reach.pow(2)) < 0;
            if (reaches(task).allMatch(isTooNear) || reaches(other).allMatch(isTooNear)) {
                always.add(new Neighbour(other.name(), squared));
            } else if (reaches(task).anyMatch(isTooNear) || reaches(other).anyMatch(isTooNear)) {
                byType.add(new Neighbour(other.name(), squared));
            }
        }
        return Stream.concat(list("Too near to overlap", always), list("Too near where a keep-out applies", byType))
                .toList();
    }

    /** A team's reach is the largest of its members'. */
    private Stream<BigDecimal> reaches(Task task) {
        return task.skills().stream()
                .map(skill -> skill.team().members().keySet().stream()
                        .map(type -> Objects.requireNonNull(reachOfType.get(type)))
                        .reduce(BigDecimal.ZERO, BigDecimal::max));
    }

    private static Stream<String> list(String heading, List<Neighbour> neighbours) {
        if (neighbours.isEmpty()) {
            return Stream.empty();
        }
        String nearest = neighbours.stream()
                .sorted(Comparator.comparing(Neighbour::squaredDistance))
                .limit(MOST_SHOWN)
                .map(neighbour -> Markdown.code(neighbour.name()) + " (" + metres(neighbour.squaredDistance()) + " m)")
                .collect(Collectors.joining(", "));
        String rest = neighbours.size() > MOST_SHOWN ? " and " + (neighbours.size() - MOST_SHOWN) + " more" : "";
        return Stream.of("**" + heading + ":** " + nearest + rest + ".");
    }

    /** Rounds down, so that a distance just under the limit does not read as the limit. */
    private static String metres(BigDecimal squaredDistance) {
        return squaredDistance
                .sqrt(MathContext.DECIMAL64)
                .setScale(3, RoundingMode.DOWN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
