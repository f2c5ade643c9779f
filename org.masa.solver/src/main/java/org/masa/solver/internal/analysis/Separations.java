package org.masa.solver.internal.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Position;
import org.masa.solver.Workplace;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Rivals;
import org.masa.solver.internal.model.WorkplaceModel;

/** Names the statements that make two tasks rivals. */
public final class Separations {
    private static final Clearance NONE = new Clearance(BigDecimal.ZERO, Origin.NONE);

    private final Line line;
    private final WorkplaceModel workplace;

    /** By task, the indexes of its aparts. */
    private final Map<Integer, List<Integer>> aparts = new HashMap<>();

    public Separations(Line line, WorkplaceModel workplace) {
        this.line = line;
        this.workplace = workplace;
        for (int apart = 0; apart < workplace.aparts().size(); apart++) {
            for (String task : workplace.aparts().get(apart).tasks()) {
                aparts.computeIfAbsent(workplace.indexOf(task), key -> new ArrayList<>())
                        .add(apart);
            }
        }
    }

    /** By type, the metres that others keep from its agents in a workplace: the clearance, or a larger keep-out. */
    public static Map<String, BigDecimal> reaches(Line line, Workplace workplace) {
        BigDecimal clearance = line.clearanceOf(workplace).orElse(NONE).metres();
        Map<String, BigDecimal> reaches = new HashMap<>();
        for (AgentType type : line.types()) {
            reaches.put(type.name(), clearance.max(type.keepOut().orElse(NONE).metres()));
        }
        return reaches;
    }

    public boolean isInApart(int task) {
        return aparts.containsKey(task);
    }

    /** The statement that keeps two tasks from overlapping under a clearance, in all the modes that fit in a crew. */
    public Optional<Origin> always(int a, int b, Optional<Clearance> clearance, Crew crew) {
        Optional<Position> here = workplace.workplace().tasks().get(a).position();
        Optional<Position> there = workplace.workplace().tasks().get(b).position();
        if (apart(a, b).isPresent() || here.isEmpty() || there.isEmpty()) {
            return apart(a, b);
        }
        BigDecimal squared = Rivals.squaredDistance(here.get(), there.get());
        return Stream.of(clearance, leastKeepOut(a, crew), leastKeepOut(b, crew))
                .flatMap(Optional::stream)
                .filter(distance -> squared.compareTo(distance.metres().pow(2)) < 0)
                .map(Clearance::origin)
                .findFirst();
    }

    private Optional<Clearance> leastKeepOut(int task, Crew crew) {
        return Arrays.stream(workplace.modes(task, crew))
                .map(this::keepOut)
                .min(Comparator.comparing(Clearance::metres));
    }

    /** The first {@code apart} that names both tasks. */
    Optional<Origin> apart(int a, int b) {
        return aparts.getOrDefault(a, List.of()).stream()
                .filter(aparts.getOrDefault(b, List.of())::contains)
                .findFirst()
                .map(apart -> workplace.aparts().get(apart).origin());
    }

    /** The largest among a mode's agents; of 0 m if they have none. */
    private Clearance keepOut(Mode mode) {
        return largest(IntStream.range(0, mode.demand().kinds())
                .mapToObj(kind ->
                        line.types().get(mode.demand().type(kind)).keepOut().orElse(NONE)));
    }

    /** The safety distance between two tasks in these modes. */
    Clearance distance(Mode a, Mode b) {
        return largest(Stream.of(line.clearanceOf(workplace.workplace()).orElse(NONE), keepOut(a), keepOut(b)));
    }

    private static Clearance largest(Stream<Clearance> distances) {
        return distances.reduce(NONE, (a, b) -> b.metres().compareTo(a.metres()) > 0 ? b : a);
    }
}
