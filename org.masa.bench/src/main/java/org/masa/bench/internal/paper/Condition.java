package org.masa.bench.internal.paper;

import java.util.Arrays;
import java.util.List;
import org.masa.bench.internal.solver.Subjects;
import org.masa.solver.Line;
import org.masa.solver.internal.paper.PaperSearch;
import org.masa.solver.internal.paper.Recipe;
import org.masa.solver.internal.paper.Scenario;

/** The experiment as the paper describes it, and with one thing changed that could explain its margins. */
enum Condition {
    BASE("Base"),
    ONE_PASS("One pass"),
    RANDOM_DEADLINES("Random deadlines"),
    HALF_THE_AGENTS("Half the agents"),
    ALL_THREE("All three"),
    PLANTS("Plants");

    private static final int PLANT_WORKPLACES = 6;

    private final String title;

    Condition(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    int passes() {
        return includes(ONE_PASS) ? 1 : PaperSearch.PASSES;
    }

    List<String> scenarios() {
        return this == PLANTS
                ? List.of("P" + PLANT_WORKPLACES)
                : Arrays.stream(Scenario.values()).map(Scenario::name).toList();
    }

    Line line(String scenario, int seed) {
        return this == PLANTS
                ? Subjects.generate("P", PLANT_WORKPLACES, seed).line()
                : line(Scenario.valueOf(scenario), seed);
    }

    private Line line(Scenario scenario, int seed) {
        Recipe recipe = scenario.recipe();
        int agents = includes(HALF_THE_AGENTS) ? recipe.agents() / 2 : recipe.agents();
        Line line = new Recipe(recipe.workplaces(), recipe.tasks(), agents).line(scenario.name(), seed);
        return includes(RANDOM_DEADLINES) ? RandomDeadlines.on(line, seed) : line;
    }

    private boolean includes(Condition change) {
        return this == change || this == ALL_THREE;
    }
}
