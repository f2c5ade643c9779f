package org.masa.solver.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.Result;
import org.masa.solver.Row;
import org.masa.solver.Status;
import org.masa.solver.WhatIf;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.balance.Searches;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.model.Rows;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Search;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;

/** Solves a line with one more and one fewer of each type and in each row, and with limits on the moves. */
public final class WhatIfSearch {
    /** Easy questions end early and leave their time to the others, which get more in each pass. */
    private static final double[] SHARES = {0.3, 0.5, 1};

    /** All variants are measured against the line as it is, so its first plan must not wait behind many of them. */
    private static final double SHARE_FOR_A_FIRST_PLAN = 0.3;

    private static final int[] MOVES = {0, 1, 2, 3, 5, 10};

    private static final double SECONDS_TO_BUILD_A_TASK = 1e-5;

    private enum Change {
        NONE,
        TYPE,
        ROW,
        MOVES
    }

    /** Questions on the types share one problem and one search, and so all that is known of the workplaces. */
    private record Question(
            Change change, String name, int count, Line line, Problem problem, Search search, Incumbent incumbent) {
        Crew agents() {
            return incumbent.objective().goal(0).agents();
        }

        boolean isOpen() {
            return !incumbent.standing().isProven();
        }

        int maxMoves() {
            return line.maxMoves().orElse(Integer.MAX_VALUE);
        }
    }

    private record RowLength(String name, int count) {}

    private final Solving solving;
    private final Question base;
    private final List<Question> questions = new ArrayList<>();

    /** Each needs a problem of its own, which takes time to build: it becomes a question only when its turn comes. */
    private final List<RowLength> lengths = new ArrayList<>();

    private final Map<RowLength, Question> begun = new ConcurrentHashMap<>();
    private volatile Question current;

    public WhatIfSearch(Line line, Options options) {
        boolean hasNow = line.freeTasks().stream().anyMatch(task -> task.now().isPresent());
        solving = new Solving(
                line,
                options.withMethod(Method.AUTO),
                1 + 2 * (line.types().size() + line.rows().size()) + (hasNow ? MOVES.length : 0));
        Problem problem = solving.model();
        base = new Question(Change.NONE, "", 0, line, problem, Searches.auto(problem), solving.reportingIncumbent());
        current = base;
        questions.add(base);
        long horizon = problem.horizon();
        for (int type = 0; type < problem.typeCount(); type++) {
            String name = line.types().get(type).name();
            for (int count : around(line.types().get(type).count(), 0, Limits.COUNT)) {
                Objective objective = new Objective.CycleTime(problem.agents().with(type, count), horizon);
                questions.add(new Question(
                        Change.TYPE,
                        name,
                        count,
                        line,
                        problem,
                        base.search(),
                        new Incumbent(objective, standing -> {})));
            }
        }
        for (Row row : line.rows()) {
            for (int count : around(row.count(), 1, row.count() + Rows.room(line, row))) {
                lengths.add(new RowLength(row.name(), count));
            }
        }
        for (int moves : hasNow ? MOVES : new int[0]) {
            questions.add(ask(Change.MOVES, "moves", moves, line.withMaxMoves(moves)));
        }
    }

    private static int[] around(int count, int least, int most) {
        return IntStream.of(count - 1, count + 1)
                .filter(other -> other >= least && other <= most)
                .toArray();
    }

    private static Question ask(Change change, String name, int count, Line line) {
        Problem problem = Problem.of(line);
        return new Question(
                change,
                name,
                count,
                line,
                problem,
                Searches.auto(problem),
                new Incumbent(Objective.CycleTime.of(problem), standing -> {}));
    }

    private Question begin(RowLength length) {
        solving.budget().charge(SECONDS_TO_BUILD_A_TASK * base.problem().taskCount());
        return ask(Change.ROW, length.name(), length.count(), base.line().withRowLength(length.name(), length.count()));
    }

    public WhatIf run() {
        Threads.run(solving.budget(), List.of(this::search));
        // The search may have been left behind at the limit, before it could pass on what it had found.
        shareAnswer(current);
        Result result = solving.conclude(base.incumbent().close());
        List<WhatIf.Variant> types = variants(Change.TYPE);
        List<WhatIf.Variant> rows = lengths.stream().map(this::variant).toList();
        List<WhatIf.Variant> moves = variants(Change.MOVES);
        Ending ending = solving.ending(open().isEmpty() && result.ending() == Ending.FINISHED);
        return new WhatIf(result, types, ending, solving.budget().wallTime()).withRowsAndMoves(rows, moves);
    }

    private List<WhatIf.Variant> variants(Change change) {
        return questions.stream()
                .filter(question -> question.change() == change)
                .map(this::variant)
                .toList();
    }

    private WhatIf.Variant variant(RowLength length) {
        Question question = begun.get(length);
        return question == null
                ? new WhatIf.Variant(length.name(), length.count(), Status.UNKNOWN, OptionalLong.empty(), 0)
                : variant(question);
    }

    private WhatIf.Variant variant(Question question) {
        Standing standing = question.incumbent().close();
        Line line = question.change() == Change.TYPE
                ? question.line().withCount(question.name(), question.count())
                : question.line();
        Optional<Plan> plan = standing.best().map(best -> Plans.checked(question.problem(), line, best));
        OptionalLong cycleTime = plan.isPresent() ? OptionalLong.of(plan.get().cycleTime()) : OptionalLong.empty();
        return new WhatIf.Variant(
                question.name(),
                question.count(),
                solving.status(standing, plan),
                cycleTime,
                solving.lowerBound(standing));
    }

    private void search() {
        Budget budget = solving.budget();

        Budget opening = budget.slice(budget.remaining() * SHARE_FOR_A_FIRST_PLAN);
        base.search().run(opening, base.incumbent(), standing -> standing.best().isPresent());
        if (!base.isOpen()) {
            // No pass will come back to tidy it.
            base.search().run(budget.slice(budget.remaining() * SHARES[0] / questions.size()), base.incumbent());
        }
        shareAnswer(base);
        for (double share : SHARES) {
            Budget pass = budget.slice(budget.remaining() * share);
            List<Supplier<Question>> open = open();
            for (int i = 0; i < open.size() && !pass.isOver(); i++) {
                current = open.get(i).get();
                current.search().run(pass.slice(pass.remaining() / (open.size() - i)), current.incumbent());
                shareAnswer(current);
            }
        }
    }

    private List<Supplier<Question>> open() {
        List<Supplier<Question>> open = new ArrayList<>();
        questions.stream().filter(Question::isOpen).forEach(question -> open.add(() -> question));
        for (RowLength length : lengths) {
            Question question = begun.get(length);
            if (question == null || question.isOpen()) {
                open.add(() -> begun.computeIfAbsent(length, this::begin));
            }
        }
        return open;
    }

    /** Among questions on the same workplaces, a plan serves all that allow it, and a bound holds for all that allow less. */
    private void shareAnswer(Question source) {
        if (source.change() == Change.ROW) {
            return;
        }
        Standing standing = source.incumbent().standing();
        Optional<Crew> placed =
                standing.best().map(best -> Crew.sum(source.problem().typeCount(), best.crews()));
        int moves = source.problem() instanceof BalanceModel balance
                ? standing.best().map(balance::moves).orElse(0)
                : 0;
        for (Question target : questions) {
            if (placed.isPresent() && placed.get().fitsIn(target.agents()) && moves <= target.maxMoves()) {
                target.incumbent().offer(standing.best().orElseThrow());
            }
            if (target.agents().fitsIn(source.agents()) && target.maxMoves() <= source.maxMoves()) {
                target.incumbent().raiseBound(standing.bound());
            }
        }
    }
}
