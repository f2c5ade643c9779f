package org.masa.report.internal.html;

import com.google.gson.JsonArray;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.masa.report.internal.PlannedWorkplace;
import org.masa.report.internal.ProductLoads;
import org.masa.report.internal.Wording;
import org.masa.solver.PlannedTask;
import org.masa.solver.Replay;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.analysis.Hold;
import org.masa.solver.internal.analysis.WorkplaceAnalysis;

/**
 * The products' times as JSON for products.js, which describes its shape and moves the bars of the mix by it. A chart for
 * each product would take some thirty times the space.
 */
final class ReplayData {
    private final Map<String, Integer> phrases = new LinkedHashMap<>();
    private final ProductLoads loads;
    private final Wording words;
    private final List<PlannedWorkplace> workplaces;
    private final TimeAxis axis;

    ReplayData(ProductLoads loads, List<PlannedWorkplace> workplaces, TimeAxis axis) {
        this.loads = loads;
        this.workplaces = workplaces;
        this.axis = axis;
        words = loads.words();
    }

    /** Returns an entry for each workplace that has a task. */
    String of(Replay replay) {
        Map<String, WorkplacePlan> plans = new HashMap<>();
        replay.plan().workplaces().forEach(plan -> plans.put(plan.name(), plan));
        JsonArray entries = new JsonArray();
        for (int index = 0; index < workplaces.size(); index++) {
            PlannedWorkplace mixed = workplaces.get(index);
            if (mixed.hasTasks()) {
                Workplace own = replay.line().workplaces().get(index);
                entries.add(workplace(replay, mixed, own, Objects.requireNonNull(plans.get(own.name()))));
            }
        }
        return entries.toString();
    }

    /** Returns the texts that the entries so far give by number. */
    String phrases() {
        JsonArray texts = new JsonArray();
        phrases.keySet().forEach(texts::add);
        return texts.toString();
    }

    private JsonArray workplace(Replay replay, PlannedWorkplace mixed, Workplace own, WorkplacePlan plan) {
        Set<String> skipped = mixed.workplace().tasks().stream()
                .filter(task -> task.skillsFor(replay.product().name()).isEmpty())
                .map(Task::name)
                .collect(Collectors.toSet());
        WorkplaceAnalysis analysis = WorkplaceAnalysis.of(replay.line(), own, plan);
        List<String> chain = analysis.criticalChain().stream()
                .filter(task -> !skipped.contains(task))
                .toList();
        Set<String> critical = new HashSet<>(chain);
        JsonArray tasks = new JsonArray();
        plan.tasks().stream()
                .filter(task -> !skipped.contains(task.name()))
                .forEach(task -> tasks.add(task(task, critical.contains(task.name()), analysis, skipped)));
        long excess = loads.excess(plan.makespan());
        JsonArray entry = new JsonArray();
        entry.add(phrase(words.time(plan.makespan())));
        entry.add(phrase(
                Words.count(tasks.size(), "task") + (skipped.isEmpty() ? "" : ", " + skipped.size() + " skipped")));
        entry.add(phrase(excess == 0 ? "" : words.time(excess) + " over the " + loads.targetName()));
        entry.add(phrase(Words.chain(chain, " → ")));
        entry.add(tasks);
        JsonArray handovers = new JsonArray();
        Handover.along(chain, plan, AgentView.laneMiddles(mixed), axis).forEach(step -> handovers.add(handover(step)));
        entry.add(handovers);
        return entry;
    }

    private static JsonArray handover(Handover step) {
        JsonArray entry = new JsonArray();
        entry.add(step.x1());
        entry.add(step.y1());
        entry.add(step.x2());
        entry.add(step.y2());
        return entry;
    }

    private JsonArray task(PlannedTask task, boolean critical, WorkplaceAnalysis analysis, Set<String> skipped) {
        Optional<Hold> hold = Optional.ofNullable(analysis.holds().get(task.name()));
        String holder = hold.flatMap(Hold::task).orElse("");
        // A replay starts every task as early as it can, also where a broken rule or a skipped task hides the cause.
        String why = hold.isEmpty() && task.start() > 0 ? "" : TaskViews.why(words, task, hold);
        JsonArray entry = new JsonArray();
        entry.add(phrase(task.name()));
        entry.add(task.start());
        entry.add(task.end());
        entry.add(task.slack());
        entry.add(critical ? 1 : 0);
        entry.add(phrase(why + (skipped.contains(holder) ? "; " + holder + " is skipped" : "")));
        entry.add(phrase(holder));
        WorkplaceAnalysis.Wait wait = analysis.waits().get(task.name());
        if (wait != null) {
            entry.add(wait.start());
            entry.add(wait.end());
        }
        return entry;
    }

    private int phrase(String text) {
        return phrases.computeIfAbsent(text, added -> phrases.size());
    }
}
