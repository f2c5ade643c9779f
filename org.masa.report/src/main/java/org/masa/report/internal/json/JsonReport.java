package org.masa.report.internal.json;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.masa.report.internal.Answer;
import org.masa.report.internal.LimitWording;
import org.masa.report.internal.Moves;
import org.masa.report.internal.PlannedWorkplace;
import org.masa.report.internal.VariantWording;
import org.masa.report.internal.Wording;
import org.masa.solver.Conflict;
import org.masa.solver.Origin;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Product;
import org.masa.solver.Replay;
import org.masa.solver.Replays;
import org.masa.solver.Result;
import org.masa.solver.Staffing;
import org.masa.solver.Status;
import org.masa.solver.WhatIf;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.analysis.Hold;

/** An answer as JSON, with one line per task, so that it is easy to edit and to compare. */
public final class JsonReport {
    static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    private interface Content {
        void write() throws IOException;
    }

    /** Writes what a variant changes. */
    private interface Change {
        void write(WhatIf.Variant variant) throws IOException;
    }

    private final Answer answer;
    private final JsonWriter json;
    private final Map<String, String> movedFrom;

    private JsonReport(Answer answer, JsonWriter json) {
        this.answer = answer;
        this.json = json;
        movedFrom = Moves.sources(answer.line(), answer.plan());
    }

    public static String of(Answer answer) {
        StringWriter out = new StringWriter();
        try (JsonWriter json = new JsonWriter(out)) {
            json.setFormattingStyle(FormattingStyle.PRETTY);
            new JsonReport(answer, json).write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out + "\n";
    }

    private void write() throws IOException {
        Result result = answer.result();
        json.beginObject()
                .name("format")
                .value(answer.plan().map(PlanFormat::of).orElse(PlanFormat.PLAIN));
        json.name("line").value(answer.line().name());
        json.name("method").value(result.method().id());
        if (!answer.line().products().isEmpty()) {
            json.name("mix").value(Wording.id(answer.line().mix()));
        }
        if (answer.staffing().isPresent()) {
            staffing(answer.staffing().get());
        } else {
            outcome(result);
        }
        if (answer.takt().isPresent()) {
            time("takt", answer.takt().getAsLong());
        }
        if (answer.plan().isPresent() && Moves.areKnown(answer.line())) {
            json.name("moves").value(movedFrom.size());
        }
        time("solveSeconds", result.solveTime().toMillis());
        if (result.conflict().isPresent()) {
            conflict(result.conflict().get());
        }
        if (answer.whatIf().isPresent()) {
            variants(answer.whatIf().get());
        }
        Optional<LimitWording> limit = LimitWording.of(answer);
        if (limit.isPresent()) {
            limit(limit.get());
        }
        if (answer.plan().isPresent()) {
            json.name("workplaces").beginArray();
            for (PlannedWorkplace workplace : answer.workplaces()) {
                workplace(workplace);
            }
            json.endArray();
            counts("spare", Answer.spare(answer.line(), answer.plan().get()));
        }
        if (!answer.line().products().isEmpty()) {
            products();
        }
        json.endObject();
    }

    private void products() throws IOException {
        json.name("products").beginArray();
        if (answer.plan().isPresent()) {
            for (Replay replay : Replays.ofProducts(answer.line(), answer.plan().get())) {
                product(replay.product(), replay.plan().workplaces(), replay.breaches());
            }
        } else {
            for (Product product : answer.line().products()) {
                product(product, List.of(), List.of());
            }
        }
        json.endArray();
    }

    private void product(Product product, List<WorkplacePlan> workplaces, List<Replay.Breach> breaches)
            throws IOException {
        json.beginObject().name("name").value(product.name());
        json.name("share").jsonValue(Wording.decimal(product.share()));
        json.name("workplaces").beginArray();
        for (WorkplacePlan workplace : workplaces) {
            oneLine(() -> {
                json.name("name").value(workplace.name());
                time("makespan", workplace.makespan());
            });
        }
        json.endArray();
        if (!breaches.isEmpty()) {
            json.name("breaches").beginArray();
            for (Replay.Breach breach : breaches) {
                oneLine(() -> {
                    json.name("workplace").value(breach.workplace());
                    statement(breach.origin());
                    time("excess", breach.excess());
                });
            }
            json.endArray();
        }
        json.endObject();
    }

    private void statement(Origin statement) throws IOException {
        json.name("line").value(statement.line()).name("text").value(statement.text());
    }

    private void outcome(Result result) throws IOException {
        outcome(
                result.status(),
                result.plan().stream().mapToLong(Plan::cycleTime).findAny(),
                result.lowerBound());
    }

    private void outcome(Status status, OptionalLong cycleTime, long lowerBound) throws IOException {
        json.name("status").value(Wording.id(status));
        if (cycleTime.isPresent()) {
            time("cycleTime", cycleTime.getAsLong());
        }
        if (status != Status.INFEASIBLE) {
            time("lowerBound", lowerBound);
        }
    }

    private void staffing(Staffing staffing) throws IOException {
        json.name("status").value(Wording.id(staffing.status()));
        if (staffing.plan().isPresent()) {
            time("cycleTime", staffing.plan().get().cycleTime());
            json.name("cost").jsonValue(Wording.decimal(staffing.cost()));
        }
        if (staffing.status() != Status.INFEASIBLE) {
            json.name("costBound").jsonValue(Wording.decimal(staffing.costBound()));
        }
        if (staffing.fastest().isPresent()) {
            json.name("fastest");
            oneLine(() -> outcome(staffing.fastest().get()));
        }
        if (!staffing.needs().isEmpty()) {
            json.name("needs").beginArray();
            for (Staffing.Need need : staffing.needs()) {
                oneLine(() -> {
                    json.name(need.isRow() ? "row" : "type").value(need.name());
                    json.name("count").value(need.count()).name("proven").value(need.isLeast());
                });
            }
            json.endArray();
        }
    }

    private void conflict(Conflict conflict) throws IOException {
        json.name("conflict").beginArray();
        for (Origin statement : conflict.statements()) {
            oneLine(() -> statement(statement));
        }
        json.endArray().name("conflictMinimal").value(conflict.minimal());
    }

    private void variants(WhatIf whatIf) throws IOException {
        variants(
                "variants",
                whatIf.variants(),
                variant -> count("type", variant, VariantWording.changeOf(answer.line(), variant)));
        if (!whatIf.rows().isEmpty()) {
            variants(
                    "rowVariants",
                    whatIf.rows(),
                    variant -> count("row", variant, VariantWording.changeOfRow(answer.line(), variant)));
        }
        if (!whatIf.moves().isEmpty()) {
            variants(
                    "moveVariants",
                    whatIf.moves(),
                    variant -> json.name("maxMoves").value(variant.count()));
        }
    }

    private void count(String kind, WhatIf.Variant variant, int change) throws IOException {
        json.name(kind)
                .value(variant.type())
                .name("change")
                .value(change)
                .name("count")
                .value(variant.count());
    }

    private void variants(String name, List<WhatIf.Variant> variants, Change change) throws IOException {
        json.name(name).beginArray();
        for (WhatIf.Variant variant : variants) {
            oneLine(() -> {
                change.write(variant);
                outcome(variant.status(), variant.cycleTime(), variant.lowerBound());
                json.name("proven").value(VariantWording.isProven(variant));
            });
        }
        json.endArray();
    }

    private void limit(LimitWording limit) throws IOException {
        json.name("limit").beginObject();
        json.name("kind").value(limit.kind()).name("proven").value(limit.proven());
        if (limit.workplace().isPresent()) {
            json.name("workplace").value(limit.workplace().get());
        }
        names("tasks", limit.tasks());
        names("types", limit.types());
        json.name("text").value(limit.title() + ". " + limit.text()).endObject();
    }

    private void workplace(PlannedWorkplace workplace) throws IOException {
        json.beginObject().name("name").value(workplace.name());
        time("makespan", workplace.plan().makespan());
        counts("agents", workplace.plan().crew());
        names("criticalChain", workplace.analysis().criticalChain());
        json.name("tasks").beginArray();
        for (PlannedTask task : workplace.plan().tasks()) {
            oneLine(() -> task(task, workplace.holdOf(task)));
        }
        json.endArray().endObject();
    }

    private void task(PlannedTask task, Optional<Hold> hold) throws IOException {
        json.name("name")
                .value(task.name())
                .name("type")
                .value(task.type())
                .name("agent")
                .value(task.agent());
        if (task.team().size() > 1) {
            json.name("team").beginArray();
            for (PlannedTask.Member member : task.team()) {
                json.beginObject().name("type").value(member.type());
                json.name("agent").value(member.agent()).endObject();
            }
            json.endArray();
        }
        time("start", task.start());
        time("end", task.end());
        time("slack", task.slack());
        if (movedFrom.containsKey(task.name())) {
            json.name("movedFrom").value(movedFrom.get(task.name()));
        }
        if (hold.isPresent()) {
            json.name("heldBy")
                    .beginObject()
                    .name("cause")
                    .value(Wording.id(hold.get().cause()));
            if (hold.get().task().isPresent()) {
                json.name("task").value(hold.get().task().get());
            }
            json.endObject();
        }
    }

    private void time(String name, long millis) throws IOException {
        json.name(name).jsonValue(Wording.seconds(millis));
    }

    private void counts(String name, Map<String, Integer> counts) throws IOException {
        json.name(name);
        oneLine(() -> {
            for (Map.Entry<String, Integer> entry : counts.entrySet()) {
                json.name(entry.getKey()).value(entry.getValue());
            }
        });
    }

    private void names(String name, List<String> names) throws IOException {
        json.name(name).beginArray().setFormattingStyle(ONE_LINE);
        for (String each : names) {
            json.value(each);
        }
        json.endArray().setFormattingStyle(FormattingStyle.PRETTY);
    }

    private void oneLine(Content fields) throws IOException {
        json.beginObject().setFormattingStyle(ONE_LINE);
        fields.write();
        json.endObject().setFormattingStyle(FormattingStyle.PRETTY);
    }
}
