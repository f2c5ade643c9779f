package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.Line;
import org.masa.solver.Workplace;

/** A line whose tasks are all fixed, so that its workplaces share nothing but the agents. */
public final class LineModel extends Problem {
    private final long step;
    private final List<WorkplaceModel> workplaces = new ArrayList<>();

    /** Leaves out all that stands outside the workplaces. */
    public LineModel(Line line) {
        this(line, line.workplaces(), Statements.ALL);
    }

    /** Compiles only some workplaces and statements of a line. */
    public LineModel(Line line, List<Workplace> some, Statements statements) {
        super(line, statements);
        step = Math.max(1, Grain.of(some, statements));
        for (Workplace workplace : some) {
            workplaces.add(new WorkplaceModel(line, workplace, statements, step));
        }
    }

    public List<WorkplaceModel> workplaces() {
        return workplaces;
    }

    @Override
    public long step() {
        return step;
    }

    @Override
    public int taskCount() {
        int tasks = 0;
        for (WorkplaceModel workplace : workplaces) {
            tasks += workplace.taskCount();
        }
        return tasks;
    }

    @Override
    public int workplaceCount() {
        return workplaces.size();
    }

    @Override
    public Workplace workplace(int index) {
        return workplaces.get(index).workplace();
    }

    @Override
    public CrewLimits crewLimits(int workplace) {
        return workplaces.get(workplace).crewLimits();
    }

    @Override
    public Crew largestCrew(int workplace, Crew available) {
        return workplaces.get(workplace).largestCrew(available);
    }

    @Override
    public long horizon() {
        long horizon = 0;
        for (WorkplaceModel workplace : workplaces) {
            horizon = Math.max(horizon, workplace.horizon());
        }
        return horizon;
    }
}
