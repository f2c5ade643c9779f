// Written by masa compile. To change the line, edit its .line file and compile that again.
package impossible;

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
public final class ImpossibleLine {
    private ImpossibleLine() {}

    /** Solves the line and prints the plan. */
    public static void main(String[] args) {
        Line line = line();
        Result result = Masa.solve(line, Options.defaults());
        System.out.writeBytes(Report.of(line, result).text().getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    /** Builds the line. */
    public static Line line() {
        LineBuilder line = new LineBuilder("impossible");
        line.unit(Unit.SECONDS);

        line.agent("Fitter", 3);

        addA(line.workplace("A"));
        addB(line.workplace("B"));
        return line.build();
    }

    private static void addA(WorkplaceBuilder workplace) {
        workplace.task("a").takes("Fitter", ofSeconds(5));
        workplace.task("b").takes("Fitter", ofSeconds(5));

        workplace.require(start("a"), start("b")).exactly(ofSeconds(0));
    }

    private static void addB(WorkplaceBuilder workplace) {
        workplace.task("a").takes("Fitter", ofSeconds(5));
        workplace.task("b").takes("Fitter", ofSeconds(5));

        workplace.require(end("a"), end("b")).atLeast(ofSeconds(-1)).atMost(ofSeconds(1));
    }
}
