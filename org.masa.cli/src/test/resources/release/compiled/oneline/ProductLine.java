// Written by masa compile. To change the line, edit its .line file and compile that again.
package oneline;

import static java.time.Duration.ofSeconds;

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
public final class ProductLine {
    private ProductLine() {}

    /** Solves the line and prints the plan. */
    public static void main(String[] args) {
        Line line = line();
        Result result = Masa.solve(line, Options.defaults());
        System.out.writeBytes(Report.of(line, result).text().getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    /** Builds the line. */
    public static Line line() {
        LineBuilder line = new LineBuilder("product");
        line.unit(Unit.SECONDS);

        line.agent("tool", 2);
        line.agent("for", 1);
        line.agent("on", 1);
        line.agent("share", 1).cost(2);
        line.agent("now", 1);

        addTogether(line.workplace("together"));
        addCount(line.workplace("count"));
        addCost(line.workplace("cost"));
        addOn(line.workplace("on"));
        return line.build();
    }

    private static void addTogether(WorkplaceBuilder workplace) {
        workplace.crew("tool", 1, 1);
        workplace.crew("for", 1, 1);

        workplace.task("on").takes("for", ofSeconds(1));
        workplace.task("now").takes("on", ofSeconds(2)).takes("for", ofSeconds(3));
        workplace.task("for").takes("now", ofSeconds(1));
        workplace.task("separate").takes("tool", ofSeconds(2));
        workplace.task("together").takes("share", ofSeconds(1));
        workplace.task("product").takes("tool", ofSeconds(1));
        workplace.task("tool").takes("tool", ofSeconds(4));

        workplace.order("on").then("now");
        workplace.order("now").then("for", "separate");
        workplace.apart("together", "separate");
        workplace.order("separate").then("together");
        workplace.apart("product", "tool");
    }

    private static void addCount(WorkplaceBuilder workplace) {
        workplace.crew("tool", 0, 1);
    }

    private static void addCost(WorkplaceBuilder workplace) {
    }

    private static void addOn(WorkplaceBuilder workplace) {
    }
}
