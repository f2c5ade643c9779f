package org.masa.solver.internal.paper;

/** The sizes of the paper's experiment. It gives S1 to S4; the others divide the way between them in thirds. */
public enum Scenario {
    S1(3, 140, 24),
    S1A(3, 160, 27),
    S1B(4, 180, 29),
    S2(4, 200, 32),
    S2A(4, 217, 35),
    S2B(5, 233, 37),
    S3(5, 250, 40),
    S3A(5, 287, 43),
    S3B(6, 323, 45),
    S4(6, 360, 48);

    private final int workplaces;
    private final int tasks;
    private final int agents;

    Scenario(int workplaces, int tasks, int agents) {
        this.workplaces = workplaces;
        this.tasks = tasks;
        this.agents = agents;
    }

    public Recipe recipe() {
        return new Recipe(workplaces, tasks, agents);
    }
}
