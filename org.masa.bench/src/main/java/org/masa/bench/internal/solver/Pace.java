package org.masa.bench.internal.solver;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.masa.solver.TaskBuilder;
import org.masa.solver.Team;

/** How long a type or a team takes, as a share of a fitter's time. */
record Pace(Team team, double low, double high) {
    static final Pace FITTER = new Pace("Fitter", 1, 1);
    static final List<Pace> FITTING = List.of(FITTER, new Pace("Electrician", 1.1, 1.6));
    static final List<Pace> WIRING = List.of(new Pace("Electrician", 0.45, 0.65), FITTER);
    static final Pace ROBOT = new Pace("Robot", 0.5, 0.7);

    Pace(String type, double low, double high) {
        this(Team.of(type), low, high);
    }

    void teach(TaskBuilder task, double fitterSeconds, Random random) {
        double share = low + random.nextDouble() * (high - low);
        task.takes(team, Duration.ofSeconds(Math.round(fitterSeconds * share)));
    }
}
