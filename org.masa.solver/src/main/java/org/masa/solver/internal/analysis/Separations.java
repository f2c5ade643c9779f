package org.masa.solver.internal.analysis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Position;
import org.masa.solver.Workplace;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Rivals;
import org.masa.solver.internal.model.Spots;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * Whether two given tasks are rivals, and through which statement. {@link Rivals} lists all pairs for the searches, which
 * in a crowd of thousands takes longer than all the rest of a report.
 */
public final class Separations {
    private static final Clearance NONE = new Clearance(BigDecimal.ZERO, Origin.NONE);

    /** Well above the rounding error of a distance within the limits; nearer ties are settled exactly. */
    private static final double TIE_METRES = 1e-7;

    private record Place(Position position, double x, double y, double z) {}

    private final Line line;
    private final WorkplaceModel workplace;

    /** By task. */
    private final @Nullable Place[] places;

    /** By task, the indexes of its aparts. */
    private final BitSet[] aparts;

    /** By mode, the distance that others keep from it, and roughly its metres. */
    private final Clearance[] kept;

    private final double[] reaches;
    private boolean anyDistance;

    public Separations(Line line, WorkplaceModel workplace) {
        this.line = line;
        this.workplace = workplace;
        places = new Place[workplace.taskCount()];
        aparts = new BitSet[places.length];
        for (int task = 0; task < places.length; task++) {
            aparts[task] = new BitSet(0);
            Position at = workplace.workplace().tasks().get(task).position().orElse(null);
            if (at != null) {
                places[task] = new Place(
                        at, at.x().doubleValue(), at.y().doubleValue(), at.z().doubleValue());
            }
        }
        for (int apart = 0; apart < workplace.aparts().size(); apart++) {
            for (String task : workplace.aparts().get(apart).tasks()) {
                aparts[workplace.indexOf(task)].set(apart);
            }
        }
        Clearance clearance = line.clearanceOf(workplace.workplace()).orElse(NONE);
        kept = new Clearance[workplace.modes().size()];
        reaches = new double[kept.length];
        for (Mode mode : workplace.modes()) {
            kept[mode.index()] = larger(clearance, keepOut(mode));
            reaches[mode.index()] = kept[mode.index()].metres().doubleValue();
            anyDistance |= reaches[mode.index()] > 0;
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
        return !aparts[task].isEmpty();
    }

    boolean mayHaveRivals(int task) {
        return isInApart(task) || (anyDistance && places[task] != null);
    }

    /** Whether two tasks must not overlap when done in these modes. */
    boolean areRivals(Mode a, Mode b) {
        if (aparts[a.task()].intersects(aparts[b.task()])) {
            return true;
        }
        Place here = places[a.task()];
        Place there = places[b.task()];
        double reach = Math.max(reaches[a.index()], reaches[b.index()]);
        if (here == null || there == null || reach == 0) {
            return false;
        }
        double dx = here.x() - there.x();
        double dy = here.y() - there.y();
        double dz = here.z() - there.z();
        double excess = Math.sqrt(dx * dx + dy * dy + dz * dz) - reach;
        return Math.abs(excess) > TIE_METRES ? excess < 0 : isWithin(here, there, distance(a, b));
    }

    /** The statement that keeps two tasks from overlapping under a clearance, in all the modes that fit in a crew. */
    public Optional<Origin> always(int a, int b, Optional<Clearance> clearance, Crew crew) {
        Place here = places[a];
        Place there = places[b];
        if (apart(a, b).isPresent() || here == null || there == null) {
            return apart(a, b);
        }
        return Stream.of(clearance, leastKeepOut(a, crew), leastKeepOut(b, crew))
                .flatMap(Optional::stream)
                .filter(distance -> isWithin(here, there, distance))
                .map(Clearance::origin)
                .findFirst();
    }

    private static boolean isWithin(Place a, Place b, Clearance distance) {
        return Spots.squaredDistance(a.position(), b.position())
                        .compareTo(distance.metres().pow(2))
                < 0;
    }

    /** Of a task's modes that fit in a crew, the one with the fewest rivals: they are rivals in every other too. */
    Mode leastReaching(int task, Crew crew) {
        return Arrays.stream(workplace.modes(task, crew))
                .min(Comparator.comparing(mode -> kept[mode.index()].metres()))
                .orElseThrow();
    }

    private Optional<Clearance> leastKeepOut(int task, Crew crew) {
        return Arrays.stream(workplace.modes(task, crew))
                .map(this::keepOut)
                .min(Comparator.comparing(Clearance::metres));
    }

    /** The first {@code apart} that names both tasks. */
    Optional<Origin> apart(int a, int b) {
        return aparts[a].stream()
                .filter(aparts[b]::get)
                .mapToObj(apart -> workplace.aparts().get(apart).origin())
                .findFirst();
    }

    /** The largest among a mode's agents; of 0 m if they have none. */
    private Clearance keepOut(Mode mode) {
        Clearance largest = NONE;
        for (int kind = 0; kind < mode.demand().kinds(); kind++) {
            largest = larger(
                    largest,
                    line.types().get(mode.demand().type(kind)).keepOut().orElse(NONE));
        }
        return largest;
    }

    /** The safety distance between two tasks in these modes. */
    Clearance distance(Mode a, Mode b) {
        return larger(kept[a.index()], kept[b.index()]);
    }

    private static Clearance larger(Clearance a, Clearance b) {
        return b.metres().compareTo(a.metres()) > 0 ? b : a;
    }
}
