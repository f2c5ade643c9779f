package org.masa.solver.internal.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Groups;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Spacing;
import org.masa.solver.internal.temporal.LongestPaths;

/** The chains of spacings behind what {@link Groups} concludes: why tasks share a workplace, or are left none. */
public final class SpacingChains {
    /**
     * A task must be in a workplace or a later one, and may not.
     *
     * @param workplace its index, which may lie past the end of the line
     * @param spacings those that push it there, in order
     * @param held the tasks on the way that their {@code on}, or their being fixed, pushes further
     * @param ceiling what forbids it, if that is not the task's own choice of workplaces or the end of the line
     */
    public record Overrun(
            int task, int workplace, List<Spacing> spacings, List<Integer> held, Optional<Spacing> ceiling) {}

    /** A spacing wants an activity in a workplace or later, and {@code first} is the first there that it may go to. */
    private static final class Push {
        final int activity;
        final int wanted;
        final int first;
        final @Nullable Spacing spacing;
        final @Nullable Push before;

        Push(BalanceModel model, int activity, int wanted, @Nullable Spacing spacing, @Nullable Push before) {
            this.activity = activity;
            this.wanted = wanted;
            this.first = model.allowed(activity).nextSetBit(wanted);
            this.spacing = spacing;
            this.before = before;
        }
    }

    private final BalanceModel model;
    private final List<List<Spacing>> leaving;

    public SpacingChains(BalanceModel model) {
        this.model = model;
        leaving = Lists.of(model.activityCount());
        model.spacings().stream()
                .filter(spacing -> spacing.from() != Spacing.LINE_START)
                .forEach(spacing -> leaving.get(spacing.from()).add(spacing));
    }

    /** Spacings that put an activity in a later workplace than itself; none if there are no such. */
    public List<Spacing> circle() {
        int source = model.activityCount();
        List<Lag> lags = new ArrayList<>();
        IdentityHashMap<Lag, Spacing> spacings = new IdentityHashMap<>();
        for (int activity = 0; activity < source; activity++) {
            lags.add(new Lag(source, activity, 0, null));
            for (Spacing spacing : leaving.get(activity)) {
                if (spacing.to() != Spacing.LINE_START) {
                    Lag lag = new Lag(activity, spacing.to(), spacing.min(), null);
                    lags.add(lag);
                    spacings.put(lag, spacing);
                }
            }
        }
        return new LongestPaths(source + 1, lags)
                .from(source).cycle().stream()
                        .map(lag -> Objects.requireNonNull(spacings.get(lag)))
                        .toList();
    }

    /** Puts each activity in the first workplace that is left to it, which keeps all spacings if anything does. */
    public Optional<Overrun> overrun() {
        Groups groups = model.groups();
        Push[] latest = new Push[model.activityCount()];
        Arrays.setAll(latest, activity -> new Push(model, activity, 0, null, null));
        for (Spacing spacing : model.spacings()) {
            if (spacing.from() == Spacing.LINE_START) {
                push(latest, spacing, null);
            }
        }
        // Most spacings lead to later groups.
        TreeSet<Integer> open =
                new TreeSet<>(Comparator.<Integer>comparingInt(groups::of).thenComparing(Comparator.naturalOrder()));
        IntStream.range(0, latest.length).forEach(open::add);
        while (!open.isEmpty()) {
            Push push = latest[Objects.requireNonNull(open.pollFirst())];
            if (push.first < 0) {
                return Optional.of(overrun(push, push.wanted, Optional.empty()));
            }
            for (Spacing spacing : leaving.get(push.activity)) {
                if (spacing.to() == Spacing.LINE_START) {
                    if (push.first + spacing.min() > Spacing.LINE_START) {
                        return Optional.of(overrun(push, push.first, Optional.of(spacing)));
                    }
                } else if (push(latest, spacing, push)) {
                    open.add(spacing.to());
                }
            }
        }
        return Optional.empty();
    }

    private boolean push(Push[] latest, Spacing spacing, @Nullable Push before) {
        int wanted = (before == null ? Spacing.LINE_START : before.first) + spacing.min();
        int first = latest[spacing.to()].first;
        if (first < 0 || wanted <= first) {
            return false;
        }
        latest[spacing.to()] = new Push(model, spacing.to(), wanted, spacing, before);
        return true;
    }

    private static Overrun overrun(Push last, int workplace, Optional<Spacing> ceiling) {
        List<Spacing> spacings = new ArrayList<>();
        List<Integer> held = new ArrayList<>();
        for (Push push = last; push != null; push = push.before) {
            if (push.spacing != null) {
                spacings.add(push.spacing);
            }
            if (push.first > push.wanted) {
                held.add(push.activity);
            }
        }
        Collections.reverse(spacings);
        Collections.reverse(held);
        return new Overrun(last.activity, workplace, spacings, held, ceiling);
    }

    /** The spacings that lead from one task of a group to another, and back. */
    public List<Spacing> ties(int a, int b) {
        return Stream.concat(path(a, b).stream(), path(b, a).stream()).toList();
    }

    private List<Spacing> path(int from, int to) {
        Map<Integer, Spacing> arrivals = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(from));
        while (!arrivals.containsKey(to)) {
            for (Spacing spacing : leaving.get(open.remove())) {
                if (spacing.min() >= 0
                        && spacing.to() != Spacing.LINE_START
                        && arrivals.putIfAbsent(spacing.to(), spacing) == null) {
                    open.add(spacing.to());
                }
            }
        }
        List<Spacing> path = new ArrayList<>();
        for (int at = to; at != from; at = path.get(path.size() - 1).from()) {
            path.add(Objects.requireNonNull(arrivals.get(at)));
        }
        Collections.reverse(path);
        return path;
    }
}
