package org.masa.report.internal.json;

import java.math.BigDecimal;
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
        if (format.isPresent() && format.whole() != PlanFormat.PLAIN && format.whole() != PlanFormat.WITH_TEAMS) {
            throw new PlanFileException(
                    "This plan has format " + format.quoted() + ", but this version of masa reads formats "
                            + PlanFormat.PLAIN + " and " + PlanFormat.WITH_TEAMS + ".");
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

    /** Passes over whatever is no name with a share, since a plan does not depend on them. */
    public static Map<String, BigDecimal> shares(JsonValue root) {
        Map<String, BigDecimal> shares = new LinkedHashMap<>();
        for (JsonValue product : root.field("products").items()) {
            product.field("name")
                    .asText()
                    .ifPresent(name -> product.field("share")
                            .asNumber()
                            .ifPresent(share -> shares.put(JsonValue.composed(name), share)));
        }
        return shares;
    }

    private static WorkplacePlan workplace(JsonValue workplace) throws PlanFileException {
        String name = workplace.field("name").name();
        Map<String, Integer> crew = new LinkedHashMap<>();
        workplace.field("agents").counts().forEach((type, count) -> crew.put(JsonValue.composed(type), count));
        List<PlannedTask> tasks = new ArrayList<>();
        for (JsonValue task : workplace.field("tasks").objects()) {
            tasks.add(new PlannedTask(
                    task.field("name").name(),
                    team(task),
                    task.field("start").millis(),
                    task.field("end").millis(),
                    0));
        }
        return new WorkplacePlan(name, crew, tasks);
    }

    private static List<PlannedTask.Member> team(JsonValue task) throws PlanFileException {
        JsonValue team = task.field("team");
        List<PlannedTask.Member> members = new ArrayList<>();
        for (JsonValue member : team.isPresent() ? team.objects() : List.of(task)) {
            members.add(new PlannedTask.Member(
                    member.field("type").name(), member.field("agent").name()));
        }
        team.expect(!members.isEmpty(), "a list with at least one member");
        // An edit of only one of the two places must not pass unseen.
        for (String field : team.isPresent() ? List.of("type", "agent") : List.<String>of()) {
            JsonValue repeated = task.field(field);
            JsonValue first = team.item(0).field(field);
            repeated.expect(
                    !repeated.isPresent() || repeated.name().equals(first.name()),
                    first.quoted() + ", as for the first member of \"team\"");
        }
        return members;
    }
}
