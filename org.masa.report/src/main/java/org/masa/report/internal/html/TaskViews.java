package org.masa.report.internal.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.masa.report.internal.MixWording;
import org.masa.report.internal.PlannedWorkplace;
import org.masa.report.internal.Wording;
import org.masa.solver.Line;
import org.masa.solver.PlannedTask;
import org.masa.solver.Position;
import org.masa.solver.Task;
import org.masa.solver.internal.analysis.Hold;
import org.masa.solver.internal.analysis.Separations;
import org.masa.solver.internal.analysis.WorkplaceAnalysis;

/** Lays out the tasks of one workplace. */
final class TaskViews {
    /** A stretch of the time axis. */
    record Span(String from, String to, String length) {}

    /** Where a task is done, and the distance that others keep from it; in metres. */
    record Place(String x, String y, String z, String reach) {}

    /**
     * One task.
     *
     * @param stacked where it starts on its agent's stack of work
     * @param partners the others of its team, or empty
     * @param onlyFor names the products that need it, or is empty if all do
     * @param holder the task that holds it back, or empty
     */
    record View(
            PlannedTask planned,
            boolean free,
            boolean first,
            String partners,
            String onlyFor,
            boolean critical,
            boolean instant,
            Span bar,
            String stacked,
            List<Span> slackSpan,
            List<Span> waitSpan,
            List<Place> place,
            String start,
            String end,
            String duration,
            String slack,
            String hold,
            String holder) {}

    private final PlannedWorkplace workplace;
    private final TimeAxis axis;
    private final Map<String, BigDecimal> reaches;
    private final Map<String, Position> positions = new HashMap<>();
    private final Map<String, String> onlyFor = new HashMap<>();
    private final Set<String> chain;
    private final Set<String> free;

    TaskViews(Line line, Set<String> free, PlannedWorkplace workplace, TimeAxis axis) {
        this.workplace = workplace;
        this.axis = axis;
        this.free = free;
        reaches = Separations.reaches(line, workplace.workplace());
        chain = new HashSet<>(workplace.analysis().criticalChain());
        for (Task task : workplace.workplace().tasks()) {
            task.position().ifPresent(position -> positions.put(task.name(), position));
            onlyFor.put(task.name(), MixWording.onlyFor(line, task));
        }
    }

    boolean hasPosition(PlannedTask task) {
        return positions.containsKey(task.name());
    }

    List<View> of(PlannedWorkplace.Agent agent) {
        List<View> views = new ArrayList<>();
        long stacked = 0;
        for (PlannedTask task : agent.tasks()) {
            views.add(view(task, views.isEmpty(), agent.partners(task), stacked));
            stacked += task.end() - task.start();
        }
        return views;
    }

    private View view(PlannedTask task, boolean first, String partners, long stacked) {
        Wording words = axis.words();
        Optional<Hold> hold = workplace.holdOf(task);
        WorkplaceAnalysis.Wait wait = workplace.analysis().waits().get(task.name());
        Position position = positions.get(task.name());
        return new View(
                task,
                free.contains(task.name()),
                first,
                partners,
                onlyFor.getOrDefault(task.name(), ""),
                chain.contains(task.name()),
                task.end() == task.start(),
                span(task.start(), task.end()),
                axis.at(stacked),
                task.slack() == 0 ? List.of() : List.of(span(task.end(), task.end() + task.slack())),
                wait == null ? List.of() : List.of(span(wait.start(), wait.end())),
                position == null ? List.of() : List.of(place(position, task)),
                words.number(task.start()),
                words.number(task.end()),
                words.number(task.end() - task.start()),
                words.number(task.slack()),
                why(words, task, hold),
                hold.flatMap(Hold::task).orElse(""));
    }

    static String why(Wording words, PlannedTask task, Optional<Hold> hold) {
        int line = hold.map(held -> held.origin().line()).orElse(0);
        return words.hold(task, hold) + (line > 0 ? " (line " + line + ")" : "");
    }

    private Span span(long from, long to) {
        return new Span(axis.at(from), axis.at(to), axis.at(to - from));
    }

    private Place place(Position at, PlannedTask task) {
        BigDecimal reach = task.team().stream()
                .map(member -> Objects.requireNonNull(reaches.get(member.type())))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        return new Place(at.x().toPlainString(), at.y().toPlainString(), at.z().toPlainString(), reach.toPlainString());
    }
}
