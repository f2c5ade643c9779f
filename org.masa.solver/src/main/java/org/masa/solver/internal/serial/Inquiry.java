package org.masa.solver.internal.serial;

import java.util.List;
import java.util.function.Predicate;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;

/** What the lanes of one search share: the line, and the values that are still in doubt. Safe to share. */
final class Inquiry {
    /** For the states of one beam. */
    final long bytes;

    private final SerialLine line;
    private final Side[] sides;
    private final Packings packings;
    private final Budget budget;
    private final Incumbent incumbent;
    private final Predicate<Standing> enough;

    Inquiry(SerialLine line, Budget budget, Incumbent incumbent, Predicate<Standing> enough, long bytes) {
        this.line = line;
        this.budget = budget;
        this.incumbent = incumbent;
        this.enough = enough;
        this.bytes = bytes;
        Effort effort = new Effort(budget, () -> false);
        sides = new Side[] {new Side(line, true, effort), new Side(line, false, effort)};
        packings = new Packings(line);
    }

    boolean isAboutCost() {
        return incumbent.objective() instanceof Objective.Cost;
    }

    boolean hasSolution() {
        return incumbent.standing().best().isPresent();
    }

    boolean isDone() {
        return budget.isOver() || incumbent.standing().isProven() || enough.test(incumbent.standing());
    }

    long lowest() {
        return incumbent.standing().bound();
    }

    long highest() {
        return Math.min(incumbent.objective().ceiling(), incumbent.standing().value() - 1);
    }

    boolean isInDoubt(long value) {
        return value >= lowest() && value <= highest();
    }

    /** The highest value in doubt that would end the search, such as a takt; below the bound if there is none. */
    long sufficient() {
        Standing now = incumbent.standing();
        long high = highest();
        long low = Math.min(now.bound() - 1, high);
        while (low < high) {
            long value = high - (high - low) / 2;
            if (enough.test(new Standing(now.phase(), now.best(), value, now.bound()))) {
                low = value;
            } else {
                high = value - 1;
            }
        }
        return low;
    }

    Effort effortFor(long value) {
        return new Effort(budget, () -> !isInDoubt(value) || isDone());
    }

    /** The more steps the asker has had, the more may go into bounds. */
    Question question(long value, long stepsSoFar, Effort effort) {
        Goal goal = incumbent.objective().goal(value);
        Question question = new Question(line, sides, goal, packings.known(goal.cycleTime()));
        effort.spend(100 + line.jobs * (10L + line.jobs / 16));
        return !question.isRefuted && packings.improve(goal.cycleTime(), stepsSoFar, effort)
                ? new Question(line, sides, goal, packings.known(goal.cycleTime()))
                : question;
    }

    void found(List<SerialLine.Load> loads) {
        incumbent.offer(line.solution(loads));
    }

    void refuted(long value) {
        incumbent.raiseBound(value + 1);
    }
}
