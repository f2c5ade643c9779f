package org.masa.report.internal.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.masa.report.PlanFileException;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.WorkplacePlan;

/** Takes from a JSON file the fields that make a plan. */
public final class PlanReader {
    private PlanReader() {}

    public static Plan read(JsonValue root) throws PlanFileException {
        JsonValue format = root.field("format");
        if (format.isPresent() && format.whole() != JsonReport.FORMAT) {
            throw new PlanFileException("This plan has format " + format.quoted()
                    + ", but this version of masa reads format " + JsonReport.FORMAT + ".");
        }
        if (!root.field("workplaces").isPresent()) {
            String status = root.field("status").asText().orElse("");
            throw new PlanFileException(
                    status.equals("infeasible") || status.equals("unknown")
                            ? "This file holds no plan: its status is \"" + status + "\"."
                            : "This JSON is not a plan: it has no \"workplaces\".");
        }
        List<WorkplacePlan> workplaces = new ArrayList<>();
        for (JsonValue workplace : root.field("workplaces").objects()) {
            workplaces.add(workplace(workplace));
        }
        return new Plan(workplaces);
    }

    private static WorkplacePlan workplace(JsonValue workplace) throws PlanFileException {
        String name = workplace.field("name").name();
        Map<String, Integer> crew = new LinkedHashMap<>();
        workplace.field("agents").counts().forEach((type, count) -> crew.put(JsonValue.composed(type), count));
        List<PlannedTask> tasks = new ArrayList<>();
        for (JsonValue task : workplace.field("tasks").objects()) {
            tasks.add(new PlannedTask(
                    task.field("name").name(),
                    task.field("type").name(),
                    task.field("agent").name(),
                    task.field("start").millis(),
                    task.field("end").millis(),
                    0));
        }
        return new WorkplacePlan(name, crew, tasks);
    }
}
