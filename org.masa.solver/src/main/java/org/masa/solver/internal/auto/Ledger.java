package org.masa.solver.internal.auto;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.masa.solver.internal.anneal.Draft;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.branch.OrderSearch;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.ExactResult;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.shop.Shop;
import org.masa.solver.internal.shop.ShopSearch;
import org.masa.solver.internal.temporal.Blocks;

/**
 * All that is known of one workplace, whatever the objective and the counts. A schedule serves every larger crew, and a
 * proven bound holds for every smaller one. Safe to share between threads.
 */
final class Ledger {
    /** No schedule by this crew, or by one that fits in it, is shorter than the bound. */
    record Refutation(Crew crew, long bound) {}

    /**
     * What has been tried with one crew.
     *
     * @param failures annealing runs that missed their target; each makes the next one longer
     * @param timeOuts exact searches that decided nothing; likewise
     * @param draft where annealing last stood
     */
    record Trial(Crew crew, int failures, int timeOuts, Optional<Draft> draft) {}

    private final CrewBounds bounds;
    private final Blocks blocks;
    private final long horizon;
    private final List<Schedule> schedules = new ArrayList<>();
    private final List<Refutation> refutations = new ArrayList<>();
    private final Map<Crew, Trial> trials = new LinkedHashMap<>();
    private final Map<Crew, Optional<ShopSearch>> shopSearches = new ConcurrentHashMap<>();

    Ledger(WorkplaceModel workplace) {
        bounds = new CrewBounds(workplace);
        blocks = new Blocks(workplace);
        horizon = workplace.horizon();
    }

    WorkplaceModel workplace() {
        return bounds.workplace();
    }

    CrewBounds bounds() {
        return bounds;
    }

    Blocks blocks() {
        return blocks;
    }

    long horizon() {
        return horizon;
    }

    /** The tabu search for a crew, if the workplace is a shop with it and large enough to need one. */
    Optional<ShopSearch> shopSearch(Crew crew) {
        return OrderSearch.suits(workplace())
                ? Optional.empty()
                : shopSearches.computeIfAbsent(crew, key -> Shop.of(blocks, key).map(ShopSearch::new));
    }

    /** The shortest known schedule that the crew can work. */
    synchronized Optional<Schedule> schedule(Crew crew) {
        for (Schedule schedule : schedules) {
            if (schedule.crew().fitsIn(crew)) {
                return Optional.of(schedule);
            }
        }
        return Optional.empty();
    }

    /** Of that schedule; {@code Long.MAX_VALUE} without one. */
    long makespan(Crew crew) {
        Optional<Schedule> schedule = schedule(crew);
        return schedule.isPresent() ? schedule.get().makespan() : Long.MAX_VALUE;
    }

    /** What a schedule must reach to be news: the horizon, or less than the best. */
    long worthReaching(Crew crew) {
        return Math.min(horizon, makespan(crew) - 1);
    }

    /** No schedule by the crew is shorter. */
    long bound(Crew crew) {
        long bound = bounds.bound(crew);
        synchronized (this) {
            for (Refutation refutation : refutations) {
                if (refutation.bound() > bound && crew.fitsIn(refutation.crew())) {
                    bound = refutation.bound();
                }
            }
        }
        return bound > horizon ? CrewBounds.IMPOSSIBLE : bound;
    }

    /** The largest crew around this one that is proven to miss the cycle time, if there is one. */
    synchronized Optional<Crew> refutedAround(Crew crew, long cycleTime) {
        Crew largest = null;
        for (Refutation refutation : refutations) {
            if (refutation.bound() > Math.min(cycleTime, horizon)
                    && crew.fitsIn(refutation.crew())
                    && (largest == null || refutation.crew().size() > largest.size())) {
                largest = refutation.crew();
            }
        }
        return Optional.ofNullable(largest);
    }

    synchronized void record(Schedule schedule) {
        if (makespan(schedule.crew()) > schedule.makespan()) {
            schedules.removeIf(old ->
                    old.makespan() >= schedule.makespan() && schedule.crew().fitsIn(old.crew()));
            int at = 0;
            while (at < schedules.size() && schedules.get(at).makespan() <= schedule.makespan()) {
                at++;
            }
            schedules.add(at, schedule);
        }
    }

    void record(Crew crew, ExactResult result) {
        result.schedule().ifPresent(this::record);
        if (result.bound() > 0) {
            refute(crew, result.bound());
        }
    }

    /** Whether it is known if the crew reaches the cycle time. */
    boolean isDecided(Crew crew, long cycleTime) {
        return makespan(crew) <= cycleTime || bound(crew) > cycleTime;
    }

    synchronized void refute(Crew crew, long bound) {
        refutations.removeIf(old -> old.bound() <= bound && old.crew().fitsIn(crew));
        refutations.add(new Refutation(crew, bound));
    }

    synchronized Trial trial(Crew crew) {
        Trial trial = trials.get(crew);
        return trial != null ? trial : new Trial(crew, 0, 0, Optional.empty());
    }

    synchronized List<Trial> trials() {
        return new ArrayList<>(trials.values());
    }

    synchronized void recordAnnealing(Crew crew, int failures, Draft draft) {
        Trial old = trial(crew);
        trials.put(crew, new Trial(crew, Math.max(failures, old.failures()), old.timeOuts(), Optional.of(draft)));
    }

    synchronized void recordTimeOut(Crew crew) {
        Trial old = trial(crew);
        trials.put(crew, new Trial(crew, old.failures(), old.timeOuts() + 1, old.draft()));
    }
}
