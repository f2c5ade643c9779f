package org.masa.report.internal.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.report.internal.Advice;
import org.masa.report.internal.Answer;
import org.masa.report.internal.BalanceFigures;
import org.masa.report.internal.Fact;
import org.masa.report.internal.Headline;
import org.masa.report.internal.ImpossibleTasks;
import org.masa.report.internal.LimitWording;
import org.masa.report.internal.MixWording;
import org.masa.report.internal.Moves;
import org.masa.report.internal.NeedWording;
import org.masa.report.internal.PlannedWorkplace;
import org.masa.report.internal.ProductLoads;
import org.masa.report.internal.Wording;
import org.masa.solver.Conflict;
import org.masa.solver.Line;
import org.masa.solver.Task;

/**
 * Everything that the templates show. A list of at most one item stands for a part that may be missing.
 *
 * @param charts the same as {@code balance}, but on an axis that has room for the slowest product
 * @param large whether the browser should lay out only what is in view
 */
record Page(
        String name,
        String question,
        String summary,
        String status,
        String forMix,
        String search,
        String unit,
        long unitMillis,
        List<Tile> tiles,
        List<Prose> advice,
        List<ConflictView> conflict,
        List<LimitView> limit,
        String needs,
        List<WhatIfView> whatIf,
        List<Charts> balance,
        List<Charts> charts,
        List<MovesView> changes,
        List<DiagramView> diagram,
        boolean large) {
    private static final int LARGE_TASKS = 500;
    private static final int MANY_WORKPLACES = 16;
    private static final int FEW_AGENTS = 16;
    private static final int WIDE_STACKS_IN_A_ROW = 8;

    /** A figure of the headline; one that is {@code wordy} is set smaller. */
    record Tile(String id, String label, String value, String note, String tone, boolean wordy) {
        static Tile of(Fact fact) {
            return new Tile(
                    fact.id(),
                    fact.label(),
                    fact.value(),
                    fact.note(),
                    Wording.id(fact.tone()),
                    fact.value().length() > 12);
        }

        List<Word> valueWords() {
            return Word.allOf(value);
        }

        List<Word> noteWords() {
            return Word.allOf(note);
        }
    }

    /** A line should not break inside a {@code hyphenated} one, which is a name such as {@code Station-2}. */
    record Word(String text, boolean hyphenated) {
        static List<Word> allOf(String text) {
            return Stream.of(text.split(" ", -1))
                    .map(word -> new Word(word, word.contains("-")))
                    .toList();
        }
    }

    record ConflictView(String impossible, String introduction, List<Statement> statements) {
        static ConflictView of(Line line, Conflict conflict) {
            return new ConflictView(
                    ImpossibleTasks.of(line).orElse(""),
                    Headline.conflict(conflict),
                    conflict.statements().stream()
                            .map(origin -> new Statement(
                                    origin.line() > 0 ? Integer.toString(origin.line()) : "", Prose.of(origin.text())))
                            .toList());
        }
    }

    record Statement(String line, Prose text) {}

    record LimitView(boolean proven, String title, Prose text) {
        static LimitView of(LimitWording limit) {
            return new LimitView(
                    limit.proven(), limit.title(), Prose.of(limit.text().replace(" -> ", " → ")));
        }
    }

    record Swatch(String type, String colour, boolean tool) {}

    /**
     * The parts that show a plan.
     *
     * @param workplaces those with tasks
     * @param unused names the others
     * @param targets all of them, if there is a free task to pin
     */
    record Charts(
            TimeAxis axis,
            List<Tile> figures,
            List<Swatch> types,
            List<WorkplaceView> workplaces,
            String unused,
            List<WorkplaceView> targets,
            List<ProductsView> products) {
        boolean roomy() {
            return stacks() <= FEW_AGENTS;
        }

        boolean sparse() {
            return stacks() <= WIDE_STACKS_IN_A_ROW;
        }

        private int stacks() {
            return workplaces.stream().mapToInt(view -> view.agents().size()).sum();
        }

        boolean movable() {
            return !targets.isEmpty();
        }

        boolean hasTeams() {
            return workplaces.stream().anyMatch(view -> !view.links().isEmpty());
        }

        boolean compact() {
            return workplaces.size() > MANY_WORKPLACES;
        }
    }

    static Page of(Answer answer) {
        Headline headline = new Headline(answer);
        Line line = answer.line();
        Palette palette = Palette.ofTypes(line);
        List<PlannedWorkplace> workplaces = answer.workplaces();
        Optional<ProductLoads> products = ProductLoads.of(answer);
        List<Charts> balance =
                workplaces.isEmpty() ? List.of() : List.of(charts(answer, workplaces, Optional.empty(), palette));
        return new Page(
                line.name(),
                answer.staffing().isPresent()
                        ? "Cheapest crews"
                        : answer.whatIf().isPresent() ? "What if" : "Plan",
                headline.summary(),
                Wording.id(answer.result().status()),
                MixWording.forMix(line),
                headline.search(),
                line.unit().symbol(),
                line.unit().millis(),
                headline.facts(products).stream().map(Tile::of).toList(),
                Advice.of(answer, products).stream().map(Prose::of).toList(),
                answer.result().conflict().map(conflict -> ConflictView.of(line, conflict)).stream()
                        .toList(),
                LimitWording.of(answer).map(LimitView::of).stream().toList(),
                NeedWording.of(answer).orElse(""),
                WhatIfView.of(answer, palette),
                balance,
                products.isEmpty() || balance.isEmpty()
                        ? balance
                        : List.of(charts(answer, workplaces, products, palette)),
                answer.plan().filter(plan -> Moves.areKnown(line)).map(plan -> MovesView.of(answer, plan)).stream()
                        .toList(),
                diagram(answer),
                workplaces.stream()
                                .mapToInt(workplace -> workplace.plan().tasks().size())
                                .sum()
                        > LARGE_TASKS);
    }

    /** Fixed tasks without any arrow would only repeat the schedule. */
    private static List<DiagramView> diagram(Answer answer) {
        TaskGraph graph = new TaskGraph(answer.line());
        return answer.line().freeTasks().isEmpty() && graph.arrows().isEmpty()
                ? List.of()
                : List.of(DiagramView.of(answer.line(), graph, answer.plan()));
    }

    private static Charts charts(
            Answer answer, List<PlannedWorkplace> workplaces, Optional<ProductLoads> products, Palette palette) {
        Line line = answer.line();
        TimeAxis axis = new TimeAxis(
                answer.plan().orElseThrow().cycleTime(),
                products.map(ProductLoads::longest).orElse(0L),
                answer.takt(),
                answer.wording());
        Set<String> free = line.freeTasks().stream().map(Task::name).collect(Collectors.toSet());
        List<WorkplaceView> views = new ArrayList<>();
        Set<String> working = new HashSet<>();
        for (PlannedWorkplace workplace : workplaces) {
            TaskViews tasks = new TaskViews(line, free, workplace, axis);
            views.add(WorkplaceView.of(views.size() + 1, workplace, tasks, axis, palette));
            workplace.agents().forEach(agent -> working.add(agent.type()));
        }
        List<Swatch> types = line.types().stream()
                .filter(type -> working.contains(type.name()))
                .map(type -> new Swatch(type.name(), palette.colourOf(type.name()), type.isTool()))
                .toList();
        return new Charts(
                axis,
                BalanceFigures.of(answer).stream().map(Tile::of).toList(),
                types,
                views.stream().filter(WorkplaceView::hasTasks).toList(),
                PlannedWorkplace.unused(workplaces),
                free.isEmpty() ? List.of() : views,
                products.map(loads -> ProductsView.of(line, loads, workplaces, axis)).stream()
                        .toList());
    }
}
