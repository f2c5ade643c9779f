// Written by masa compile. To change the line, edit its .line file and compile that again.
package constructs;

import static java.time.Duration.ofMinutes;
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
public final class EveryConstructLine {
    private EveryConstructLine() {}

    /** Solves the line and prints the plan. */
    public static void main(String[] args) {
        Line line = line();
        Result result = Masa.solve(line, Options.defaults());
        System.out.writeBytes(Report.of(line, result).text().getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    /** Builds the line. */
    public static Line line() {
        LineBuilder line = new LineBuilder("Every construct");
        line.unit(Unit.MINUTES);
        line.takt(ofMinutes(45));
        line.clearance(0.8);

        line.agent("Welder", 2).keepOut(2).cost(70.5);
        line.agent("Mechanic", 5).cost(35);
        line.agent("Pr\u00fcfer", 1).keepOut(0.9144);
        line.agent("Unused", 0);

        addFrame(line.workplace("Frame"));
        addWheelsTyres(line.workplace("Wheels & tyres"));
        addBuffer(line.workplace("Buffer"));
        return line.build();
    }

    private static void addFrame(WorkplaceBuilder workplace) {
        workplace.crew(1, 3);
        workplace.crew("Welder", 0, 1);

        workplace.task("clamp").at(0).takes("Mechanic", ofMinutes(2));
        workplace.task("weld")
                .at(1)
                .takes("Welder", ofMinutes(5))
                .takes("Mechanic", ofMinutes(10), ofMinutes(13), ofMinutes(12));
        workplace.task("Grind seam 1").at(1.2).takes("Mechanic", ofSeconds(150));
        workplace.task("gauge").at(-4, 1, 0.5).takes("Mechanic", ofSeconds(90), ofMinutes(3));
        workplace.task("3/4\" nut \\").at(1.016).takes("Mechanic", ofSeconds(30));

        workplace.order("clamp").then("weld").then("3/4\" nut \\");
        workplace.order("weld").then("Grind seam 1", "gauge").waiting(ofMinutes(4), ofMinutes(20));
    }

    private static void addWheelsTyres(WorkplaceBuilder workplace) {
        workplace.clearance(0.5);
        workplace.crew(3, 3);
        workplace.crew("Pr\u00fcfer", 1, 1);

        workplace.task("glue").at(0).takes("Mechanic", ofMinutes(3));
        workplace.task("mount").at(0).takes("Mechanic", ofMinutes(6), ofMinutes(9));
        workplace.task("true").at(2).takes("Mechanic", ofMinutes(8)).takes("Pr\u00fcfer", ofMinutes(9));
        workplace.task("sign").at(9).takes("Pr\u00fcfer", ofMinutes(0));

        workplace.order("glue").then("mount").waiting(ofMinutes(1));
        workplace.order("mount", "true").then("sign").waiting(ofMinutes(0), ofMinutes(10));
        workplace.require(end("mount"), start("glue")).atMost(ofMinutes(12));
        workplace.require(start("true"), end("glue")).atLeast(ofMinutes(-5)).atMost(ofMinutes(10));
        workplace.require(end("mount"), start("mount")).exactly(ofMinutes(7));
        workplace.require(start("glue")).atLeast(ofSeconds(30));
        workplace.apart("mount", "true");
    }

    private static void addBuffer(WorkplaceBuilder workplace) {
    }
}
