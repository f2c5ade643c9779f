package org.masa.report.internal.json;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalDouble;
import org.masa.report.internal.simulation.Estimates;
import org.masa.report.internal.simulation.Outlook;
import org.masa.solver.Distribution;
import org.masa.solver.Simulation;

/** A simulation as JSON, with one line per workplace, task and rule. */
public final class SimulationJson {
    private static final int PERCENTILE_STEP = 5;

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private final JsonWriter json;

    private SimulationJson(JsonWriter json) {
        this.json = json;
    }

    public static String of(Outlook outlook) {
        StringWriter out = new StringWriter();
        try (JsonWriter json = new JsonWriter(out)) {
            json.setFormattingStyle(FormattingStyle.PRETTY);
            new SimulationJson(json).write(outlook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out + "\n";
    }

    private void write(Outlook outlook) throws IOException {
        Simulation simulation = outlook.simulation();
        json.beginObject().name("line").value(outlook.line().name());
        json.name("cycles").value(simulation.cycles());
        json.name("stopped").value(simulation.stopped());
        json.name("seed").value(simulation.seed());
        json.name("varies").value(simulation.varies());
        if (outlook.takt().isPresent()) {
            Simulation.Estimate meets = simulation.meetsTakt().orElseThrow();
            time("takt", (double) outlook.takt().getAsLong());
            number("meetsTakt", meets.share());
            number("meetsTaktLow", meets.low());
            number("meetsTaktHigh", meets.high());
        }
        time("plannedCycleTime", (double) outlook.planned());
        time("meanCycleTime", simulation.cycleTime().mean());
        number("productsPerHour", Outlook.perHour(simulation.pacedCycleTime()));
        number("productsPerHourUnpaced", Outlook.perHour(simulation.cycleTime().mean()));
        distribution(simulation.cycleTime());
        list("workplaces", simulation.workplaces(), this::workplace);
        list("tasks", simulation.tasks(), this::task);
        list("rules", simulation.rules(), this::rule);
        json.endObject();
    }

    private void workplace(Simulation.WorkplaceRisk workplace) throws IOException {
        json.name("name").value(workplace.name());
        time("planned", (double) workplace.planned());
        time("mean", workplace.makespan().mean());
        number("overrun", workplace.overrun());
        number("holdsUp", workplace.holdsUp());
        distribution(workplace.makespan());
    }

    private void task(Simulation.TaskSpread task) throws IOException {
        json.name("name").value(task.name()).name("workplace").value(task.workplace());
        time("shortest", (double) task.shortest());
        time("longest", (double) task.longest());
        time("deviation", task.deviation());
        number("criticality", task.criticality());
    }

    private void rule(Simulation.RuleRisk rule) throws IOException {
        json.name("workplace").value(rule.workplace());
        json.name("line").value(rule.origin().line());
        json.name("text").value(rule.origin().text());
        number("broken", rule.broken());
    }

    private void distribution(Distribution distribution) throws IOException {
        time("p95", (double) distribution.percentile(95));
        time("p99", (double) distribution.percentile(99));
        StringBuilder times = new StringBuilder("[" + Estimates.seconds((double) distribution.shortest()));
        for (int percent = PERCENTILE_STEP; percent <= 100; percent += PERCENTILE_STEP) {
            times.append(", ").append(Estimates.seconds((double) distribution.percentile(percent)));
        }
        json.name("percentiles").jsonValue(times + "]");
    }

    private <T> void list(String name, List<T> items, Fields<T> fields) throws IOException {
        json.name(name).beginArray();
        for (T item : items) {
            json.beginObject().setFormattingStyle(JsonReport.ONE_LINE);
            fields.write(item);
            json.endObject().setFormattingStyle(FormattingStyle.PRETTY);
        }
        json.endArray();
    }

    private void time(String name, double millis) throws IOException {
        json.name(name).jsonValue(Estimates.seconds(millis));
    }

    private void number(String name, OptionalDouble number) throws IOException {
        if (number.isPresent()) {
            number(name, number.getAsDouble());
        }
    }

    private void number(String name, double number) throws IOException {
        json.name(name).jsonValue(Estimates.plain(number));
    }
}
