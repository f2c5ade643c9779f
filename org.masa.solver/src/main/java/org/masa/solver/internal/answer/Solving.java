package org.masa.solver.internal.answer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.masa.solver.Conflict;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.Progress;
import org.masa.solver.Result;
import org.masa.solver.Status;
import org.masa.solver.Workplace;
import org.masa.solver.internal.balance.DirectBalance;
import org.masa.solver.internal.balance.Searches;
import org.masa.solver.internal.bound.LineBound;
import org.masa.solver.internal.conflict.ConflictSearch;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.paper.PaperSearch;
import org.masa.solver.internal.sat.DirectSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;

/** One search for the shortest cycle time, by any method. */
public final class Solving {
    /** Building and checking a plan in a cold JVM, which the time limit must cover. */
    private static final double FINISH_SECONDS_PER_TASK = 1e-5;

    private static final double FINISH_SECONDS_PER_PAIR = 1e-8;
    /** A short limit on a huge line would otherwise leave no time for a first plan. */
    private static final double FINISH_SECONDS_PAST_LIMIT = 0.15;

    private final Line line;
    private final Options options;
    private final Budget budget;
    private final Problem model;

    public Solving(Line line, Options options) {
        this(line, options, 1);
    }

    /** Starts the clock, leaving time to finish so many plans. */
    Solving(Line line, Options options, int plans) {
        this.line = line;
        this.options = options;
        double finishSeconds = 0;
        for (Workplace workplace : line.workplaces()) {
            int tasks = workplace.tasks().size();
            finishSeconds += tasks * (FINISH_SECONDS_PER_TASK + tasks * FINISH_SECONDS_PER_PAIR);
        }
        finishSeconds += line.freeTasks().size() * 2 * FINISH_SECONDS_PER_TASK;
        budget = new Budget(options, Math.max(0, finishSeconds * plans - FINISH_SECONDS_PAST_LIMIT));
        model = Problem.of(line);
    }

    Problem model() {
        return model;
    }

    Budget budget() {
        return budget;
    }

    public Result solve() {
        if (!isComplete()) {
            PaperSearch.requireSupport(options.method(), line);
        }
        Incumbent incumbent = reportingIncumbent();
        Threads.run(budget, List.of(() -> search(incumbent)));
        return conclude(incumbent.close());
    }

    private void search(Incumbent incumbent) {
        if (options.method() == Method.AUTO) {
            Searches.auto(model).run(budget, incumbent);
        } else if (model instanceof BalanceModel balance) {
            DirectBalance.run(balance, budget, incumbent);
        } else if (model instanceof LineModel fixed) {
            incumbent.raiseBound(LineBound.of(LineBound.prepare(fixed, budget), model.agents()));
            if (isComplete()) {
                searchDirectly(incumbent);
            } else if (!incumbent.standing().isProven() && !budget.isOver()) {
                PaperSearch.run(options.method(), fixed, budget, incumbent);
            }
        }
    }

    private void searchDirectly(Incumbent incumbent) {
        if (!incumbent.standing().isProven() && !budget.isOver()) {
            incumbent.enterPhase("one CP-SAT model");
            DirectSearch.run(model, budget, incumbent, budget.threads());
        }
    }

    private boolean isComplete() {
        return options.method() == Method.AUTO || options.method() == Method.DIRECT;
    }

    Incumbent reportingIncumbent() {
        return new Incumbent(
                Objective.CycleTime.of(model), standing -> options.listener().accept(new Snapshot(standing)));
    }

    /** The result of a search that has ended, with a conflict if it has no plan. */
    Result conclude(Standing standing) {
        if (standing.status() != Status.INFEASIBLE) {
            // The paper's methods finish when they converge, which proves nothing.

            boolean finished = standing.isProven() || (!isComplete() && !budget.isOver());
            return result(standing, Optional.empty(), ending(finished));
        }
        Standing finding = new Standing("finding the conflict", Optional.empty(), standing.value(), standing.bound());
        options.listener().accept(new Snapshot(finding));
        Conflict conflict = new ConflictSearch(line, budget).find();
        return result(standing, Optional.of(conflict), ending(conflict.minimal()));
    }

    Ending ending(boolean finished) {
        if (finished) {
            return Ending.FINISHED;
        }
        return budget.isCancelled() ? Ending.CANCELLED : Ending.LIMIT;
    }

    private Result result(Standing standing, Optional<Conflict> conflict, Ending ending) {
        Optional<Plan> plan = standing.best().map(best -> Plans.checked(model, line, best));
        return new Result(
                status(standing, plan),
                options.method(),
                plan,
                lowerBound(standing),
                conflict,
                ending,
                budget.wallTime());
    }

    /** Shifting tasks to the left may have brought the plan down to the bound. */
    Status status(Standing standing, Optional<Plan> plan) {
        return plan.isPresent() && plan.get().cycleTime() == lowerBound(standing) ? Status.OPTIMAL : standing.status();
    }

    long lowerBound(Standing standing) {
        return standing.status() == Status.INFEASIBLE ? 0 : standing.bound() * model.step();
    }

    private final class Snapshot implements Progress {
        private final Standing standing;

        Snapshot(Standing standing) {
            this.standing = standing;
        }

        @Override
        public String phase() {
            return standing.phase();
        }

        @Override
        public OptionalLong cycleTime() {
            return standing.best().isPresent()
                    ? OptionalLong.of(standing.value() * model.step())
                    : OptionalLong.empty();
        }

        @Override
        public long lowerBound() {
            return Solving.this.lowerBound(standing);
        }

        @Override
        public Result result() {
            boolean infeasible = standing.status() == Status.INFEASIBLE;
            return Solving.this.result(
                    standing,
                    infeasible ? Optional.of(ConflictSearch.everything(line)) : Optional.empty(),
                    Ending.LIMIT);
        }
    }
}
