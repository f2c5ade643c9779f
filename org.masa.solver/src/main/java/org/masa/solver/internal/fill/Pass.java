package org.masa.solver.internal.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.Timetable;
import org.masa.solver.internal.search.Budget;

/** One beam search along the line, for one goal. */
final class Pass {
    private static final int PROBE_WIDTH = 2;
    private static final int WIDTH_PER_PROBE = 16;
    private static final int CREWS_AT_FULL_WIDTH = 4;
    private static final int LOADS_PER_PREFIX = 4;
    /** So many sets of agents that are left each get a share of the beam. */
    private static final int LEAST_VARIETY = 4;

    private final Appraisal appraisal;
    private final Direction direction;
    private final BalanceModel line;
    private final CrewChoices choices;
    private final int width;
    private final Budget budget;

    /** The width is that of the beam within a workplace, for each of the most promising crews. */
    Pass(Appraisal appraisal, CrewChoices choices, int width, Budget budget) {
        this.appraisal = appraisal;
        this.choices = choices;
        this.width = width;
        this.budget = budget;
        direction = appraisal.direction;
        line = direction.graph.line;
    }

    /**
     * The most memory that a workplace takes, if all activities are available at once. It holds two generations of loads,
     * and half as many that can close. Each try of a crew leaves half its width as prefixes.
     */
    static double bytesPerWidth(int activities, CrewChoices choices) {
        double load = 400.0 + (Integer.BYTES + Long.BYTES) * (double) activities + Long.BYTES * choices.mostAgents();
        double prefix = 600.0 + Integer.BYTES * (double) activities;
        return 2.5 * load + (CREWS_AT_FULL_WIDTH + (double) choices.mostCrews() / WIDTH_PER_PROBE) / 2 * prefix;
    }

    Optional<Solution> run() {
        List<Prefix> beam = List.of(new Prefix(appraisal));
        for (int stage = 0; stage < line.workplaceCount() && !beam.isEmpty(); stage++) {
            List<Prefix> next = extend(beam, stage);
            Optional<Prefix> whole = next.stream()
                    .filter(prefix -> prefix.doneCount == direction.graph.size && restMayBeEmpty(prefix.stage))
                    .min(Comparator.comparingLong(prefix -> prefix.cost));
            if (whole.isPresent()) {
                return Optional.of(solution(whole.get()));
            }
            beam = select(next);
        }
        return Optional.empty();
    }

    private boolean restMayBeEmpty(int from) {
        return IntStream.range(from, line.workplaceCount())
                .noneMatch(stage -> line.needsCrew(direction.workplace(stage)));
    }

    /** Tries each crew narrowly, and then the best few in earnest. */
    private List<Prefix> extend(List<Prefix> beam, int stage) {
        double[] values = appraisal.lastingValues.clone();
        int[] pressing = IntStream.range(0, values.length)
                .filter(activity -> appraisal.dueValue(activity, stage) > 0)
                .toArray();
        for (int activity : pressing) {
            values[activity] += appraisal.dueValue(activity, stage);
        }
        List<Crew> crews = choices.of(direction, stage);
        List<Prefix> found = new ArrayList<>();
        double[] promise = new double[crews.size()];
        for (int i = 0; i < promise.length && !budget.isOver(); i++) {
            List<Prefix> probed =
                    fill(beam, stage, crews.get(i), values, pressing, Math.max(PROBE_WIDTH, width / WIDTH_PER_PROBE));
            promise[i] =
                    probed.stream().mapToDouble(prefix -> prefix.score).min().orElse(Double.POSITIVE_INFINITY);
            found.addAll(probed);
        }
        // Where no probe gets through, as in a last workplace, the largest crews that can be had are the best hope.
        List<Integer> best = IntStream.range(0, promise.length)
                .boxed()
                .filter(i -> beam.stream().anyMatch(prefix -> crews.get(i).fitsIn(prefix.left)))
                .sorted(Comparator.<Integer>comparingDouble(i -> promise[i])
                        .thenComparing(i -> -crews.get(i).size()))
                .limit(CREWS_AT_FULL_WIDTH)
                .toList();
        for (int i = 0; i < best.size() && width > PROBE_WIDTH && !budget.isOver(); i++) {
            found.addAll(fill(beam, stage, crews.get(best.get(i)), values, pressing, width));
        }
        return budget.isOver() ? List.of() : found;
    }

    private List<Prefix> fill(List<Prefix> beam, int stage, Crew crew, double[] values, int[] pressing, int loads) {
        return new Filler(appraisal, stage, crew, values).fill(beam, pressing, loads, 1 + loads / 2, budget);
    }

    private List<Prefix> select(List<Prefix> candidates) {
        int wanted = 1 + width / LOADS_PER_PREFIX;
        Map<Crew, Set<Long>> byAgentsLeft = new HashMap<>();
        List<Prefix> chosen = new ArrayList<>();
        List<Prefix> reserve = new ArrayList<>();
        for (Prefix prefix : candidates.stream()
                .filter(each -> Double.isFinite(each.score))
                .sorted(Comparator.comparingDouble(each -> each.score))
                .toList()) {
            Set<Long> alike = byAgentsLeft.computeIfAbsent(prefix.left, left -> new HashSet<>());
            if (alike.add(prefix.key)) {
                (alike.size() <= 1 + wanted / LEAST_VARIETY ? chosen : reserve).add(prefix);
            }
        }
        return Stream.concat(chosen.stream(), reserve.stream())
                .limit(wanted)
                .sorted(Comparator.comparingDouble(each -> each.score))
                .toList();
    }

    private Solution solution(Prefix whole) {
        Timetable timetable = new Timetable(line);
        List<Crew> crews =
                new ArrayList<>(Collections.nCopies(line.workplaceCount(), Crew.of(new int[line.typeCount()])));
        long target = appraisal.goal.cycleTime();
        for (Prefix prefix = whole; prefix.previous != null; prefix = prefix.previous) {
            int workplace = direction.workplace(prefix.stage - 1);
            crews.set(workplace, prefix.crew);
            for (Placed placed = prefix.tasks; placed != null; placed = placed.previous()) {
                long start = direction.backward ? target - placed.end() : placed.start();
                timetable.put(
                        placed.mode(), workplace, start, start + placed.mode().shortest());
            }
        }
        return Solution.of(line, crews, timetable.schedules());
    }
}
