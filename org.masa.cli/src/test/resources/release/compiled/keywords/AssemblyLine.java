// Written by masa compile. To change the line, edit its .line file and compile that again.
package keywords;

import static java.time.Duration.ofSeconds;
import static org.masa.solver.TimePoint.end;
import static org.masa.solver.TimePoint.start;

import java.nio.charset.StandardCharsets;
import org.masa.report.Report;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Result;
import org.masa.solver.Unit;
import org.masa.solver.WorkplaceBuilder;

/** An assembly line, and a program that solves it. */
public final class AssemblyLine {
    private AssemblyLine() {}

    /** Solves the line and prints the plan. */
    public static void main(String[] args) {
        Line line = line();
        Result result = Masa.solve(line, Options.defaults());
        System.out.writeBytes(Report.of(line, result).text().getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    /** Builds the line. */
    public static Line line() {
        LineBuilder line = new LineBuilder("line");
        line.unit(Unit.SECONDS);
        line.takt(ofSeconds(60));

        line.agent("line", 2);
        line.agent("unit", 2);
        line.agent("takt", 2);
        line.agent("clearance", 2);
        line.agent("agent", 2);
        line.agent("count", 2);
        line.agent("keepout", 2);
        line.agent("cost", 2);
        line.agent("workplace", 2);
        line.agent("crew", 2);
        line.agent("task", 2);
        line.agent("at", 2);
        line.agent("takes", 2);
        line.agent("expected", 2);
        line.agent("order", 2);
        line.agent("wait", 2);
        line.agent("require", 2);
        line.agent("start", 2);
        line.agent("end", 2);
        line.agent("apart", 2);
        line.agent("ms", 2);
        line.agent("s", 2);
        line.agent("min", 2);
        line.agent("h", 2);
        line.agent("mm", 2);
        line.agent("cm", 2);
        line.agent("m", 2);
        line.agent("in", 2);
        line.agent("ft", 2);

        addLine(line.workplace("line"));
        addUnit(line.workplace("unit"));
        addTakt(line.workplace("takt"));
        addClearance(line.workplace("clearance"));
        addAgent(line.workplace("agent"));
        addCount(line.workplace("count"));
        addKeepout(line.workplace("keepout"));
        addCost(line.workplace("cost"));
        addWorkplace(line.workplace("workplace"));
        addCrew(line.workplace("crew"));
        addTask(line.workplace("task"));
        addAt(line.workplace("at"));
        addTakes(line.workplace("takes"));
        addExpected(line.workplace("expected"));
        addOrder(line.workplace("order"));
        addWait(line.workplace("wait"));
        addRequire(line.workplace("require"));
        addStart(line.workplace("start"));
        addEnd(line.workplace("end"));
        addApart(line.workplace("apart"));
        addMs(line.workplace("ms"));
        addS(line.workplace("s"));
        addMin(line.workplace("min"));
        addH(line.workplace("h"));
        addMm(line.workplace("mm"));
        addCm(line.workplace("cm"));
        addM(line.workplace("m"));
        addIn(line.workplace("in"));
        addFt(line.workplace("ft"));
        return line.build();
    }

    private static void addLine(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("line", 1, 2);
        workplace.crew("unit", 0, 0);

        workplace.task("line").takes("line", ofSeconds(1)).takes("unit", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("unit").takes("unit", ofSeconds(1)).takes("line", ofSeconds(2));
        workplace.task("takt").takes("line", ofSeconds(3));

        workplace.order("line", "unit").then("takt");
        workplace.order("line").then("unit").waiting(ofSeconds(1));
        workplace.order("unit").then("takt");
        workplace.require(end("takt"), start("line")).atMost(ofSeconds(30));
        workplace.apart("line", "unit");
    }

    private static void addUnit(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("unit", 1, 2);
        workplace.crew("takt", 0, 0);

        workplace.task("unit").takes("unit", ofSeconds(2)).takes("takt", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("takt").takes("takt", ofSeconds(1)).takes("unit", ofSeconds(2));
        workplace.task("clearance").takes("unit", ofSeconds(3));

        workplace.order("unit", "takt").then("clearance");
        workplace.order("unit").then("takt").waiting(ofSeconds(1));
        workplace.order("takt").then("clearance");
        workplace.require(end("clearance"), start("unit")).atMost(ofSeconds(30));
        workplace.apart("unit", "takt");
    }

    private static void addTakt(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("takt", 1, 2);
        workplace.crew("clearance", 0, 0);

        workplace.task("takt")
                .takes("takt", ofSeconds(3))
                .takes("clearance", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("clearance").takes("clearance", ofSeconds(1)).takes("takt", ofSeconds(2));
        workplace.task("agent").takes("takt", ofSeconds(3));

        workplace.order("takt", "clearance").then("agent");
        workplace.order("takt").then("clearance").waiting(ofSeconds(1));
        workplace.order("clearance").then("agent");
        workplace.require(end("agent"), start("takt")).atMost(ofSeconds(30));
        workplace.apart("takt", "clearance");
    }

    private static void addClearance(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("clearance", 1, 2);
        workplace.crew("agent", 0, 0);

        workplace.task("clearance")
                .takes("clearance", ofSeconds(4))
                .takes("agent", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("agent").takes("agent", ofSeconds(1)).takes("clearance", ofSeconds(2));
        workplace.task("count").takes("clearance", ofSeconds(3));

        workplace.order("clearance", "agent").then("count");
        workplace.order("clearance").then("agent").waiting(ofSeconds(1));
        workplace.order("agent").then("count");
        workplace.require(end("count"), start("clearance")).atMost(ofSeconds(30));
        workplace.apart("clearance", "agent");
    }

    private static void addAgent(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("agent", 1, 2);
        workplace.crew("count", 0, 0);

        workplace.task("agent").takes("agent", ofSeconds(5)).takes("count", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("count").takes("count", ofSeconds(1)).takes("agent", ofSeconds(2));
        workplace.task("keepout").takes("agent", ofSeconds(3));

        workplace.order("agent", "count").then("keepout");
        workplace.order("agent").then("count").waiting(ofSeconds(1));
        workplace.order("count").then("keepout");
        workplace.require(end("keepout"), start("agent")).atMost(ofSeconds(30));
        workplace.apart("agent", "count");
    }

    private static void addCount(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("count", 1, 2);
        workplace.crew("keepout", 0, 0);

        workplace.task("count")
                .takes("count", ofSeconds(1))
                .takes("keepout", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("keepout").takes("keepout", ofSeconds(1)).takes("count", ofSeconds(2));
        workplace.task("cost").takes("count", ofSeconds(3));

        workplace.order("count", "keepout").then("cost");
        workplace.order("count").then("keepout").waiting(ofSeconds(1));
        workplace.order("keepout").then("cost");
        workplace.require(end("cost"), start("count")).atMost(ofSeconds(30));
        workplace.apart("count", "keepout");
    }

    private static void addKeepout(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("keepout", 1, 2);
        workplace.crew("cost", 0, 0);

        workplace.task("keepout")
                .takes("keepout", ofSeconds(2))
                .takes("cost", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("cost").takes("cost", ofSeconds(1)).takes("keepout", ofSeconds(2));
        workplace.task("workplace").takes("keepout", ofSeconds(3));

        workplace.order("keepout", "cost").then("workplace");
        workplace.order("keepout").then("cost").waiting(ofSeconds(1));
        workplace.order("cost").then("workplace");
        workplace.require(end("workplace"), start("keepout")).atMost(ofSeconds(30));
        workplace.apart("keepout", "cost");
    }

    private static void addCost(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("cost", 1, 2);
        workplace.crew("workplace", 0, 0);

        workplace.task("cost")
                .takes("cost", ofSeconds(3))
                .takes("workplace", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("workplace").takes("workplace", ofSeconds(1)).takes("cost", ofSeconds(2));
        workplace.task("crew").takes("cost", ofSeconds(3));

        workplace.order("cost", "workplace").then("crew");
        workplace.order("cost").then("workplace").waiting(ofSeconds(1));
        workplace.order("workplace").then("crew");
        workplace.require(end("crew"), start("cost")).atMost(ofSeconds(30));
        workplace.apart("cost", "workplace");
    }

    private static void addWorkplace(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("workplace", 1, 2);
        workplace.crew("crew", 0, 0);

        workplace.task("workplace")
                .takes("workplace", ofSeconds(4))
                .takes("crew", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("crew").takes("crew", ofSeconds(1)).takes("workplace", ofSeconds(2));
        workplace.task("task").takes("workplace", ofSeconds(3));

        workplace.order("workplace", "crew").then("task");
        workplace.order("workplace").then("crew").waiting(ofSeconds(1));
        workplace.order("crew").then("task");
        workplace.require(end("task"), start("workplace")).atMost(ofSeconds(30));
        workplace.apart("workplace", "crew");
    }

    private static void addCrew(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("crew", 1, 2);
        workplace.crew("task", 0, 0);

        workplace.task("crew").takes("crew", ofSeconds(5)).takes("task", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("task").takes("task", ofSeconds(1)).takes("crew", ofSeconds(2));
        workplace.task("at").takes("crew", ofSeconds(3));

        workplace.order("crew", "task").then("at");
        workplace.order("crew").then("task").waiting(ofSeconds(1));
        workplace.order("task").then("at");
        workplace.require(end("at"), start("crew")).atMost(ofSeconds(30));
        workplace.apart("crew", "task");
    }

    private static void addTask(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("task", 1, 2);
        workplace.crew("at", 0, 0);

        workplace.task("task").takes("task", ofSeconds(1)).takes("at", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("at").takes("at", ofSeconds(1)).takes("task", ofSeconds(2));
        workplace.task("takes").takes("task", ofSeconds(3));

        workplace.order("task", "at").then("takes");
        workplace.order("task").then("at").waiting(ofSeconds(1));
        workplace.order("at").then("takes");
        workplace.require(end("takes"), start("task")).atMost(ofSeconds(30));
        workplace.apart("task", "at");
    }

    private static void addAt(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("at", 1, 2);
        workplace.crew("takes", 0, 0);

        workplace.task("at").takes("at", ofSeconds(2)).takes("takes", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("takes").takes("takes", ofSeconds(1)).takes("at", ofSeconds(2));
        workplace.task("expected").takes("at", ofSeconds(3));

        workplace.order("at", "takes").then("expected");
        workplace.order("at").then("takes").waiting(ofSeconds(1));
        workplace.order("takes").then("expected");
        workplace.require(end("expected"), start("at")).atMost(ofSeconds(30));
        workplace.apart("at", "takes");
    }

    private static void addTakes(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("takes", 1, 2);
        workplace.crew("expected", 0, 0);

        workplace.task("takes")
                .takes("takes", ofSeconds(3))
                .takes("expected", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("expected").takes("expected", ofSeconds(1)).takes("takes", ofSeconds(2));
        workplace.task("order").takes("takes", ofSeconds(3));

        workplace.order("takes", "expected").then("order");
        workplace.order("takes").then("expected").waiting(ofSeconds(1));
        workplace.order("expected").then("order");
        workplace.require(end("order"), start("takes")).atMost(ofSeconds(30));
        workplace.apart("takes", "expected");
    }

    private static void addExpected(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("expected", 1, 2);
        workplace.crew("order", 0, 0);

        workplace.task("expected")
                .takes("expected", ofSeconds(4))
                .takes("order", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("order").takes("order", ofSeconds(1)).takes("expected", ofSeconds(2));
        workplace.task("wait").takes("expected", ofSeconds(3));

        workplace.order("expected", "order").then("wait");
        workplace.order("expected").then("order").waiting(ofSeconds(1));
        workplace.order("order").then("wait");
        workplace.require(end("wait"), start("expected")).atMost(ofSeconds(30));
        workplace.apart("expected", "order");
    }

    private static void addOrder(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("order", 1, 2);
        workplace.crew("wait", 0, 0);

        workplace.task("order").takes("order", ofSeconds(5)).takes("wait", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("wait").takes("wait", ofSeconds(1)).takes("order", ofSeconds(2));
        workplace.task("require").takes("order", ofSeconds(3));

        workplace.order("order", "wait").then("require");
        workplace.order("order").then("wait").waiting(ofSeconds(1));
        workplace.order("wait").then("require");
        workplace.require(end("require"), start("order")).atMost(ofSeconds(30));
        workplace.apart("order", "wait");
    }

    private static void addWait(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("wait", 1, 2);
        workplace.crew("require", 0, 0);

        workplace.task("wait").takes("wait", ofSeconds(1)).takes("require", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("require").takes("require", ofSeconds(1)).takes("wait", ofSeconds(2));
        workplace.task("start").takes("wait", ofSeconds(3));

        workplace.order("wait", "require").then("start");
        workplace.order("wait").then("require").waiting(ofSeconds(1));
        workplace.order("require").then("start");
        workplace.require(end("start"), start("wait")).atMost(ofSeconds(30));
        workplace.apart("wait", "require");
    }

    private static void addRequire(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("require", 1, 2);
        workplace.crew("start", 0, 0);

        workplace.task("require")
                .takes("require", ofSeconds(2))
                .takes("start", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("start").takes("start", ofSeconds(1)).takes("require", ofSeconds(2));
        workplace.task("end").takes("require", ofSeconds(3));

        workplace.order("require", "start").then("end");
        workplace.order("require").then("start").waiting(ofSeconds(1));
        workplace.order("start").then("end");
        workplace.require(end("end"), start("require")).atMost(ofSeconds(30));
        workplace.apart("require", "start");
    }

    private static void addStart(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("start", 1, 2);
        workplace.crew("end", 0, 0);

        workplace.task("start").takes("start", ofSeconds(3)).takes("end", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("end").takes("end", ofSeconds(1)).takes("start", ofSeconds(2));
        workplace.task("apart").takes("start", ofSeconds(3));

        workplace.order("start", "end").then("apart");
        workplace.order("start").then("end").waiting(ofSeconds(1));
        workplace.order("end").then("apart");
        workplace.require(end("apart"), start("start")).atMost(ofSeconds(30));
        workplace.apart("start", "end");
    }

    private static void addEnd(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("end", 1, 2);
        workplace.crew("apart", 0, 0);

        workplace.task("end").takes("end", ofSeconds(4)).takes("apart", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("apart").takes("apart", ofSeconds(1)).takes("end", ofSeconds(2));
        workplace.task("ms").takes("end", ofSeconds(3));

        workplace.order("end", "apart").then("ms");
        workplace.order("end").then("apart").waiting(ofSeconds(1));
        workplace.order("apart").then("ms");
        workplace.require(end("ms"), start("end")).atMost(ofSeconds(30));
        workplace.apart("end", "apart");
    }

    private static void addApart(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("apart", 1, 2);
        workplace.crew("ms", 0, 0);

        workplace.task("apart").takes("apart", ofSeconds(5)).takes("ms", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("ms").takes("ms", ofSeconds(1)).takes("apart", ofSeconds(2));
        workplace.task("s").takes("apart", ofSeconds(3));

        workplace.order("apart", "ms").then("s");
        workplace.order("apart").then("ms").waiting(ofSeconds(1));
        workplace.order("ms").then("s");
        workplace.require(end("s"), start("apart")).atMost(ofSeconds(30));
        workplace.apart("apart", "ms");
    }

    private static void addMs(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("ms", 1, 2);
        workplace.crew("s", 0, 0);

        workplace.task("ms").takes("ms", ofSeconds(1)).takes("s", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("s").takes("s", ofSeconds(1)).takes("ms", ofSeconds(2));
        workplace.task("min").takes("ms", ofSeconds(3));

        workplace.order("ms", "s").then("min");
        workplace.order("ms").then("s").waiting(ofSeconds(1));
        workplace.order("s").then("min");
        workplace.require(end("min"), start("ms")).atMost(ofSeconds(30));
        workplace.apart("ms", "s");
    }

    private static void addS(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("s", 1, 2);
        workplace.crew("min", 0, 0);

        workplace.task("s").takes("s", ofSeconds(2)).takes("min", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("min").takes("min", ofSeconds(1)).takes("s", ofSeconds(2));
        workplace.task("h").takes("s", ofSeconds(3));

        workplace.order("s", "min").then("h");
        workplace.order("s").then("min").waiting(ofSeconds(1));
        workplace.order("min").then("h");
        workplace.require(end("h"), start("s")).atMost(ofSeconds(30));
        workplace.apart("s", "min");
    }

    private static void addMin(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("min", 1, 2);
        workplace.crew("h", 0, 0);

        workplace.task("min").takes("min", ofSeconds(3)).takes("h", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("h").takes("h", ofSeconds(1)).takes("min", ofSeconds(2));
        workplace.task("mm").takes("min", ofSeconds(3));

        workplace.order("min", "h").then("mm");
        workplace.order("min").then("h").waiting(ofSeconds(1));
        workplace.order("h").then("mm");
        workplace.require(end("mm"), start("min")).atMost(ofSeconds(30));
        workplace.apart("min", "h");
    }

    private static void addH(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("h", 1, 2);
        workplace.crew("mm", 0, 0);

        workplace.task("h").takes("h", ofSeconds(4)).takes("mm", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("mm").takes("mm", ofSeconds(1)).takes("h", ofSeconds(2));
        workplace.task("cm").takes("h", ofSeconds(3));

        workplace.order("h", "mm").then("cm");
        workplace.order("h").then("mm").waiting(ofSeconds(1));
        workplace.order("mm").then("cm");
        workplace.require(end("cm"), start("h")).atMost(ofSeconds(30));
        workplace.apart("h", "mm");
    }

    private static void addMm(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("mm", 1, 2);
        workplace.crew("cm", 0, 0);

        workplace.task("mm").takes("mm", ofSeconds(5)).takes("cm", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("cm").takes("cm", ofSeconds(1)).takes("mm", ofSeconds(2));
        workplace.task("m").takes("mm", ofSeconds(3));

        workplace.order("mm", "cm").then("m");
        workplace.order("mm").then("cm").waiting(ofSeconds(1));
        workplace.order("cm").then("m");
        workplace.require(end("m"), start("mm")).atMost(ofSeconds(30));
        workplace.apart("mm", "cm");
    }

    private static void addCm(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("cm", 1, 2);
        workplace.crew("m", 0, 0);

        workplace.task("cm").takes("cm", ofSeconds(1)).takes("m", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("m").takes("m", ofSeconds(1)).takes("cm", ofSeconds(2));
        workplace.task("in").takes("cm", ofSeconds(3));

        workplace.order("cm", "m").then("in");
        workplace.order("cm").then("m").waiting(ofSeconds(1));
        workplace.order("m").then("in");
        workplace.require(end("in"), start("cm")).atMost(ofSeconds(30));
        workplace.apart("cm", "m");
    }

    private static void addM(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("m", 1, 2);
        workplace.crew("in", 0, 0);

        workplace.task("m").takes("m", ofSeconds(2)).takes("in", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("in").takes("in", ofSeconds(1)).takes("m", ofSeconds(2));
        workplace.task("ft").takes("m", ofSeconds(3));

        workplace.order("m", "in").then("ft");
        workplace.order("m").then("in").waiting(ofSeconds(1));
        workplace.order("in").then("ft");
        workplace.require(end("ft"), start("m")).atMost(ofSeconds(30));
        workplace.apart("m", "in");
    }

    private static void addIn(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("in", 1, 2);
        workplace.crew("ft", 0, 0);

        workplace.task("in").takes("in", ofSeconds(3)).takes("ft", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("ft").takes("ft", ofSeconds(1)).takes("in", ofSeconds(2));
        workplace.task("line").takes("in", ofSeconds(3));

        workplace.order("in", "ft").then("line");
        workplace.order("in").then("ft").waiting(ofSeconds(1));
        workplace.order("ft").then("line");
        workplace.require(end("line"), start("in")).atMost(ofSeconds(30));
        workplace.apart("in", "ft");
    }

    private static void addFt(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("ft", 1, 2);
        workplace.crew("line", 0, 0);

        workplace.task("ft").takes("ft", ofSeconds(4)).takes("line", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("line").takes("line", ofSeconds(1)).takes("ft", ofSeconds(2));
        workplace.task("unit").takes("ft", ofSeconds(3));

        workplace.order("ft", "line").then("unit");
        workplace.order("ft").then("line").waiting(ofSeconds(1));
        workplace.order("line").then("unit");
        workplace.require(end("unit"), start("ft")).atMost(ofSeconds(30));
        workplace.apart("ft", "line");
    }
}
