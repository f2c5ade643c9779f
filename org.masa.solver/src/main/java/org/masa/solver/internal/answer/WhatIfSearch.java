package org.masa.solver.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.Result;
import org.masa.solver.WhatIf;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.auto.AutoSearch;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;

/** Solves a line with one more and one fewer agent of each type, all from the same knowledge of its workplaces. */
public final class WhatIfSearch {
    /** Easy questions end early and leave their time to the others, which get more in each pass. */
    private static final double[] SHARES = {0.3, 0.5, 1};

    /** The line as it is has no type. */
    private record Question(OptionalInt type, Crew agents, Incumbent incumbent) {}

    private final Line line;
    private final Solving solving;
    private final LineModel model;
    private final List<Question> questions = new ArrayList<>();

    private volatile Question current;

    public WhatIfSearch(Line line, Options options) {
        this.line = line;
        solving = new Solving(
                line, options.withMethod(Method.AUTO), 1 + 2 * line.types().size());
        model = solving.model();
        current = new Question(OptionalInt.empty(), model.agents(), solving.reportingIncumbent());
        questions.add(current);
        long horizon = model.horizon();
        for (int type = 0; type < model.typeCount(); type++) {
            for (int change : new int[] {-1, 1}) {
                Crew agents = model.agents().plus(type, change);
                if (agents.get(type) >= 0 && agents.get(type) <= Limits.COUNT) {
                    Incumbent incumbent = new Incumbent(new Objective.CycleTime(agents, horizon), standing -> {});
                    questions.add(new Question(OptionalInt.of(type), agents, incumbent));
                }
            }
        }
    }

    public WhatIf run() {
        Threads.run(solving.budget(), List.of(this::search));
        // The search may have been left behind at the limit, before it could pass on what it had found.
        shareAnswer(current);
        Result base = solving.conclude(questions.get(0).incumbent().close());
        List<WhatIf.Variant> variants = new ArrayList<>();
        for (Question question : questions.subList(1, questions.size())) {
            int type = question.type().orElseThrow();
            String name = line.types().get(type).name();
            int count = question.agents().get(type);
            Standing standing = question.incumbent().close();
            Optional<Plan> plan = standing.best().map(best -> Plans.checked(model, line.withCount(name, count), best));
            OptionalLong cycleTime =
                    plan.isPresent() ? OptionalLong.of(plan.get().cycleTime()) : OptionalLong.empty();
            variants.add(new WhatIf.Variant(
                    name, count, solving.status(standing, plan), cycleTime, solving.lowerBound(standing)));
        }
        Ending ending = solving.ending(open().isEmpty() && base.ending() == Ending.FINISHED);
        return new WhatIf(base, variants, ending, solving.budget().wallTime());
    }

    private void search() {
        Budget budget = solving.budget();
        AutoSearch search = new AutoSearch(model);
        for (double share : SHARES) {
            Budget pass = budget.slice(budget.remaining() * share);
            List<Question> open = open();
            for (int i = 0; i < open.size() && !pass.isOver(); i++) {
                current = open.get(i);
                search.run(pass.slice(pass.remaining() / (open.size() - i)), current.incumbent());
                shareAnswer(current);
            }
        }
    }

    private List<Question> open() {
        return questions.stream()
                .filter(question -> !question.incumbent().standing().isProven())
                .toList();
    }

    /** A plan serves every question that has its agents, and a bound holds for every question with fewer. */
    private void shareAnswer(Question source) {
        Standing standing = source.incumbent().standing();
        Optional<Crew> placed = standing.best().map(best -> Crew.sum(model.typeCount(), best.crews()));
        for (Question target : questions) {
            if (placed.isPresent() && placed.get().fitsIn(target.agents())) {
                target.incumbent().offer(standing.best().orElseThrow());
            }
            if (target.agents().fitsIn(source.agents())) {
                target.incumbent().raiseBound(standing.bound());
            }
        }
    }
}
