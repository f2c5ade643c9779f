package org.masa.report.internal.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.masa.report.internal.Answer;
import org.masa.report.internal.Fact;
import org.masa.report.internal.Headline;
import org.masa.report.internal.LimitWording;
import org.masa.report.internal.PlannedWorkplace;
import org.masa.report.internal.Wording;
import org.masa.solver.AgentType;
import org.masa.solver.Conflict;
import org.masa.solver.Line;

/**
 * Everything that the templates show. A list of at most one item stands for a part that may be missing.
 *
 * @param large whether the browser should lay out only what is in view
 */
record Page(
        String name,
        String question,
        String summary,
        String status,
        String search,
        String unit,
        long unitMillis,
        List<Tile> tiles,
        List<ConflictView> conflict,
        List<LimitView> limit,
        List<WhatIfView> whatIf,
        List<Charts> charts,
        boolean large) {
    private static final int LARGE_TASKS = 500;
    private static final int MANY_WORKPLACES = 16;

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
    }

    record ConflictView(String introduction, List<Statement> statements) {
        static ConflictView of(Conflict conflict) {
            return new ConflictView(
                    Headline.conflict(conflict),
                    conflict.statements().stream()
                            .map(origin -> new Statement(
                                    origin.line() > 0 ? Integer.toString(origin.line()) : "", origin.text()))
                            .toList());
        }
    }

    record Statement(String line, String text) {}

    record LimitView(boolean proven, String title, String text) {
        static LimitView of(LimitWording limit) {
            return new LimitView(limit.proven(), limit.title(), limit.text().replace(" -> ", " → "));
        }
    }

    record Swatch(String type, int colour) {}

    record Charts(TimeAxis axis, List<Swatch> types, List<WorkplaceView> workplaces) {
        boolean compact() {
            return workplaces.size() > MANY_WORKPLACES;
        }
    }

    static Page of(Answer answer) {
        Headline headline = new Headline(answer);
        Line line = answer.line();
        Palette palette = new Palette(line);
        List<PlannedWorkplace> workplaces = answer.workplaces();
        return new Page(
                line.name(),
                answer.staffing().isPresent()
                        ? "Cheapest crews"
                        : answer.whatIf().isPresent() ? "What if" : "Plan",
                headline.summary(),
                Wording.id(answer.result().status()),
                headline.search(),
                line.unit().symbol(),
                line.unit().millis(),
                headline.facts().stream().map(Tile::of).toList(),
                answer.result().conflict().map(ConflictView::of).stream().toList(),
                LimitWording.of(answer).map(LimitView::of).stream().toList(),
                answer.whatIf().isPresent() ? List.of(WhatIfView.of(answer, palette)) : List.of(),
                workplaces.isEmpty() ? List.of() : List.of(charts(answer, workplaces, palette)),
                workplaces.stream()
                                .mapToInt(workplace -> workplace.plan().tasks().size())
                                .sum()
                        > LARGE_TASKS);
    }

    private static Charts charts(Answer answer, List<PlannedWorkplace> workplaces, Palette palette) {
        TimeAxis axis = new TimeAxis(answer.plan().orElseThrow().cycleTime(), answer.takt(), answer.wording());
        List<WorkplaceView> views = new ArrayList<>();
        Set<String> working = new HashSet<>();
        for (PlannedWorkplace workplace : workplaces) {
            views.add(WorkplaceView.of(views.size() + 1, answer.line(), workplace, axis, palette));
            workplace.agents().forEach(agent -> working.add(agent.type()));
        }
        List<Swatch> types = answer.line().types().stream()
                .map(AgentType::name)
                .filter(working::contains)
                .map(type -> new Swatch(type, palette.colourOf(type)))
                .toList();
        return new Charts(axis, types, views);
    }
}
